/** One job, from import to export and restart, in both hosts. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { correlation } from '../../src-core/numerics/summary.ts';
import { makeHome, npra, readTable } from '../support/window/environment.ts';
import { openInBrowser, openInElectron } from '../support/window/hosts.ts';
import {
  button,
  field,
  figure,
  goTo,
  openTab,
  rowsOf,
  screenshot,
  setUp,
  verdict,
} from '../support/window/page.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const FORMULA = '=1+1';
const FLAGS = ['--traces', '267', '--window', '1.6s:2.4s', '--iterations', '400', '--seed', '1'];

async function rename(page, run, name) {
  await field(page, `Name of #${run}`).fill(name);
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: `#${run} ${name}` }).waitFor();
}

for (const [host, open] of Object.entries({ electron: openInElectron, browser: openInBrowser })) {
  test(`${host}: import, a sweep of three seeds, comparison, export and restart`, async (t) => {
    const home = makeHome();
    const app = await open(home);
    t.after(() => app.close());
    const { page } = app;

    await app.choose(npra(), () => button(page, 'Open traces…').click());
    await page.getByText('534 traces × 1501 samples, 4 ms').waitFor();
    await field(page, 'Wavelet from the whole line').uncheck();
    await setUp(page, { Traces: '267', Window: '1.6s:2.4s', Iterations: '400' });
    await field(page, 'Sweep over').selectOption('Seed');
    await page.getByText('As a command').click();
    const [command] = (await field(page, 'Command').inputValue()).split('\n');
    assert.deepEqual(command.split(' ').slice(-FLAGS.length), FLAGS);
    await button(page, 'Run').click();
    await button(page, 'Compare 3').click();

    await openTab(page, 'Agreement');
    const shown = await rowsOf(page.getByRole('region', { name: 'Reflectivity: correlation' }));
    const { agreement } = JSON.parse(home.cli('compare', '1', '2', '3', '--json'));
    assert.deepEqual(
      shown,
      agreement.reflectivity.aligned.map((row, i) => [
        `#${i + 1}`,
        ...row.map((value, j) => (i === j ? '' : value.toFixed(3))),
      ]),
    );
    await openTab(page, 'Scores');
    assert.deepEqual(await rowsOf(page.getByRole('region', { name: 'Settings that differ' })), [
      ['#1', '1'],
      ['#2', '2'],
      ['#3', '3'],
    ]);
    await screenshot(page, `${host}-comparison`);

    await goTo(page, 'Saved runs');
    await rename(page, 1, MARKUP);
    await rename(page, 2, FORMULA);
    await button(page, 'Compare').click();
    await app.exportTo(home.path('compared'), () => button(page, 'Export comparison').click());
    const compared = readTable(home.path('compared', 'comparison.csv'));
    assert.equal(compared.length > 190, true);
    for (const row of compared) assert.ok(Object.values(row).every(Number.isFinite));
    assert.ok(Object.keys(compared[0]).every((heading) => /^\w+$/.test(heading)));

    await page
      .getByRole('link', { name: `#1 ${MARKUP}` })
      .first()
      .click();
    const said = await verdict(page);
    assert.equal(await page.getByRole('heading', { level: 1 }).textContent(), `#1 ${MARKUP}`);
    assert.equal(await page.locator('img[src=x]').count(), 0);
    const out = home.path('window');
    await app.exportTo(out, () => button(page, 'Export CSV').click());
    await button(page, 'Other formats').click();
    await app.exportTo(out, () => button(page, 'HTML report').click(), 'report.html');
    const report = readFileSync(home.path('window', 'report.html'), 'utf8');
    assert.ok(report.includes('img src=x onerror') && !report.includes(MARKUP));
    await app.exportTo(out, () => button(page, 'Save as PNG: Wavelet').click(), 'wavelet.png');
    assert.equal(readFileSync(home.path('window', 'wavelet.png'), 'latin1').slice(1, 4), 'PNG');

    home.cli(
      'run',
      npra(),
      ...FLAGS,
      '--project',
      home.path('cli.spikelet'),
      '--out',
      home.path('cli'),
    );
    const paths = ['window', 'cli'].map((folder) => home.path(folder, 'estimates.csv'));
    const identical = readFileSync(paths[0]).equals(readFileSync(paths[1]));
    const [ours, theirs] = paths.map((path) => readTable(path).map((row) => row.reflectivity));
    t.diagnostic(
      `Against the command line: identical ${identical}, correlation ${correlation(ours, theirs)}`,
    );
    // Electron's runtime may round differently; it must then agree as well as another seed does.
    const betweenSeeds = Math.min(...agreement.reflectivity.in_place.flat());
    assert.ok(host === 'browser' ? identical : correlation(ours, theirs) >= betweenSeeds - 0.02);
    assert.deepEqual(app.errors, []);
    await app.close();

    const again = await open(home);
    t.after(() => again.close());
    await goTo(again.page, 'Saved runs');
    assert.equal(await field(again.page, 'Name of #2').inputValue(), FORMULA);
    await again.page.getByRole('link', { name: '#1', exact: true }).click();
    assert.equal(await verdict(again.page), said);
    await figure(again.page, 'Data and fit').waitFor();
    assert.deepEqual(again.errors, []);
  });
}
