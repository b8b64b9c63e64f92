/** What a user does on the page, in either host. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './environment.ts';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const figure = (page, name) => page.getByRole('figure', { name });
export const openTab = (page, name) => page.getByRole('tab', { name }).click();

export function goTo(page, view) {
  return page.getByRole('navigation').getByRole('link', { name: view }).click();
}

/** Types into the set-up form, by the fields' labels. */
export async function setUp(page, texts) {
  const advanced = page.locator('details', { hasText: 'Advanced' });
  if ((await advanced.getAttribute('open')) === null) await advanced.locator('summary').click();
  for (const [label, text] of Object.entries(texts)) await field(page, label).fill(text);
}

export async function verdict(page) {
  const status = page
    .getByRole('status')
    .filter({ hasText: /^\s*(Converged|Not converged|Failed)/ });
  const text = (await status.textContent()).trim();
  assert.doesNotMatch(text, /^Failed/);
  return text;
}

/** Waits until nothing on the page is loading. */
export async function settle(page) {
  const frames = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  const busy = page.locator('[aria-busy=true]');
  for (await frames(); (await busy.count()) > 0; await frames()) {
    await busy.first().waitFor({ state: 'detached' });
  }
}

export async function screenshot(page, name) {
  await settle(page);
  await page.screenshot({ path: join(ROOT, 'test-results', `${name}.png`) });
}

/** The cells of each row of the first table in a region. */
export async function rowsOf(region) {
  await region.locator('tbody tr').first().waitFor();
  return region
    .locator('tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim())),
    );
}

/** What axe finds to be serious or critical, by all its rules or by those named. */
export async function seriousFaults(page, rules = undefined) {
  await settle(page);
  if (!(await page.evaluate(() => 'axe' in globalThis))) {
    await page.evaluate(
      readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
    );
  }
  const { violations } = await page.evaluate(
    (runOnly) =>
      globalThis.axe.run({
        preload: false,
        resultTypes: ['violations'],
        ...(runOnly && { runOnly }),
      }),
    rules,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}
