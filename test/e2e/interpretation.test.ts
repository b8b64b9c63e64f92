/** From a line and a well to an impedance section and a thickness profile, in the window. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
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
  verdict,
} from '../support/window/page.ts';

test('a well, horizons, impedance and a bed', async (t) => {
  const home = makeHome();
  const flags = '--traces 172:184 --window 1.5s:2.7s --chains 2 --iterations 120 --seed 1';
  home.cli('run', penobscot(), ...flags.split(' '));
  const app = await openInBrowser(home, [penobscot()]);
  t.after(() => app.close());
  const { page } = app;
  const region = (name) => page.getByRole('region', { name });

  async function look(name) {
    assert.deepEqual(await seriousFaults(page), [], name);
    await screenshot(page, name);
  }

  async function openRun(run) {
    await goTo(page, 'Saved runs');
    await page
      .getByRole('link', { name: `#${run}` })
      .first()
      .click();
  }

  await t.test('a well is added, and finds its trace', async () => {
    await figure(page, 'Section').waitFor();
    await goTo(page, 'Wells and horizons');
    await app.choose(penobscot('L-30.las'), () => button(page, 'Choose: Log').click());
    await app.choose(penobscot('tops.txt'), () => button(page, 'Choose: Tops').click());
    const texts = { Name: 'L-30', 'Start time': '0.4105', Inline: '1177', Crossline: '1155' };
    for (const [label, text] of Object.entries(texts)) await field(page, label).fill(text);
    assert.equal(await field(page, 'Start time').getAttribute('aria-invalid'), 'true');
    await field(page, 'Start time').fill('0.4105s');
    await button(page, 'Save the well').click();
    await figure(page, 'Map').waitFor();
    await page.getByRole('cell', { name: '178', exact: true }).waitFor();
    await look('wells');
  });

  await t.test('a tie is shown only beside its own inputs, and is kept', async () => {
    await openRun(1);
    await openTab(page, 'Well tie');
    await field(page, 'Well').selectOption('L-30');
    await button(page, 'Tie').click();
    await page.getByText('L-30 at trace 178.').waitFor();
    await openTab(page, 'Sections');
    await openTab(page, 'Well tie');
    await field(page, 'Delays').fill('-20ms:30ms');
    await page.getByText('The form has changed').waitFor();
    assert.equal(await button(page, 'Save the tie').count(), 0);
    await button(page, 'Tie').click();
    await button(page, 'Save the tie').click();
    await region('Saved ties').waitFor();
    await page.reload();
    await region('Saved ties').getByText('L-30, trace 178: good').waitFor();
    const command = await field(page, 'Command').inputValue();
    assert.match(command, /tie 1 --las L-30 --trace 178 --delays -0.02s:0.03s --stretch --save$/);
    const { estimate } = JSON.parse(home.cli(...command.split(' ').slice(1, -1), '--json'));
    await figure(page, `in band: correlation ${estimate.fit.correlation.toFixed(2)}`).waitFor();
    await look('saved-tie');
  });

  await t.test('a run with the well has impedance, which is tested there', async () => {
    await button(page, 'Set up a run with this well').click();
    assert.ok(await page.getByRole('group', { name: 'Wells' }).getByLabel('L-30').isChecked());
    await field(page, 'Seed').fill('1');
    await look('set-up-with-well');
    await button(page, 'Run').click();
    await page.getByRole('heading', { name: '#2 traces 172:184, with L-30' }).waitFor();
    await verdict(page);
    await figure(page, /^Impedance/).waitFor();
    await look('impedance');
    await openTab(page, 'At wells');
    const [[title, , , , coverage]] = await rowsOf(region('Against the logs'));
    const [expected] = JSON.parse(home.cli('impedance', '2', '--json')).wells;
    assert.equal(title, 'L-30 at trace 178, in the background');
    assert.equal(coverage, `${Math.round(100 * expected.coverage)}%`);
    await look('at-wells');
  });

  await t.test('a click tracks a horizon', async () => {
    await goTo(page, 'Wells and horizons');
    await openTab(page, 'Horizons');
    await field(page, 'Track on').selectOption('#2 traces 172:184, with L-30');
    for (const [name, event, time] of [
      ['Top', 'peak', 2.484],
      ['Base', 'trough', 2.5],
    ]) {
      await field(page, 'Name').fill(name);
      await field(page, 'Event').selectOption(event);
      await settle(page);
      const canvas = figure(page, 'Click an event').locator('canvas');
      const { width, height } = await canvas.boundingBox();
      await canvas.click({
        position: { x: width / 2, y: 4 + ((time - 1.5) / 1.2) * (height - 38) },
      });
      await page.getByText(`${name} now covers 13 of 13 traces.`).waitFor();
    }
    await look('horizons');
  });

  await t.test("the bed between two is the command line's", async () => {
    await openRun(2);
    await openTab(page, 'Bed');
    await field(page, 'Top').selectOption('Top');
    await field(page, 'Base').selectOption('Base');
    await button(page, 'Measure').click();
    await figure(page, 'Thickness').waitFor();
    await look('bed');
    const [shown, written] = ['shown', 'written'].map((name) => home.path(name));
    await app.exportTo(shown, () => button(page, 'Export bed').click());
    home.cli('bed', '2', '--top', 'Top', '--base', 'Base', '--out', written);
    const [ours, theirs] = [shown, written].map((folder) =>
      readFileSync(join(folder, 'bed.csv'), 'utf8'),
    );
    assert.equal(ours, theirs);
  });

  await t.test(
    'a tied run has its tie and its commands, and nothing that needs chains',
    async () => {
      home.cli('tie', '1', '--las', 'L-30', '--stretch', '--apply');
      await page.reload();
      await openRun(3);
      await openTab(page, 'Details');
      assert.match(
        await field(page, 'Command').inputValue(),
        /\nspikelet tie last --las L-30 .*--apply$/,
      );
      await openTab(page, 'Well tie');
      await button(page, 'Open run 1, to tie it again').waitFor();
      for (const name of ['Tie', 'Lengthen', 'New seed'])
        assert.equal(await button(page, name).count(), 0);
      assert.equal(await page.getByRole('tab', { name: 'Chains' }).count(), 0);
    },
  );

  await t.test('a well that has lost its tie leaves the set-up, with a word', async () => {
    await goTo(page, 'Wells and horizons');
    await button(page, 'Change…').click();
    await field(page, 'Start time').fill('0.42s');
    await button(page, 'Save the well').click();
    await page.getByText(/it lost 2 ties/).waitFor();
    await goTo(page, 'Data');
    await page.getByText('L-30 is no longer tied to this data').waitFor();
  });

  await t.test('the well is not laid on another survey unasked', async () => {
    await goTo(page, 'Start');
    await button(page, 'Try the example').click();
    await page.getByRole('heading', { name: /^#4/ }).waitFor();
    await openTab(page, 'Well tie');
    assert.equal(await field(page, 'Well').inputValue(), '');
    assert.ok(await button(page, 'Tie').isDisabled());
    assert.deepEqual(app.errors, []);
  });
});
