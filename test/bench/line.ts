/** Field data, as whole commands by the clock on the wall. It needs the public data, and Linux. */
import { execFile } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { correlation, mean } from '../../src-core/numerics/summary.ts';
import { BIN } from '../support/command-line.ts';
import { LINES, readTraces } from '../support/field-data.ts';
import {
  best,
  figure,
  fistaSeconds,
  preload,
  row,
  secondsOf,
  wallSeconds,
  withCommandLine,
} from './timing.ts';

const SEEDS = [1, 2, 3, 4, 5];
const LINE = 'run line.sgy --traces 201:400';

/** The wall time of some commands at once, each held to these cores. */
function onCores(cli, ...commands) {
  return secondsOf(() =>
    Promise.all(
      commands.map(async ([cores, line], index) => {
        rmSync(cli.path(`p${index}`), { force: true });
        const command = [process.execPath, BIN, ...line.split(' '), '--project', `p${index}`];
        await promisify(execFile)('taskset', ['-c', cores, ...command], { cwd: cli.path('') });
      }),
    ),
  );
}

/** What two workers on two cores gain over one on one, and what two such runs at once do. */
async function secondCore(cli, line) {
  const alone = `${line} --seed 1 --workers 1`;
  const [one, two, together] = await best(
    () => onCores(cli, ['0', alone]),
    () => onCores(cli, ['0,1', `${line} --seed 1 --workers 2`]),
    () => onCores(cli, ['0', alone], ['1', alone]),
  );
  return [one / two, (2 * one) / together].map((gain) => gain.toFixed(2));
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
    const [fista, ...walls] = await best(
      () => fistaSeconds(cli.path('shape/fit.npy')),
      ...SEEDS.map((seed) => timed(`${LINE} --seed ${seed} --workers 2`)),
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
        `Penobscot traces 201 to 400, whole, on two workers, over FISTA (${figure(fista)} s), for each seed`,
        ...walls.map((seconds) => (seconds / fista).toFixed(2)),
      ),
      row('The slowest over the fastest', (Math.max(...walls) / Math.min(...walls)).toFixed(2)),
      row(
        'Their traces that converged, of 200',
        ...runs.map(({ summary }) => summary.traces_converged),
      ),
      row(
        'Whether each run as a whole converged',
        ...runs.map(({ summary }) => (summary.converged ? 'yes' : 'no')),
      ),
      row('The correlation of each seed with the next, in place', ...runs.map(agreement)),
      row("A second worker's gain, and the machine's own", ...(await secondCore(cli, LINE))),
      row('The same on all 601 traces', ...(await secondCore(cli, 'run line.sgy'))),
      row(
        "The share of its CPU time outside the workers' tasks: start-up, storage, messages and verdicts",
        shareOutsideTasks(cli, `${LINE} --seed 1 --workers 2`).toFixed(2),
      ),
    ].join('\n');
  });
