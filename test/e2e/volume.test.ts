import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeHome } from '../support/window/environment.ts';
import { openInBrowser } from '../support/window/hosts.ts';
import {
  button,
  field,
  figure,
  goTo,
  screenshot,
  seriousFaults,
  settle,
  setUp,
} from '../support/window/page.ts';

test('a set-up is saved as a job folder, and its merged volume is browsed', async (t) => {
  const home = makeHome();
  const job = home.path('job');
  home.cli(
    ...'simulate --seed 1 --inlines 6 --crosslines 20 --sites 120 --out'.split(' '),
    home.path('sim'),
  );
  const app = await openInBrowser(home, [home.path('sim', 'data.sgy')]);
  t.after(() => app.close());
  const { page } = app;
  await setUp(page, { Traces: '', Window: '', Crosslines: '2:19', Iterations: '60', Seed: '1' });
  await button(page, 'Save for a cluster…').click();
  await field(page, 'Shards').fill('2');
  await screenshot(page, 'job-folder');
  await app.exportTo(job, () => button(page, 'Save').click());
  home.cli('cluster', 'wavelet', job);
  for (const shard of ['2', '1']) home.cli('cluster', 'work', job, shard);
  home.cli('cluster', 'merge', job);

  await page.reload();
  await goTo(page, 'Saved runs');
  await page.getByRole('link', { name: '#1', exact: true }).click();
  for (const [along, label, place, trace] of [
    ['Inline', 'Inline number', '5', 4 * 20 + 2],
    ['Crossline', 'Crossline number', '7', 7],
    ['Time slice', 'Time (s)', '0.2', 2],
  ]) {
    await field(page, 'Browse by').selectOption(along);
    await field(page, label).fill(place);
    await page.keyboard.press('Enter');
    await screenshot(page, `volume-${along}`);
    assert.deepEqual(await seriousFaults(page), []);
    await figure(page, 'Input')
      .locator('canvas')
      .first()
      .click({ position: { x: 57, y: 6 } });
    await settle(page);
    assert.equal(await page.getByRole('spinbutton', { name: 'Trace' }).inputValue(), String(trace));
    await page.getByRole('tab', { name: 'Sections' }).click();
  }
  assert.deepEqual(app.errors, []);
});
