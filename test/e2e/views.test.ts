import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { dataPath } from '../public-data/location.ts';
import { makeHome, penobscot } from '../support/window/environment.ts';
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
import { tour } from '../support/window/tour.ts';

test('the views, on field data', async (t) => {
  const home = makeHome();
  for (const seed of ['1', '2']) {
    const flags = '--traces 177:179 --window 1s:1.6s --chains 2 --iterations 120 --seed';
    home.cli('run', penobscot(), ...flags.split(' '), seed);
  }
  const app = await openInBrowser(home, [penobscot()]);
  t.after(() => app.close());
  const { page } = app;
  const faults = [];

  async function look(name) {
    // The schemes differ in colour alone.
    for (const [colorScheme, rules] of [
      ['dark', ['color-contrast', 'link-in-text-block']],
      ['light'],
    ]) {
      await page.emulateMedia({ colorScheme });
      faults.push(
        ...(await seriousFaults(page, rules)).map((fault) => `${name}, ${colorScheme}: ${fault}`),
      );
    }
    await screenshot(page, name);
    const spill = await page
      .locator('main > .view')
      .evaluate((view) => view.scrollWidth - view.clientWidth);
    if (spill > 0) faults.push(`${name} is ${spill} pixels too wide`);
  }

  await t.test('a drag selects, the wheel zooms, and the cursor is read out', async () => {
    const section = figure(page, 'Section');
    await section.waitFor();
    await settle(page);
    const { x, y, width, height } = await section.locator('canvas').boundingBox();
    let reading;
    // A reading stays on show until the next has been fetched.
    async function moveTo(across, down) {
      await page.mouse.move(x + across * width, y + down * height);
      reading = await page.locator('[data-readout]', { hasNotText: reading }).textContent();
      return /trace (\d+) · IL (\d+) .* ([\d.]+) s/.exec(reading).slice(1);
    }
    const [first, inline, start] = await moveTo(0.3, 0.2);
    assert.equal(Number(inline), 999 + Number(first));
    await page.mouse.down();
    const [last, , end] = await moveTo(0.5, 0.4);
    await page.mouse.up();
    assert.equal(await field(page, 'Traces').inputValue(), `${first}:${last}`);
    assert.equal(await field(page, 'Window').inputValue(), `${start}s:${end}s`);

    await page.mouse.wheel(0, -600);
    await button(page, 'Reset zoom').waitFor();
    const [zoomed] = await moveTo(0.3, 0.2);
    assert.ok(Number(zoomed) > Number(first));
    await section.locator('canvas').press('0');
    assert.equal(await button(page, 'Reset zoom').count(), 0);
  });

  await t.test('a mistake is explained, and what was typed stays', async () => {
    await setUp(page, { Window: '1s:30s' });
    await button(page, 'Run').click();
    await page.getByRole('alert').filter({ hasText: 'reaches outside trace' }).waitFor();
    await look('mistake');
    await page.keyboard.press('Alt+1');
    await button(page, 'Try the example').waitFor();
    await page.keyboard.press('Alt+3');
    assert.equal(await field(page, 'Window').inputValue(), '1s:30s');
  });

  await t.test('every view is visited', () => tour(page, { line: [1, 2] }, look));

  await t.test('a click on a section opens that trace, and charts zoom together', async () => {
    await openTab(page, 'Sections');
    await settle(page);
    await figure(page, 'Residual')
      .locator('canvas')
      .click({ position: { x: 70, y: 40 } });
    assert.equal(await field(page, 'Trace').and(page.locator('input')).inputValue(), '177');
    const { x, y } = await figure(page, 'Data and fit').locator('canvas').boundingBox();
    await page.mouse.move(x + 150, y + 30);
    await page.mouse.down();
    await page.mouse.move(x + 350, y + 30, { steps: 3 });
    await page.mouse.up();
    await figure(page, 'Spike probability').getByRole('button', { name: 'Reset zoom' }).click();
    assert.equal(await button(page, 'Reset zoom').count(), 0);
  });

  await t.test('a well tie gives the figures of the command line', async () => {
    await openTab(page, 'Well tie');
    await app.choose(penobscot('L-30.las'), () => button(page, 'Choose: Log').click());
    await field(page, 'Trace').fill('177');
    await field(page, 'Start time').fill('0.4105s');
    await field(page, 'Start depth').fill('1140ft');
    await button(page, 'Tie').click();
    const flags = '--trace 177 --start-time 0.4105s --start-depth 1140ft --stretch --json'.split(
      ' ',
    );
    const { estimate } = JSON.parse(home.cli('tie', '1', '--las', penobscot('L-30.las'), ...flags));
    await figure(page, `in band: correlation ${estimate.fit.correlation.toFixed(2)}`).waitFor();
    await look('well-tie');
    await button(page, 'Save a corrected copy').click();
    await page.getByRole('heading', { name: '#3 Run 1 tied to' }).waitFor();
  });

  await t.test("a comparison at the tie's well gives the command line's decision", async () => {
    await goTo(page, 'Compare');
    await openTab(page, 'At a well');
    await field(page, 'Trace').fill('178');
    await button(page, 'Score').click();
    const rows = await rowsOf(page.getByRole('region', { name: 'At the well' }));
    const flags = '--trace 178 --start-time 0.4105s --start-depth 1140ft --json'.split(' ');
    const { decision, runs, baselines } = JSON.parse(
      home.cli('compare', '1', '2', '--las', penobscot('L-30.las'), ...flags),
    );
    assert.deepEqual(
      rows.map((cells) => cells[1]),
      [...runs, ...baselines].map(({ well }) => well.correlation.toFixed(2)),
    );
    assert.equal(await page.getByRole('note', { name: 'Decision' }).textContent(), decision.text);
    await look('compare-at-well');
  });

  await t.test('runs are searched, deleted and restored', async () => {
    await goTo(page, 'Saved runs');
    const shown = async () => (await rowsOf(page.getByRole('table'))).map((cells) => cells[1]);
    await button(page, 'Delete').click();
    await button(page, 'Undo').waitFor();
    assert.deepEqual(await shown(), ['#3']);
    await button(page, 'Undo').click();
    await field(page, 'Tick #1').waitFor();
    assert.deepEqual(await shown(), ['#3', '#2', '#1']);
    await field(page, 'Search').fill('tied');
    assert.deepEqual(await shown(), ['#3']);
  });

  await t.test(
    'the example is one click from its result, and is not compared with other data',
    async () => {
      await goTo(page, 'Start');
      await button(page, 'Try the example').click();
      assert.match(await verdict(page), /^Converged/);
      await page.getByText(/Correlation with the true reflectivity: 0\.9/).waitFor();
      await goTo(page, 'Saved runs');
      await field(page, 'Search').fill('');
      for (const run of [1, 4]) await field(page, `Tick #${run}`).check();
      await button(page, 'Compare').click();
      await page.getByRole('alert').filter({ hasText: 'different data' }).waitFor();
    },
  );

  await t.test('a dropped file with no sample interval asks for one', async () => {
    const bytes = [...readFileSync(dataPath('formats/su/small.su'))];
    const dataTransfer = await page.evaluateHandle((bytes) => {
      const transfer = new globalThis.DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], 'small.su'));
      return transfer;
    }, bytes);
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await field(page, 'Sample interval').fill('4ms');
    await look('no-interval');
    await button(page, 'Read again').click();
    await button(page, 'Go to the data').click();
    await page.getByText('25 traces × 50 samples, 4 ms').waitFor();
    await look('small-file');
  });

  await t.test('none of that showed a serious fault of access, a spill or an error', () => {
    assert.deepEqual([...faults, ...app.errors], []);
  });
});
