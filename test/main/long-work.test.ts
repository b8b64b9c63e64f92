/** Starts, ties, exports and deletions go in steps, and however they end they leave nothing half done. */
import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import Database from 'better-sqlite3';
import { writeSegy } from '../../src-core/formats/segy/writer.ts';
import { Project } from '../../src-main/store/project.ts';
import { tieRun } from '../../src-main/tasks/tie.ts';
import { applyTie } from '../../src-main/workbench/apply-tie.ts';
import { compareRuns } from '../../src-main/workbench/compare.ts';
import { exportRun } from '../../src-main/workbench/exports.ts';
import { until } from '../support/command-line.ts';
import { assertNear, refusal } from '../support/runs/assertions.ts';
import { AXIS, lasOf, layeredWell, record, START_TIME } from '../support/runs/layered-well.ts';
import {
  activityOn,
  DT,
  readColumns,
  saveRun,
  scratchProject,
} from '../support/runs/made-up-runs.ts';
import { scratchSession, writeLine } from '../support/window/session.ts';
import { correlation } from '../../src-core/numerics/summary.ts';

const well = layeredWell(1);
const reflectivity = record(well.reflections);
/** Three blocks of them. */
const NUMBERS = Array.from({ length: 80 }, (_, index) => index + 1);
const lineOf = (values) =>
  Object.fromEntries(
    NUMBERS.map((trace) => [
      trace,
      { reflectivity: values(trace), data: reflectivity, t0: AXIS.t0 },
    ]),
  );
const scaled = (trace) => reflectivity.map((value) => trace * value);

/** What another program would count in a table. */
function rowsIn(path, table) {
  const database = new Database(path, { timeout: 0 });
  try {
    return database.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
  } finally {
    database.close();
  }
}

function tiedLine(context) {
  const { project, folder } = scratchProject(context);
  const run = saveRun(project, { traces: lineOf(scaled) });
  const las = join(folder, 'well.las');
  writeFileSync(las, lasOf(well));
  const tie = tieRun(project, { run, trace: 1, las, settings: { startTime: START_TIME } });
  return { project, folder, run, tie };
}

/** An activity that calls `meanwhile` after its first block, with a way to cancel it. */
function interrupted(project, meanwhile) {
  const controller = new AbortController();
  let reports = 0;
  const report = () => reports++ === 0 && meanwhile(() => controller.abort(new Error('Cancelled')));
  return { ...activityOn(project, controller.signal), report };
}

test('a tie frees the lock between its blocks, and nobody sees it until it is whole', async (t) => {
  const { project, folder, run, tie } = tiedLine(t);
  const killed = join(folder, 'killed.spikelet');
  let seen;
  const watching = interrupted(project, () => {
    seen = { windows: rowsIn(project.path, 'windows'), runs: project.runs.list().length };
    // What a kill at this moment would leave.
    copyFileSync(project.path, killed);
  });
  const tied = await applyTie(watching, run, tie);
  assert.ok(seen.windows > 80 && seen.windows < 160);
  assert.equal(seen.runs, 1);
  assert.deepEqual(project.traces.numbers(tied), NUMBERS);

  const survivor = new Project(killed);
  survivor.runs.restore(tied);
  assert.equal(survivor.runs.list().length, 1);
  await survivor.tidy();
  assert.deepEqual([rowsIn(killed, 'runs'), rowsIn(killed, 'windows')], [1, 80]);
  survivor.close();
});

test('a cancelled tie leaves no row, and the next run takes its number', async (t) => {
  const { project, run, tie } = tiedLine(t);
  await assert.rejects(
    applyTie(
      interrupted(project, (cancel) => cancel()),
      run,
      tie,
    ),
    /Cancelled/,
  );
  assert.deepEqual([rowsIn(project.path, 'runs'), rowsIn(project.path, 'windows')], [1, 80]);
  assert.equal(await applyTie(activityOn(project), run, tie), 2);
});

test('an export that is cancelled, or whose run is deleted, leaves no file', async (t) => {
  const { project, folder, run } = tiedLine(t);
  const target = { folder: join(folder, 'out'), formats: ['npy'], overwrite: false };
  for (const [meanwhile, message] of [
    [(cancel) => cancel(), /Cancelled/],
    [() => project.runs.discard(run, project.owner), /has no run 1/],
  ]) {
    await assert.rejects(exportRun(interrupted(project, meanwhile), run, target), message);
    assert.deepEqual(readdirSync(target.folder), []);
  }
});

test('blocks that come back in any order make the files of one pass', async (t) => {
  const { project, folder, run } = tiedLine(t);
  const activity = activityOn(project);
  const lateFirst = async (name, input) => {
    if (input.offset === 0) await until(() => others === 2);
    const output = await activity.perform(name, input);
    if (input.offset > 0) others++;
    return output;
  };
  let others = 0;
  const target = { folder, formats: ['csv', 'sgy', 'npy'], overwrite: false };
  await exportRun({ ...activity, perform: lateFirst, workers: 3 }, run, target);
  const values = NUMBERS.flatMap((trace) => [...scaled(trace)]);
  assert.deepEqual(readColumns(join(folder, 'estimates.csv')).reflectivity, values);
  assert.deepEqual(readColumns(join(folder, 'traces.csv')).trace, NUMBERS);
  const doubles = Buffer.from(Float64Array.from(values).buffer);
  assert.ok(readFileSync(join(folder, 'reflectivity.npy')).subarray(128).equals(doubles));
  const traces = NUMBERS.map((trace) => ({ samples: scaled(trace), t0: AXIS.t0, position: {} }));
  const whole = Buffer.concat([
    ...writeSegy({ traces, count: 80, samples: AXIS.length, dt: DT, description: [] }),
  ]);
  assert.ok(
    readFileSync(join(folder, 'reflectivity.sgy')).subarray(3200).equals(whole.subarray(3200)),
  );
});

test("a comparison's blocks add up to the correlation of the whole line", async (t) => {
  const { project } = tiedLine(t);
  const noisy = (trace) => scaled(trace).map((value, n) => value + Math.sin(n * trace));
  saveRun(project, { traces: lineOf(noisy), settings: { k: 3 } });
  const { agreement, traces } = await compareRuns(activityOn(project), { runs: [1, 2] });
  const [one, other] = [scaled, noisy].map((of) => NUMBERS.flatMap((trace) => [...of(trace)]));
  assertNear(agreement.reflectivity.inPlace[0][1], correlation(one, other), 1e-12);
  assert.deepEqual(traces, NUMBERS);
});

test('a start that is cancelled, or refused at its last trace, saves none of its runs', async (t) => {
  const { ask, refusal, open, path, session } = scratchSession(t);
  const { source } = await open(
    writeLine(path('a.sgy'), 400, 50, (trace, n) => Math.sin(n * trace)),
  );
  const { workbench } = session;
  const settings = { waveletSamples: 9, window: { start: 0, end: 0.1 } };
  const horizon = { name: 'Fault', traces: [1, 399, 400], times: [0.04, 0.04, 9] };
  const requests = [settings, { ...settings, horizon }].map((one) => ({ source, settings: one }));
  assert.match(await refusal('startRuns', { requests }), /outside trace 400/);
  const cancel = () => void ask('cancelActivity', { id: 2 });
  await assert.rejects(workbench.startRuns(requests.slice(0, 1), cancel), /was cancelled/);
  for (const table of ['runs', 'windows', 'jobs'])
    assert.equal(rowsIn(workbench.project.path, table), 0);
  assert.equal((await ask('startRuns', { requests: requests.slice(0, 1) }))[0].run, 1);
});

test('a run that is partly erased cannot be restored', (t) => {
  const { project, run } = tiedLine(t);
  project.runs.discard(run, project.owner);
  const steps = project.runs.purging(run);
  const whole = rowsIn(project.path, 'estimates');
  while (rowsIn(project.path, 'estimates') === whole) steps.next();
  project.runs.restore(run);
  assert.throws(() => project.runs.get(run), refusal(/has no run 1/));
});
