/** From a press of Run in the window to the first thing that it shows. It needs the public data. */
import { makeHome, npra } from '../support/window/environment.ts';
import { openInBrowser } from '../support/window/hosts.ts';
import { button, figure as figureNamed, settle, setUp, verdict } from '../support/window/page.ts';
import { best, figure, fistaSeconds, row, secondsOf } from './timing.ts';

// Each window leaves two listeners for the exit.
process.setMaxListeners(0);

/** In a window that has just opened NPRA. */
const afterRun = (texts, shown) => async () => {
  const app = await openInBrowser(makeHome(), [npra()]);
  try {
    const { page } = app;
    await figureNamed(page, 'Section').waitFor();
    if (texts) await setUp(page, texts);
    await settle(page);
    return await secondsOf(async () => {
      await button(page, 'Run').click();
      await shown(page);
    });
  } finally {
    await app.close();
  }
};

async function preview(page) {
  await figureNamed(page, 'Preview').locator('canvas[aria-busy=false]').waitFor();
}

export async function run() {
  const [fista, untouched, line] = await best(
    () => fistaSeconds(),
    afterRun(null, verdict),
    afterRun({ Traces: '1:534', Window: '' }, preview),
  );
  return [
    row(
      `The untouched Run on NPRA, to its verdict (${figure(untouched)} s), over FISTA (${figure(fista)} s)`,
      figure(untouched / fista),
    ),
    row(`The whole line, to its preview (${figure(line)} s), over that`, figure(line / fista)),
  ].join('\n');
}
