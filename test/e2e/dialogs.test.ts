import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { until } from '../support/command-line.ts';
import { makeHome, readTable } from '../support/window/environment.ts';
import { openInElectron } from '../support/window/hosts.ts';
import { nativeDialogs } from '../support/window/native.ts';
import { button, setUp, verdict } from '../support/window/page.ts';
import { writeLine } from '../support/window/session.ts';

const ON_X11 = { skip: process.platform !== 'linux' && "It works GTK's dialogs." };

test("the system's own dialogs open, export, replace and save", ON_X11, async (t) => {
  const home = makeHome();
  const line = writeLine(home.path('line.sgy'), 1, 100, (_, sample) => Math.sin(sample ** 2));
  const [estimates, image] = [home.path('out', 'estimates.csv'), home.path('image.png')];
  mkdirSync(home.path('out'));
  const app = await openInElectron(home);
  t.after(() => app.close());
  const { page } = app;
  const dialogs = await nativeDialogs(await app.inMain(() => process.pid));

  await button(page, 'Open traces…').click();
  assert.match(await dialogs.choose(line), /^Open traces/);
  await setUp(page, { Iterations: '20', Seed: '1' });
  await button(page, 'Run').click();
  await verdict(page);

  writeFileSync(estimates, 'mine');
  await button(page, 'Export CSV').click();
  assert.match(await dialogs.choose(home.path('out')), /folder to export to/);
  await dialogs.press('Escape');
  await button(page, 'Export CSV').click();
  await dialogs.choose(home.path('out'));
  assert.equal(readFileSync(estimates, 'utf8'), 'mine');
  await dialogs.press('Tab', 'space');
  await page.getByText(/^Exported to/).waitFor();
  assert.equal(readTable(estimates).length, 100);

  writeFileSync(image, 'mine');
  await button(page, 'Save as PNG: Wavelet').click();
  await dialogs.choose(image);
  assert.equal(readFileSync(image, 'utf8'), 'mine');
  await dialogs.press('alt+r');
  await until(() => readFileSync(image, 'latin1').slice(1, 4) === 'PNG');

  await page.keyboard.press('Control+Shift+S');
  assert.equal(await dialogs.choose(home.path('copy.spikelet')), 'Name the project');
  await page.getByText(home.path('copy.spikelet')).waitFor();
  assert.ok(existsSync(home.path('copy.spikelet')));
  assert.deepEqual(app.errors, []);
});
