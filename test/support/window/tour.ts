/** Visits every view and tab. `look(name)` is called at each. */
import { button, field, goTo, openTab } from './page.ts';

async function eachTab(page, prefix, look) {
  await page.getByRole('tab').first().waitFor();
  for (const tab of await page.getByRole('tab').allTextContents()) {
    await openTab(page, tab);
    await look(`${prefix}-${tab.toLowerCase().replaceAll(' ', '-')}`);
  }
}

async function compare(page, runs) {
  await goTo(page, 'Saved runs');
  await field(page, 'Tick all on this page').check();
  await field(page, 'Tick all on this page').uncheck();
  for (const run of runs) await field(page, `Tick #${run}`).check();
}

/** `compared` holds sets of finished runs; the results of each set's first are visited too. */
export async function tour(page, compared, look) {
  for (const view of ['Start', 'Data', 'Simulate', 'Studies']) {
    await goTo(page, view);
    await look(view.toLowerCase());
  }
  await goTo(page, 'Import');
  await eachTab(page, 'import', look);
  for (const [name, runs] of Object.entries(compared)) {
    await compare(page, runs);
    await look('saved');
    await button(page, 'Compare').click();
    await eachTab(page, `compare-${name}`, look);
    await page.getByRole('list', { name: 'Compared' }).getByRole('link').first().click();
    await eachTab(page, name, look);
  }
}
