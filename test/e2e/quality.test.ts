import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeHome } from '../support/window/environment.ts';
import { openInBrowser } from '../support/window/hosts.ts';
import {
  button,
  field,
  figure,
  goTo,
  openTab,
  rowsOf,
  screenshot,
  seriousFaults,
  settle,
  setUp,
  verdict,
} from '../support/window/page.ts';

test('a line is made from beds, run, and judged in the Quality tab', async (t) => {
  const home = makeHome();
  const app = await openInBrowser(home);
  t.after(() => app.close());
  const { page } = app;
  await goTo(page, 'Simulate');
  await field(page, 'Made from').selectOption('a well log');
  await field(page, 'Traces').fill('12');
  await figure(page, 'The line').waitFor();
  await button(page, 'Make and open').click();
  await setUp(page, { Traces: '1:12', Window: '0.2s:1s', Seed: '1', Iterations: '60' });
  await button(page, 'Run').click();
  await verdict(page);
  await figure(page, 'Band-limited').waitFor();
  const titles = await page.getByRole('figure').getByRole('heading').allTextContents();
  assert.deepEqual(titles, ['Input', 'Band-limited', 'Residual']);

  await openTab(page, 'Quality');
  const [[, shown]] = await rowsOf(page.getByRole('region', { name: 'Against the truth' }));
  assert.equal(shown, JSON.parse(home.cli('score', '1', '--json')).correlation.result.toFixed(3));
  for (const name of ['Spectra', 'Wavelet by time', 'Phase by time'])
    await figure(page, name).waitFor();
  await screenshot(page, 'quality');
  assert.deepEqual(await seriousFaults(page), []);

  const canvas = figure(page, 'Input | Result').locator('canvas');
  /** A column of pixels a quarter of the way across, and one at three quarters. */
  async function columnsAt(share) {
    await field(page, 'Wipe').fill(share);
    await settle(page);
    return canvas.evaluate((one) =>
      [0.25, 0.75].map((x) =>
        one
          .getContext('2d')
          .getImageData(x * one.width, 0, 1, one.height)
          .data.join(),
      ),
    );
  }
  const [result, input, both] = [
    await columnsAt('0'),
    await columnsAt('1'),
    await columnsAt('0.5'),
  ];
  assert.ok(input[0] !== result[0] && input[1] !== result[1]);
  assert.ok(both[0] === input[0] && both[1] === result[1]);
  await page.getByLabel('Flicker').check();
  for (const name of ['Input', 'Result'])
    await figure(page, 'Input | Result')
      .getByText(name, { exact: true })
      .waitFor({ state: 'detached' });
  assert.deepEqual(app.errors, []);
});
