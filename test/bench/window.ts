/** How promptly the workbench answers in Chromium; given its binary and a display, in Electron. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { Random } from '../../src-core/numerics/random.ts';
import { quantileOfSorted } from '../../src-core/numerics/summary.ts';
import { Project } from '../../src-main/store/project.ts';
import { resultRows, windowRows } from '../../src-main/store/rows.ts';
import { hasElectron } from '../support/window/electron.ts';
import { makeHome } from '../support/window/environment.ts';
import { openInBrowser, openInElectron } from '../support/window/hosts.ts';
import { button, field, figure, goTo, settle, setUp } from '../support/window/page.ts';
import { writeLine } from '../support/window/session.ts';
import { secondsOf } from './timing.ts';

const TRACES = 10_000;
const SAMPLES = 1500;
const RUNS = 1000;
const KEYS = 60;
const PAN_STEPS = 120;

function spread(milliseconds) {
  const sorted = [...milliseconds].sort((a, b) => a - b);
  const [median, most, worst] = [0.5, 0.95, 1].map((p) => quantileOfSorted(sorted, p).toFixed(0));
  return `median ${median} ms, 95% within ${most} ms, worst ${worst} ms`;
}

const timed = async (work) => 1000 * (await secondsOf(work));

/** Copies of one real run, as a recent project. */
function makeLargeProject(home, line) {
  const path = home.path('large.spikelet');
  home.cli('run', line, ...'--traces 1 --window 1s:3s --iterations 20 --project'.split(' '), path);
  const project = new Project(path);
  const { runs, traces } = project;
  const [record, result, window, estimate] = [
    runs.get(1),
    runs.result(1),
    traces.window(1, 1),
    traces.result(1, 1),
  ];
  project.atomically(() => {
    for (let copy = 1; copy < RUNS; copy++) {
      const run = runs.create({ ...record, name: `Copy ${copy}`, owner: null });
      traces.save(run, windowRows([window]));
      traces.save(run, resultRows([estimate], [window]));
      runs.finish(run, result, 1);
    }
  });
  project.close();
  mkdirSync(home.path('spikelet'), { recursive: true });
  writeFileSync(home.path('spikelet', 'preferences.json'), JSON.stringify({ recent: [path] }));
}

/** From a key's event to the end of the next frame; and the same from outside, driver included. */
async function keyLatencies(page, keys) {
  const [inside, outside] = [[], []];
  for (let press = 0; press < KEYS; press++) {
    const pending = await page.evaluateHandle(() => {
      const { addEventListener, requestAnimationFrame } = globalThis;
      const answered = new Promise((done) => {
        const onKey = ({ timeStamp }) =>
          requestAnimationFrame(() => setTimeout(() => done(performance.now() - timeStamp)));
        addEventListener('keydown', onKey, { once: true });
      });
      return { answered };
    });
    await page.waitForTimeout(50);
    outside.push(
      await timed(async () => {
        await page.keyboard.press(keys[press % keys.length]);
        inside.push(await pending.evaluate(({ answered }) => answered));
      }),
    );
  }
  return `${spread(inside)} (with the driver: ${spread(outside)})`;
}

/** The gaps between frames while a zoomed section is dragged several screens sideways. */
async function panFrames(page) {
  const canvas = figure(page, 'Section').locator('canvas');
  for (let zoom = 0; zoom < 5; zoom++) await canvas.press('+');
  const { x, y, width } = await canvas.boundingBox();
  const frames = await page.evaluateHandle(() => {
    const times = [];
    const tick = (time) =>
      times.push(time) && !times.done && globalThis.requestAnimationFrame(tick);
    globalThis.requestAnimationFrame(tick);
    return times;
  });
  await page.keyboard.down('Shift');
  for (let drag = 0; drag < 3; drag++) {
    await page.mouse.move(x + 0.85 * width, y + 100);
    await page.mouse.down();
    await page.mouse.move(x + 0.1 * width, y + 100, { steps: PAN_STEPS / 3 });
    await page.mouse.up();
  }
  await page.keyboard.up('Shift');
  const times = await frames.evaluate((times) => [...Object.assign(times, { done: true })]);
  return times.slice(1).map((time, index) => time - times[index]);
}

async function measure(page) {
  await figure(page, 'Section').waitFor();
  await settle(page);
  const rows = { [`frames while panning ${TRACES} traces`]: spread(await panFrames(page)) };

  await field(page, 'Wavelet from the whole line').uncheck();
  await setUp(page, { Iterations: '1000000', 'Burn-in': '100' });
  await button(page, 'Run').click();
  await figure(page, 'so far').locator('canvas').focus();
  rows['a key on a live chart, all cores sampling'] = await keyLatencies(page, ['+', '-']);
  await goTo(page, 'Data');
  await settle(page);
  await field(page, 'Seed').focus();
  rows['a key in the form, all cores sampling'] = await keyLatencies(page, ['1', 'Backspace']);
  await page.getByRole('button', { name: 'Cancel #' }).click();

  await goTo(page, 'Start');
  const opening = await timed(async () => {
    await page.getByRole('link', { name: 'large.spikelet' }).click();
    await page.getByRole('link', { name: `${RUNS} saved runs` }).click();
    await field(page, `Tick #${RUNS}`).waitFor();
  });
  rows[`opening a project of ${RUNS} runs, to its table`] = `${opening.toFixed(0)} ms`;
  return rows;
}

export async function run(): Promise<string> {
  const home = makeHome();
  const random = Random.stream(1, 0);
  const series = Float64Array.from({ length: SAMPLES + 100 }, () => random.normal());
  const folded = (trace, sample) => {
    const at = sample + Math.round(40 + 40 * Math.sin(trace / 300));
    return series[at] + 2 * series[at + 1] - 2 * series[at + 3] - series[at + 4];
  };
  const line = writeLine(home.path('line.sgy'), TRACES, SAMPLES, folded);
  makeLargeProject(home, line);

  const hosts = {
    Chromium: openInBrowser,
    ...(hasElectron() && process.env.DISPLAY && { Electron: openInElectron }),
  };
  const lines = [];
  for (const [host, open] of Object.entries(hosts)) {
    const app = await open(home, [line]);
    try {
      const rows = Object.entries(await measure(app.page));
      lines.push(...rows.map(([what, figure]) => `| ${host}: ${what} | ${figure} |`));
    } finally {
      await app.close();
    }
  }
  return lines.join('\n');
}
