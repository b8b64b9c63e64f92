import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeHome } from '../support/window/environment.ts';
import { openInBrowser } from '../support/window/hosts.ts';
import { button, field, screenshot, verdict } from '../support/window/page.ts';

test('in a browser, a project is a copy that comes back, and a lengthening can be abandoned', async (t) => {
  const home = makeHome();
  const project = home.path('mine.spikelet');
  home.cli('simulate', '--out', home.path('sim'), '--sites', '60', '--seed', '1');
  const short = ['--iterations', '20', '--seed', '1', '--workers', '1', '--project', project];
  home.cli('run', home.path('sim', 'data.csv'), ...short);
  const app = await openInBrowser(home, ['--workers', '1']);
  t.after(() => app.close());
  const { page } = app;
  await app.choose(project, () => button(page, 'Open project…').click());
  await page.getByText('This project is a copy on the server').waitFor();

  await page.getByRole('complementary').getByText('#1').click();
  async function lengthen(total) {
    await button(page, 'Lengthen').click();
    await field(page.getByRole('dialog'), 'Iterations').fill(total);
    await button(page.getByRole('dialog'), 'Lengthen').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }
  await lengthen('2000000');
  await button(page, 'Pause').click();
  await page.getByRole('status').filter({ hasText: 'result of 20 iterations stands' }).waitFor();
  await button(page, 'Export CSV').waitFor();
  await screenshot(page, 'paused-lengthening');
  await button(page, 'Abandon lengthening').click();
  await verdict(page);
  await lengthen('40');
  await verdict(page);

  await app.exportTo(home.path(), () => button(page, 'Download project').click(), 'back.spikelet');
  const totalIn = (path) => JSON.parse(home.cli('runs', '--json', '--project', path))[0].iterations;
  assert.deepEqual([project, home.path('back.spikelet')].map(totalIn), [20, 40]);
  assert.deepEqual(app.errors, []);
});
