import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { correlation } from '../../src-core/numerics/summary.ts';
import { until } from '../support/command-line.ts';
import { killIfAlive } from '../support/processes.ts';
import { makeHome, npra, penobscot, readTable } from '../support/window/environment.ts';
import { openInElectron } from '../support/window/hosts.ts';
import { button, field, figure, goTo, screenshot, setUp, verdict } from '../support/window/page.ts';

async function liveWorkers({ inMain }) {
  const metrics = await inMain(({ app }) => app.getAppMetrics());
  const workers = metrics.filter(({ name, serviceName }) =>
    [name, serviceName].includes('Spikelet worker'),
  );
  assert.ok(workers.every(({ type }) => type === 'Utility'));
  // A process that is still starting has no id yet.
  return workers.map(({ pid }) => pid).filter((pid) => pid > 0);
}

for (const [name, line] of Object.entries({ npra, penobscot })) {
  test(`${name}: Run gives a verdict, which is exported and outlives the window and the file`, async (t) => {
    const home = makeHome();
    const file = home.path('line.sgy');
    const project = ['--project', home.path('work.spikelet')];
    copyFileSync(line(), file);
    const first = await openInElectron(home, [file, '--disable-gpu', ...project]);
    t.after(() => first.close());
    let { page } = first;

    await button(page, 'Run').waitFor();
    assert.equal(await page.getByRole('button', { name: /run/i }).count(), 1);
    assert.doesNotMatch(await page.getByRole('status').textContent(), /converged/i);
    await screenshot(page, `electron-${name}-data`);
    assert.ok(await field(page, 'Wavelet from the whole line').isChecked());
    await setUp(page, { Seed: '1' });
    await button(page, 'Run').click();
    await until(async () => (await liveWorkers(first)).length > 0);
    const said = await verdict(page);
    for (const title of ['Data and fit', 'Reflectivity', 'Wavelet'])
      await figure(page, title).waitFor();
    await screenshot(page, `electron-${name}-result`);

    await first.exportTo(home.path('before'), () => button(page, 'Export CSV').click());
    const rows = readTable(home.path('before', 'estimates.csv'));
    const summary = JSON.parse(readFileSync(home.path('before', 'summary.json'), 'utf8'));
    assert.equal(rows.length, 501);
    assert.ok(
      correlation(
        rows.map(({ data }) => data),
        rows.map(({ fit }) => fit),
      ) > 0.9,
    );
    assert.equal(summary.verdict, said);
    assert.deepEqual(first.errors, []);
    t.diagnostic(`${summary.seconds.toFixed(1)} s: ${said}`);
    await first.close();

    renameSync(file, home.path('moved.sgy'));
    const second = await openInElectron(home, project);
    t.after(() => second.close());
    ({ page } = second);
    await page.getByRole('link', { name: '#1' }).click();
    assert.equal(await verdict(page), said);
    await second.exportTo(home.path('after'), () => button(page, 'Export CSV').click());
    assert.deepEqual(readTable(home.path('after', 'estimates.csv')), rows);

    await button(page, 'Duplicate').click();
    await second.choose(home.path('moved.sgy'), () => button(page, 'Find the file…').click());
    await figure(page, 'Section').waitFor();
    assert.deepEqual(second.errors, []);
  });
}

test('the desktop app', async (t) => {
  const home = makeHome();
  const app = await openInElectron(home, [npra()]);
  t.after(() => app.close());
  const { page, inMain } = app;
  const status = (text) => page.getByRole('status').filter({ hasText: text }).waitFor();

  await t.test(
    'fails a run whose workers keep dying, cancels another, and then does a third',
    async () => {
      await setUp(page, { Iterations: '1000000' });
      await field(page, 'Wavelet from the whole line').uncheck();
      await button(page, 'Run').click();
      await figure(page, 'latest wavelet').waitFor();
      // A task's first deaths are forgiven, and a task that gets to its end starts afresh.
      const failed = page
        .getByRole('status')
        .filter({ hasText: /^Failed\. A worker process stopped 4 times/ });
      await until(async () => {
        (await liveWorkers(app)).forEach(killIfAlive);
        return failed.isVisible();
      });

      await button(page, 'New seed').click();
      await button(page, 'Cancel #2').click();
      await status(/^Cancelled/);

      await goTo(page, 'Data');
      await setUp(page, { Iterations: '40' });
      await page.keyboard.press('Control+Enter');
      assert.match(await verdict(page), /^Not converged/);
    },
  );

  await t.test('replaces files only when the user agrees', async () => {
    const estimates = home.path('out', 'estimates.csv');
    await app.exportTo(home.path('out'), () => button(page, 'Export CSV').click());
    writeFileSync(estimates, 'mine');
    const exportRun = () =>
      page.evaluate(() => globalThis.spikelet.call('exportRun', { run: 3, format: 'csv' }));
    assert.deepEqual(await exportRun(), { value: null });
    assert.match(await inMain(() => globalThis.lastQuestion), /estimates\.csv/);
    assert.equal(readFileSync(estimates, 'utf8'), 'mine');
    await app.answerDialogs({ open: home.path('out'), button: 1 });
    await exportRun();
    assert.equal(readTable(estimates).length, 501);
    assert.ok(readdirSync(home.path('out')).every((name) => !name.startsWith('.')));
  });

  await t.test('saves the project under a new name from its menu', async () => {
    await app.answerDialogs({ save: home.path('copy') });
    await inMain(({ Menu }) => {
      const { items } = Menu.getApplicationMenu().items.find(
        ({ label }) => label === '&File',
      ).submenu;
      items.find(({ label }) => label.startsWith('Save Project As')).click();
    });
    await page.getByText(home.path('copy.spikelet')).waitFor();
    const saved = JSON.parse(home.cli('runs', '--json', '--project', home.path('copy.spikelet')));
    assert.deepEqual(
      saved.map(({ status }) => status),
      ['failed', 'cancelled', 'done'],
    );
    assert.deepEqual(app.errors, []);
  });

  await t.test('remembers its size', async (t) => {
    await inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1010, 640));
    const size = ({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize();
    const before = await inMain(size);
    await app.close();
    const again = await openInElectron(home);
    t.after(() => again.close());
    assert.deepEqual(await again.inMain(size), before);
  });
});
