/**
 * How long a start, a tie, a comparison, an export and a deletion hold up the main process, and other
 * programs, on 20,000 traces. The results are made up, since sampling them would take most of the time.
 */
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { writeSegy } from '../../src-core/formats/segy/writer.ts';
import { childProcessWorkers } from '../../src-main/jobs/child-process-worker.ts';
import { applyTie } from '../../src-main/workbench/apply-tie.ts';
import { compareRuns } from '../../src-main/workbench/compare.ts';
import { resultRows } from '../../src-main/store/rows.ts';
import { exportRun } from '../../src-main/workbench/exports.ts';
import { Workbench } from '../../src-main/workbench/workbench.ts';
import { ROOT } from '../support/command-line.ts';
import { scratchFolder } from '../support/formats/scratch.ts';
import { AXIS, lasOf, layeredWell, record, START_TIME } from '../support/runs/layered-well.ts';
import { DT, madeUpEstimate, madeUpResult } from '../support/runs/made-up-runs.ts';
import { figure, row } from './timing.ts';

const TRACES = Number(process.env.TRACES ?? 20_000);
const SAMPLES = Number(process.env.SAMPLES ?? 250);
const CROSSLINES = 200;

/** Another program, which asks for the lock ten times a second with SQLite's own patience. */
const RIVAL = `
  const { workerData: { path, longest } } = require('node:worker_threads');
  const database = new (require('better-sqlite3'))(path, { timeout: 600_000 });
  setInterval(() => {
    const start = performance.now();
    database.exec('BEGIN IMMEDIATE; ROLLBACK');
    longest[0] = Math.max(longest[0], performance.now() - start);
  }, 100);
`;

function threadMs() {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/** The longest gap between turns of the event loop, by the clock and in this thread's CPU time. */
async function stallsOf(work) {
  const longest = { wall: 0, cpu: 0 };
  let last = { wall: performance.now(), cpu: threadMs() };
  const started = last.wall;
  function look() {
    const now = { wall: performance.now(), cpu: threadMs() };
    for (const key of ['wall', 'cpu']) longest[key] = Math.max(longest[key], now[key] - last[key]);
    last = now;
  }
  const timer = setInterval(look, 1);
  const value = await work();
  look();
  clearInterval(timer);
  return { ...longest, seconds: (last.wall - started) / 1000, value };
}

/** Calls `note` with the length of each transaction that writes. */
function timeTransactions({ connection }, note) {
  const transaction = connection.transaction.bind(connection);
  connection.transaction = (work) => {
    const made = transaction(work);
    function immediate(...given) {
      const start = performance.now();
      const value = made.immediate(...given);
      note(performance.now() - start);
      return value;
    }
    return Object.assign((...given) => made(...given), { deferred: made.deferred, immediate });
  };
}

function writeVolume(path, samples) {
  const traces = Array.from({ length: TRACES }, (_, index) => ({
    samples,
    t0: AXIS.t0,
    position: { inline: 1 + Math.floor(index / CROSSLINES), crossline: 1 + (index % CROSSLINES) },
  }));
  const file = openSync(path, 'w');
  const section = { traces, count: TRACES, samples: SAMPLES, dt: DT, description: [] };
  for (const piece of writeSegy(section)) writeFileSync(file, piece);
  closeSync(file);
}

function makeUpResults(project, run, reflectivity) {
  const result = madeUpResult({ wavelet: [-1, 3, -2], traces: TRACES });
  const { verdict } = result.summary;
  const summary = { dead: false, verdict, iterations: 100, lambda: 0.1, noiseSd: 1 };
  const estimate = madeUpEstimate(reflectivity);
  const results = project.traces.numbers(run).map((trace) => ({ trace, summary, estimate }));
  project.atomically(() => {
    for (const result of results) project.traces.save(run, resultRows([result], []));
    project.runs.finish(run, result, 1);
  });
}

export async function run() {
  const cleanUps = [];
  const folder = scratchFolder({ after: (cleanUp) => cleanUps.push(cleanUp) });
  const [path, volume, las, out] = ['a.spikelet', 'a.sgy', 'a.las', 'out'].map((name) =>
    join(folder, name),
  );
  const well = layeredWell(1);
  const samples = record(well.reflections, { phaseDeg: 30, axis: { ...AXIS, length: SAMPLES } });
  writeFileSync(las, lasOf(well));
  writeVolume(volume, samples);

  const spawnWorker = childProcessWorkers(join(ROOT, 'out/main/worker.js'));
  const workbench = new Workbench({ projectPath: path, spawnWorker, workers: 2 });
  const { project, activities, perform } = workbench;
  const waited = new Float64Array(new SharedArrayBuffer(8));
  let held = 0;
  timeTransactions(project, (ms) => (held = Math.max(held, ms)));
  const rows = [
    row(
      'What',
      'Seconds | Longest stall, ms | In CPU time | Longest lock, ms | Longest wait for it',
    ),
    row('---', Array(5).fill('---').join(' | ')),
  ];
  async function measure(what, work) {
    waited[0] = held = 0;
    const rival = new Worker(RIVAL, { eval: true, workerData: { path, longest: waited } });
    const { seconds, wall, cpu, value } = await stallsOf(() => activities.run(what, work));
    await rival.terminate();
    rows.push(
      row(what, [figure(seconds), ...[wall, cpu, held, waited[0]].map(Math.round)].join(' | ')),
    );
    return value;
  }

  try {
    const { source } = workbench.importFile(volume, {});
    const run = await measure('Start', async () => {
      const [{ run }] = await workbench.startRuns([{ source, settings: { seed: 1 } }]);
      workbench.stopRun(run, 'paused');
      return run;
    });
    makeUpResults(project, run, samples);
    await measure('Open', async () => workbench.runDetail(run));
    const tied = await measure('Tie', async (activity) => {
      const tie = await perform('tieRun', {
        run,
        trace: 1,
        las,
        settings: { startTime: START_TIME },
      });
      return applyTie(activity, run, tie);
    });
    await measure('Compare', (activity) => compareRuns(activity, { runs: [run, tied] }));
    for (const formats of [['csv'], ['sgy', 'npy']]) {
      await measure(`Export ${formats}`, (activity) =>
        exportRun(activity, run, { folder: out, formats, overwrite: false }),
      );
      rmSync(out, { recursive: true });
    }
    // The earlier run, so that the later one must be moved to shrink the file.
    await measure('Delete', () => {
      workbench.deleteRuns([run]);
      return workbench.purgeRuns([run]);
    });
  } finally {
    workbench.close();
    cleanUps.forEach((cleanUp) => cleanUp());
  }
  return rows.join('\n');
}
