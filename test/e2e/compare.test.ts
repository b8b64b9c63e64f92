import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Project } from '../../src-main/store/project.ts';
import { saveRun } from '../support/runs/made-up-runs.ts';
import { makeHome } from '../support/window/environment.ts';
import { openInBrowser } from '../support/window/hosts.ts';
import { button, field, goTo } from '../support/window/page.ts';

test('with five runs at 1280 pixels, no name is cut short and no setting breaks in a word', async (t) => {
  const home = makeHome();
  const project = new Project(home.path('five.spikelet'));
  for (const seed of [1, 2, 3, 4, 5]) {
    const sampler = seed % 2 ? 'marginal' : 'hybrid';
    saveRun(project, {
      name: `Deep window, trial number ${seed}`,
      traces: { 1: { reflectivity: Array.from({ length: 40 }, (_, n) => Math.sin(seed * n)) } },
      settings: {
        sampler,
        seed: 1234567890 + seed,
        lambda: seed / 8,
        k: seed,
        blueness: seed / 8,
        noiseSd: 1234.5 * seed,
      },
    });
  }
  project.close();
  const app = await openInBrowser(home, ['--project', project.path]);
  t.after(() => app.close());
  const { page } = app;
  await goTo(page, 'Saved runs');
  await field(page, 'Tick all on this page').check();
  await button(page, 'Compare').click();

  const cells = page.getByRole('region', { name: 'Settings that differ' }).locator('td');
  await cells.first().waitFor();
  const lines = await cells.evaluateAll((all) =>
    all.map((cell) => {
      const range = globalThis.document.createRange();
      range.selectNodeContents(cell);
      return range.getClientRects().length;
    }),
  );
  assert.deepEqual(lines, Array(30).fill(1));
  const hidden = await page
    .getByRole('list', { name: 'Compared' })
    .getByRole('link')
    .evaluateAll((links) => links.map((link) => link.scrollWidth - link.clientWidth));
  assert.deepEqual(hidden, [0, 0, 0, 0, 0]);
});
