/** A simulated volume through the cluster commands and into the window, at two sizes. It takes a quarter of an hour. */
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { makeHome } from '../support/window/environment.ts';
import { openInBrowser } from '../support/window/hosts.ts';
import { field, figure as figureNamed, goTo, settle } from '../support/window/page.ts';
import { figure, preload, row, secondsOf, withCommandLine } from './timing.ts';

/** With the simulated wavelet's 25 samples, a trace has 500. */
const SITES = 476;
const SAMPLES = 500;
/** A simulation is held in memory, so a volume is joined from slabs of this size. */
const SLAB = { inlines: 32, crosslines: 316 };
const SLABS = [1, 10];
const SHARDS = 2;
const LAYERS = 'bandlimited_reflectivity,bandlimited_reflectivity_sd';

/** Each step's wall time, its CPU time with its workers', and the peak MB of its main process and of a worker. */
function measured(cli, line) {
  const { seconds, memory, stderr } = cli.measure(line, { flags: [preload('task-time.ts')] });
  const reports = [...stderr.matchAll(/^cpu (.*)/gm)].map(([, json]) => JSON.parse(json));
  // The main process reports once, and last.
  const processes = [...new Map(reports.map((report) => [report.pid, report])).values()];
  const workerMemory = Math.max(0, ...processes.slice(0, -1).map(({ peakKb }) => peakKb / 1024));
  const cpu = processes.reduce((total, { all }) => total + all, 0);
  return { seconds, cpu, memory: memory / 1024, workerMemory };
}

async function inTheWindow(project) {
  const app = await openInBrowser(makeHome(), ['--project', project]);
  try {
    const { page } = app;
    await goTo(page, 'Saved runs');
    await settle(page);
    const drawn = (act) => async () => {
      await act();
      await figureNamed(page, 'Residual').waitFor();
      await settle(page);
    };
    const opening = await secondsOf(
      drawn(() => page.getByRole('link', { name: '#1', exact: true }).click()),
    );
    const slice = await secondsOf(drawn(() => field(page, 'Browse by').selectOption('Time slice')));
    return { opening, slice };
  } finally {
    await app.close();
  }
}

function simulateVolume(cli, name, slabs) {
  const size = `--inlines ${SLAB.inlines} --crosslines ${SLAB.crosslines} --sites ${SITES}`;
  const [fileHeader, traceBytes, inlineAt] = [3600, 240 + 4 * SAMPLES, 188];
  for (let slab = 0; slab < slabs; slab++) {
    cli.succeed(`simulate --out slab --seed ${slab + 1} ${size} --lambda 0.5`);
    const bytes = readFileSync(cli.path('slab/data.sgy'));
    for (let at = fileHeader + inlineAt; at < bytes.length; at += traceBytes) {
      bytes.writeInt32BE(bytes.readInt32BE(at) + slab * SLAB.inlines, at);
    }
    appendFileSync(cli.path(name), bytes.subarray(slab === 0 ? 0 : fileHeader));
    rmSync(cli.path('slab'), { recursive: true });
  }
}

async function survey(cli, slabs) {
  const at = `v${slabs}`;
  const traces = slabs * SLAB.inlines * SLAB.crosslines;
  mkdirSync(cli.path(at));
  simulateVolume(cli, `${at}/data.sgy`, slabs);
  const plan = measured(
    cli,
    `cluster plan ${at}/data.sgy --seed 1 --storage compact --shards ${SHARDS} --dir ${at}/job`,
  );
  const work = Array.from({ length: SHARDS }, (_, index) =>
    measured(cli, `cluster work ${at}/job ${index + 1} --workers 2`),
  );
  const merge = measured(cli, `cluster merge ${at}/job --project ${at}/p`);
  const exported = measured(
    cli,
    `export 1 --project ${at}/p --out ${at}/out --format sgy --layers ${LAYERS}`,
  );
  const sampling = work.reduce((total, { cpu }) => total + cpu, 0);
  const bytesIn = (...paths) =>
    paths.reduce((total, path) => total + statSync(cli.path(path)).size, 0) / traces / SAMPLES;
  const shards = readdirSync(cli.path(`${at}/job/shards`)).map(
    (name) => `${at}/job/shards/${name}`,
  );
  const { opening, slice } = await inTheWindow(cli.path(`${at}/p`));
  return {
    Traces: traces,
    '`plan`, s': plan.seconds,
    '`work`, CPU ms a trace': (1000 * sampling) / traces,
    '`merge`, s': merge.seconds,
    "That, in per cent of `work`'s CPU time": (100 * merge.seconds) / sampling,
    "`merge`'s own CPU time, likewise": (100 * merge.cpu) / sampling,
    'Exporting two SEG-Y files, s': exported.seconds,
    'Peak MB of `plan`': plan.memory,
    'Of `work`': Math.max(...work.map(({ memory }) => memory)),
    'Of one of its workers': Math.max(...work.map(({ workerMemory }) => workerMemory)),
    'Of `merge`': merge.memory,
    'Of the export': exported.memory,
    'Bytes a sample in the shards': bytesIn(...shards),
    'In the project': bytesIn(`${at}/p`),
    'Opening the run in the window, s': opening,
    'Then a time slice, s': slice,
  };
}

export const run = () =>
  withCommandLine(async (cli) => {
    const sizes = [];
    for (const slabs of SLABS) sizes.push(await survey(cli, slabs));
    return Object.keys(sizes[0])
      .map((what) => row(what, sizes.map((figures) => figure(figures[what], 3)).join(' | ')))
      .join('\n');
  });
