import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { makeHome, npra } from '../support/window/environment.ts';
import { openInBrowser } from '../support/window/hosts.ts';
import {
  button,
  field,
  figure,
  screenshot,
  seriousFaults,
  setUp,
  verdict,
} from '../support/window/page.ts';

test('a line shows a preview, then its posterior block by block, and exports some layers', async (t) => {
  const home = makeHome();
  const app = await openInBrowser(home, [npra()]);
  t.after(() => app.close());
  const { page } = app;
  await setUp(page, { Traces: '1:534', Window: '', Seed: '1' });
  await field(page, 'Storage').selectOption('compact');
  await button(page, 'Run').click();
  await figure(page, 'Preview: a linear estimate').waitFor();
  await screenshot(page, 'preview');
  await figure(page, /Preview: the posterior up to trace \d{3}/).waitFor();
  await screenshot(page, 'preview-replaced');
  assert.match(await verdict(page), /^Converged/);

  await button(page, 'Other formats').click();
  await button(page, 'Only some layers…').click();
  await page.getByRole('dialog').getByLabel('Relative impedance', { exact: true }).check();
  await screenshot(page, 'export-layers');
  assert.deepEqual(await seriousFaults(page), []);
  await app.exportTo(home.path('out'), () => button(page, 'Export').click());
  assert.deepEqual(
    readdirSync(home.path('out')).filter((name) => name.endsWith('.sgy')),
    ['bandlimited_reflectivity.sgy', 'bandlimited_reflectivity_sd.sgy', 'relative_impedance.sgy'],
  );
  assert.deepEqual(app.errors, []);
});
