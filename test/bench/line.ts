/** Field data, as whole commands by the clock on the wall. It needs the public data, and Linux. */
import { execFile } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { correlation, mean } from '../../src-core/numerics/summary.ts';
import { ROOT } from '../support/command-line.ts';
import { LINES, readTraces } from '../support/field-data.ts';
import {
  best,
  figure,
  fistaSeconds,
  preload,
  row,
  wallSeconds,
  withCommandLine,
} from './timing.ts';

const SEEDS = [1, 2, 3];
const LINE = 'run line.sgy --traces 201:400';

/** A run with no project and no worker. */
const IN_MEMORY = `
  import { deconvolve, openTraces } from './out/main/library.js';
  await deconvolve(openTraces(process.argv[1]), JSON.parse(process.argv[2]));`;

/** The wall time of that many copies at once, each held to a core of its own. */
async function inMemory(copies) {
  const settings = JSON.stringify({
    traces: { first: 201, last: 240, step: 1 },
    seed: 1,
    waveletIterations: 200,
  });
  const node = [
    process.execPath,
    '--input-type=module',
    '-e',
    IN_MEMORY,
    LINES.Penobscot,
    settings,
  ];
  const start = performance.now();
  await Promise.all(
    Array.from({ length: copies }, (_, core) =>
      promisify(execFile)('taskset', ['-c', String(core), ...node], { cwd: ROOT }),
    ),
  );
  return (performance.now() - start) / 1e3;
}

/** The share of a command's CPU time that is not in its workers' tasks. */
function shareOutsideTasks(cli, line) {
  const { stderr } = cli.measure(line, { flags: [preload('task-time.ts')] });
  const reports = [...stderr.matchAll(/^cpu (.*)/gm)].map(([, json]) => JSON.parse(json));
  const lastOfEach = [...new Map(reports.map((report) => [report.pid, report])).values()];
  const total = (part) => lastOfEach.reduce((sum, report) => sum + report[part], 0);
  return 1 - total('tasks') / total('all');
}

export const run = () =>
  withCommandLine(async (cli) => {
    symlinkSync(LINES.Penobscot, cli.path('line.sgy'));
    cli.succeed(`${LINE} --iterations 1 --chains 1 --format npy --out shape`);
    const timed = (line) => () => {
      rmSync(cli.path('p'), { force: true });
      return wallSeconds(() => cli.succeed(`${line} --project p`));
    };
    const [fista, two, one, alone, together, trace] = await best(
      () => fistaSeconds(cli.path('shape/fit.npy')),
      timed(`${LINE} --seed 1 --workers 2`),
      timed(`${LINE} --seed 1 --workers 1`),
      ...[1, 2].map((copies) => () => inMemory(copies)),
      timed('run line.sgy --traces 280 --window 1s:3s --seed 1 --workers 2'),
    );
    const runs = SEEDS.map((seed) => ({
      summary: cli.json(`${LINE} --seed ${seed} --workers 2 --format npy --out ${seed}`),
      traces: readTraces(join(cli.path(`${seed}`), 'reflectivity.npy'), (count) =>
        Array.from({ length: count }, (_, i) => i + 1),
      ),
    }));
    const agreement = ({ traces }, i) =>
      mean(traces.map((own, n) => correlation(own, runs[(i + 1) % runs.length].traces[n]))).toFixed(
        3,
      );
    return [
      row(
        `Penobscot traces 201 to 400, whole, on two workers (${figure(two)} s) over FISTA (${figure(fista)} s)`,
        figure(two / fista),
      ),
      row(
        'The same by `seconds`, once each for seeds 1 to 3',
        ...runs.map(({ summary }) => figure(summary.seconds / fista)),
      ),
      row(
        'Their traces that converged, of 200',
        ...runs.map(({ summary }) => summary.traces_converged),
      ),
      row(
        'Whether each run as a whole converged',
        ...runs.map(({ summary }) => (summary.converged ? 'yes' : 'no')),
      ),
      row('The correlation of each pair of seeds, in place', ...runs.map(agreement)),
      row('That line on one worker over two', (one / two).toFixed(2)),
      row(
        "The machine's own gain from a second core: two separate runs at once",
        ((2 * alone) / together).toFixed(2),
      ),
      row(
        "The share of its CPU time outside the workers' tasks: start-up, storage, messages and verdicts",
        shareOutsideTasks(cli, `${LINE} --seed 1 --workers 2`).toFixed(2),
      ),
      row(
        `Trace 280 from 1 to 3 s, from start to verdict (${figure(trace)} s), over that FISTA`,
        figure(trace / fista),
      ),
    ].join('\n');
  });
