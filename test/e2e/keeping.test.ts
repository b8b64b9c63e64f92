/** What is shown is true, what is typed stays, and nothing is done that was not meant. One window serves all. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { decode } from 'fast-png';
import { Random } from '../../src-core/numerics/random.ts';
import { until } from '../support/command-line.ts';
import { makeHome, npra, penobscot, readTable } from '../support/window/environment.ts';
import { openInBrowser } from '../support/window/hosts.ts';
import {
  button,
  field,
  figure,
  goTo,
  openTab,
  rowsOf,
  screenshot,
  settle,
  setUp,
} from '../support/window/page.ts';

const SHORT = '--window 1s:2s --chains 2 --iterations 20 --seed 1'.split(' ');

test('a window that is used as people do', async (t) => {
  const home = makeHome();
  home.cli('run', npra(), '--traces', '176:181', ...SHORT, '--out', home.path('cli'));
  writeFileSync(home.path('wavelet.csv'), 'time_s,amplitude\n-0.004,-1\n0,2\n0.004,-1\n');
  let app = await openInBrowser(home, [npra()]);
  t.after(() => app.close());
  let { page } = app;
  const shows = (text) => page.getByText(text).first().waitFor();
  const rail = (name) => page.getByRole('region', { name }).getByRole('listitem');
  const listed = async () => (await rowsOf(page.getByRole('table'))).map((cells) => cells[1]);
  const valuesOf = (labels) => Promise.all(labels.map((label) => field(page, label).inputValue()));
  const focused = () => page.evaluate(() => globalThis.document.activeElement.tagName);

  await t.test('a mistake is marked at its field, until it is put right', async () => {
    const help = page.locator('div', { has: field(page, 'Window') }).last();
    await setUp(page, { Window: '1s:30s' });
    await help.getByText('reaches outside trace').waitFor();
    await setUp(page, { Window: '1s:2s', Phase: '400' });
    await shows('degrees from -360 to 360.');
    assert.equal(await field(page, 'Window').getAttribute('aria-invalid'), 'false');
    await setUp(page, { Phase: '' });
    assert.equal(await page.getByRole('alert').count(), 0);
  });

  await t.test(
    'a set-up stays through a preset, Read again, another file and a reload',
    async () => {
      const typed = { Traces: '17-6', Window: '1s:2s', Inlines: '3', Name: 'Mine' };
      const check = async () => {
        await shows('534 traces');
        await setUp(page, {});
        const labels = [...Object.keys(typed), 'Values', 'Iterations'];
        assert.deepEqual(await valuesOf(labels), [...Object.values(typed), '1, 2, 3', '300']);
        await button(page, 'Remove: Known wavelet').waitFor();
      };
      await setUp(page, typed);
      await field(page, 'Sweep over').selectOption('Seed');
      await app.choose(home.path('wavelet.csv'), () =>
        button(page, 'Choose: Known wavelet').click(),
      );
      await button(page, 'Remove: Known wavelet').waitFor();
      assert.equal(await focused(), 'BUTTON');
      await button(page, 'Presets').click();
      await button(page, 'Quick look: 300 iterations').click();
      await check();

      await goTo(page, 'Import');
      await field(page, 'Sample interval').fill('2ms');
      await button(page, 'Read again').click();
      await shows('1501 samples, 2 ms');
      await goTo(page, 'Data');
      await check();

      await app.choose(penobscot(), () => button(page, 'Open…').click());
      await shows('601 traces');
      assert.deepEqual(await valuesOf(['Name']), ['']);
      await goTo(page, 'Start');
      await page.getByRole('link', { name: '(no overrides)' }).click();
      await check();
      await page.reload();
      await check();
    },
  );

  await t.test('a source is removed, unless it has runs', async () => {
    await goTo(page, 'Start');
    await button(page, 'Remove 31_81_PR.sgy (no overrides)').click();
    await shows('still has runs');
    await button(page, 'Remove 31_81_PR.sgy (Sample interval 0.002s)').click();
    await button(page, 'Remove 31_81_PR.sgy').waitFor();
    assert.equal(await page.getByRole('alert').count(), 0);
    assert.notEqual(await focused(), 'BODY');
  });

  await t.test("readouts are the CSV's, at several sizes and zooms", async () => {
    const rows = readTable(home.path('cli', 'estimates.csv'));
    const random = Random.stream(1, 0);
    await page.getByRole('link', { name: '#1' }).click();
    const input = figure(page, 'Input');
    for (const [width, height, wheel] of [
      [1920, 1080, 0],
      [1280, 800, 0],
      [1280, 720, -150],
      [1280, 720, -600],
    ]) {
      await page.setViewportSize({ width, height });
      await input.waitFor();
      await settle(page);
      const box = await input.locator('canvas').boundingBox();
      for (let point = 0; point < 5; point++) {
        await page.mouse.move(0, 0);
        const [x, y] = [box.width - 70, box.height - 45].map((room) => room * random.uniform());
        await page.mouse.move(box.x + 56 + x, box.y + 6 + y);
        if (point === 0) await page.mouse.wheel(0, wheel);
        const text = await input.locator('[data-readout]').textContent();
        const [, trace, time, value] = /^trace (\d+) .* (\S+) s · (\S+)$/.exec(text).map(Number);
        const { data } = rows.find((row) => row.trace === trace && row.time_s === time);
        assert.equal(value, Number(data.toPrecision(4)), text);
      }
    }
  });

  await t.test('an image is fit for print, and named for its run', async () => {
    await page.emulateMedia({ colorScheme: 'dark' });
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Save as PNG: Input').click(),
    ]);
    await page.emulateMedia({ colorScheme: 'light' });
    const { width, data } = decode(readFileSync(await download.path()));
    assert.deepEqual(
      [download.suggestedFilename(), width, data[0]],
      ['run-1-input.png', 2160, 255],
    );
  });

  await t.test('notes survive a reload, and keys start nothing out of sight', async () => {
    await openTab(page, 'Details');
    await field(page, 'Name').fill('First');
    const notes = page.getByRole('textbox', { name: 'Notes' });
    await notes.pressSequentially('typed and not left');
    await notes.press('Control+Enter');
    await shows('nothing to start here');
    await page.reload();
    assert.equal(await notes.inputValue(), 'typed and not left');
    await page.getByRole('heading', { name: '#1 First' }).waitFor();

    await goTo(page, 'Simulate');
    await page.keyboard.press('F1');
    await page.keyboard.press('Control+Enter');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+E');
    await shows('nothing to export here');
    await field(page, 'Phase (°)').fill('40');
    await page.keyboard.press('Control+Enter');
    await shows('true phase 40°');
    assert.equal(await page.locator('aside li').count(), 1);
  });

  await t.test("a double click stops one run, and the command has the runs' seed", async () => {
    await setUp(page, { Iterations: '1000000' });
    await field(page, 'Sweep over').selectOption('Chains');
    await field(page, 'Values').fill('1, 2, 3, 4, 5');
    await page.getByText('As a command').click();
    const [, seed] = /--seed (\d+)/.exec(await field(page, 'Command').inputValue());
    await button(page, 'Run').click();
    await shows(`seed ${seed}`);
    const { x, y } = await button(page, 'Cancel #2').boundingBox();
    await page.mouse.move(x + 5, y + 5);
    for (const clickCount of [1, 2]) {
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      await rail('Latest').filter({ hasText: 'cancelled' }).waitFor();
    }
    for (const run of [3, 4, 5, 6]) await button(page, `Pause #${run}`).click();
    await until(async () => (await rail('Latest').filter({ hasText: 'paused' }).count()) === 4);
    await screenshot(page, 'stopped');
  });

  await t.test(
    'Delete takes only what is in sight, and every deletion keeps its Undo',
    async () => {
      await goTo(page, 'Saved runs');
      for (const run of [2, 3, 4, 5]) {
        await field(page, 'Search').fill(`#${run}`);
        await button(page, 'Delete').dblclick();
        await shows(`Deleted #${run}.`);
      }
      await field(page, 'Search').fill('');
      assert.deepEqual(await listed(), ['#6', '#1']);
      assert.equal(await button(page, 'Undo').count(), 4);
      await button(page, 'Undo').first().click();
      await field(page, 'Tick #2').check();

      const other = await page.context().browser().newPage();
      await other.goto(page.url());
      await goTo(other, 'Saved runs');
      await field(other, 'Tick all on this page').check();
      await field(other, 'Search').fill('#6');
      await button(other, 'Delete').click();
      await button(other, 'Undo').waitFor();
      await other.close();
      await button(page, 'Delete').click();
      await shows('1 run, 0 ticked');
    },
  );

  await t.test('a study outlives a reload, and says how far it can be trusted', async () => {
    await goTo(page, 'Studies');
    await button(page, 'Start').click();
    await shows('too short to conclude from');
    await page.getByLabel('Quick').uncheck();
    await page.getByRole('radio', { name: /^convergence/ }).check();
    await button(page, 'Start').click();
    await shows('is under way');
    await page.reload();
    await button(page, 'Cancel').click();
    await page.getByRole('radio', { name: /^trap/ }).check();
    await shows('seed 1, quick');
    await page.emulateMedia({ colorScheme: 'dark' });
    await screenshot(page, 'study-dark');
    const filter = (image) => globalThis.getComputedStyle(image).filter;
    assert.match(await page.getByRole('img', { name: 'Plots' }).evaluate(filter), /invert/);
    assert.deepEqual(app.errors, []);
  });

  await t.test('a dead server is told, and a restart brings everything back', async () => {
    await goTo(page, 'Data');
    await field(page, 'Sweep over').selectOption('nothing');
    await button(page, 'Run').click();
    await rail('Queue').waitFor();
    await goTo(page, 'Saved runs');
    await button(page, 'Name').click();
    const saved = page.waitForResponse((reply) => reply.request().postData()?.includes('sgy'));
    await field(page, 'Search').fill('sgy');
    await saved;
    app.killServer();
    await rail('Queue').getByText('no contact').waitFor();
    await screenshot(page, 'no-contact');
    await app.close();

    ({ page } = app = await openInBrowser(home));
    assert.deepEqual(await listed(), ['#7', '#1']);
    assert.equal(await page.locator('[aria-sort=ascending]').textContent(), 'Name ↑');
    assert.deepEqual(await valuesOf(['Search']), ['sgy']);
    await goTo(page, 'Data');
    await setUp(page, {});
    assert.deepEqual(await valuesOf(['Iterations']), ['1000000']);
    assert.deepEqual(app.errors, []);
  });
});
