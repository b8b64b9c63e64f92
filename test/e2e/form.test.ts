import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { makeHome, npra, penobscot } from '../support/window/environment.ts';
import { openInBrowser } from '../support/window/hosts.ts';
import { button, field, screenshot, setUp } from '../support/window/page.ts';

test('the form follows a horizon and a known wavelet, and starts afresh on another file', async (t) => {
  const home = makeHome();
  writeFileSync(home.path('picks.csv'), 'trace,time_ms\n100,1500\n300,1700\n');
  writeFileSync(home.path('wavelet.csv'), 'time_s,amplitude\n-0.004,-1\n0,2\n0.004,-1\n');
  const app = await openInBrowser(home, [npra()]);
  t.after(() => app.close());
  const { page } = app;

  await button(page, 'Run').waitFor();
  await setUp(page, { Traces: '100:300:100', Phase: 'constant', K: '4' });
  await app.choose(home.path('picks.csv'), () => button(page, 'Choose: Horizon').click());
  await button(page, 'Remove: Horizon').waitFor();
  assert.equal(await field(page, 'Window').inputValue(), '-0.1s:0.4s');
  await app.choose(home.path('wavelet.csv'), () => button(page, 'Choose: Known wavelet').click());
  await button(page, 'Remove: Known wavelet').waitFor();
  assert.ok(await button(page, 'Run').isEnabled());

  await page.getByText('How picks.csv is read').click();
  const key = page.getByLabel('Matched by');
  await key.selectOption('xy');
  await button(page, 'Read the horizon again').click();
  await page.getByText(/picks\.csv: /).waitFor();
  await screenshot(page, 'side-file');
  await key.selectOption('');
  await button(page, 'Read the horizon again').click();
  await page.getByText(/picks\.csv: /).waitFor({ state: 'detached' });

  await button(page, 'Presets').click();
  await screenshot(page, 'presets');
  const items = await page.locator('.items button').all();
  assert.ok(items.length > 0);
  for (const item of items)
    assert.ok(await item.evaluate((one) => one.scrollWidth <= one.clientWidth));
  await page.keyboard.press('Escape');

  await app.choose(penobscot(), () => button(page, 'Open…').click());
  await page.getByText('601 traces').waitFor();
  await setUp(page, {});
  assert.equal(await field(page, 'K').inputValue(), '');
  assert.deepEqual(app.errors, []);
});
