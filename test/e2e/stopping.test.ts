import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { makeHome, penobscot } from '../support/window/environment.ts';
import { openInElectron } from '../support/window/hosts.ts';
import {
  button,
  field,
  screenshot,
  seriousFaults,
  setUp,
  verdict,
} from '../support/window/page.ts';

test('a run is paused, resumed, closed on, taken up again and lengthened', async (t) => {
  const home = makeHome();
  const app = await openInElectron(home, [penobscot()]);
  t.after(() => app.close());
  const says = (page, text) => page.getByRole('status').filter({ hasText: text }).waitFor();
  await field(app.page, 'Wavelet from the whole line').uncheck();
  await setUp(app.page, { Iterations: '4000', 'Burn-in': '200', Seed: '1' });
  await button(app.page, 'Run').click();
  await says(app.page, 'Sampling');
  await button(app.page, 'Pause').click();
  await says(app.page, 'Paused');
  await screenshot(app.page, 'paused');
  await button(app.page, 'Resume').click();
  await says(app.page, 'Sampling');
  await screenshot(app.page, 'resumed');
  assert.deepEqual(app.errors, []);
  await app.close();
  assert.equal(JSON.parse(home.cli('runs', '--json'))[0].status, 'interrupted');

  const again = await openInElectron(home);
  t.after(() => again.close());
  const { page } = again;
  await button(page, 'Go on').click();
  await verdict(page);
  await button(page, 'Lengthen').click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Iterations').fill('100');
  await button(dialog, 'Lengthen').click();
  await dialog.getByText('already has 4000 iterations').waitFor();
  assert.deepEqual(await seriousFaults(page), []);
  await screenshot(page, 'lengthen');
  await field(dialog, 'Iterations').fill('4500');
  await button(dialog, 'Lengthen').click();
  await dialog.waitFor({ state: 'detached' });
  await verdict(page);
  await again.exportTo(home.path('out'), () => button(page, 'Export CSV').click());
  assert.equal(JSON.parse(readFileSync(home.path('out', 'summary.json'), 'utf8')).iterations, 4500);
  assert.deepEqual(again.errors, []);
});

test('Ctrl-C closes the window in good order, and its run can go on', async (t) => {
  const home = makeHome();
  const app = await openInElectron(home, [penobscot()]);
  t.after(() => app.close());
  await field(app.page, 'Wavelet from the whole line').uncheck();
  await setUp(app.page, { Iterations: '4000', 'Burn-in': '200', Seed: '1' });
  await button(app.page, 'Run').click();
  await app.page.getByRole('status').filter({ hasText: 'Sampling' }).waitFor();
  assert.deepEqual(await app.interrupt(), [0, null]);
  assert.equal(JSON.parse(home.cli('runs', '--json'))[0].status, 'interrupted');
  assert.equal(JSON.parse(home.cli('resume', '1', '--json')).iterations, 4000);
});
