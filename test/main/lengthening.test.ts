/** A finished result stands until a longer one is whole. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import Database from 'better-sqlite3';
import { Project } from '../../src-main/store/project.ts';
import { exportRun } from '../../src-main/workbench/exports.ts';
import { assertSameFiles, commandLine, until } from '../support/command-line.ts';
import { refusal } from '../support/runs/assertions.ts';
import { activityOn } from '../support/runs/made-up-runs.ts';
import { simulatedWorkbench } from '../support/runs/sampled-runs.ts';

const SETTINGS = { seed: 1, chains: 2, burnIn: 8 };

/** All that is saved of a result. Where its draws are cut into chunks depends on the clock. */
function resultOf({ runs, traces, chains }, run) {
  const { plan, checkpoint, chunks } = chains.load(run);
  return {
    ...runs.result(run),
    traces: traces.numbers(run).map((trace) => traces.result(run, trace)),
    chains: [plan, checkpoint, chunks.map((chain) => chain.flatMap((one) => [...one.iterations]))],
  };
}

function ask(path, query) {
  const database = new Database(path);
  try {
    return database.prepare(query).pluck().get();
  } finally {
    database.close();
  }
}

async function withShortLine(context) {
  const bench = simulatedWorkbench(context, { traces: 3, sites: 40 });
  const short = await bench.run({ ...SETTINGS, iterations: 16 });
  const fresh = async (iterations) =>
    resultOf(bench.project, await bench.run({ ...SETTINGS, iterations }));
  /** Lengthens it, and pauses once all its chains and traces are saved but it is not yet whole. */
  async function lengthenAlmost(iterations) {
    const { runs } = bench.project;
    const finish = context.mock.method(runs, 'finish', () => {});
    const { ended } = bench.workbench.resumeRun(short, iterations);
    await ended;
    finish.mock.restore();
    runs.setStatus(short, 'paused');
  }
  return { ...bench, short, fresh, lengthenAlmost, before: resultOf(bench.project, short) };
}

test('Ctrl-C or a kill leaves the earlier result, and the total can then be lowered', async (t) => {
  const cli = commandLine(t);
  const run = 'run sim/data.csv --seed 1 --chains 2 --burn-in 10 --workers 1 --project p';
  cli.succeed('simulate --out sim --seed 3 --sites 60');
  cli.succeed(`${run} --iterations 20 --out before`);
  cli.succeed('export 1 --project p --draws before');
  for (const signal of ['SIGINT', 'SIGKILL']) {
    const child = cli.start('resume 1 --iterations 2000000 --workers 1 --project p');
    t.after(() => child.kill('SIGKILL'));
    await until(() => ask(cli.path('p'), `SELECT 1 FROM runs WHERE status = 'running'`));
    await until(() => ask(cli.path('p'), 'SELECT 1 FROM chunks WHERE run < 0'));
    child.kill(signal);
    await once(child, 'close');
    cli.succeed(`export 1 --project p --out ${signal} --draws ${signal}`);
    assertSameFiles(cli.path(signal), cli.path('before'));
  }
  assert.match(cli.attempt('runs --project p').stderr, /20 iterations stands.*--abandon/);
  cli.succeed('resume 1 --iterations 50 --workers 1 --project p --out lowered');
  assert.equal(cli.json(`${run} --iterations 50 --out fresh`).run, 2);
  assertSameFiles(cli.path('lowered'), cli.path('fresh'));
  assert.equal(cli.json('resume 1 --abandon --project p').iterations, 50);
});

test('a stopped lengthening goes on, or to another total, as if the run had been that long', async (t) => {
  const { workbench, project, short, before, fresh, lengthenAlmost } = await withShortLine(t);
  await lengthenAlmost(30);
  assert.deepEqual(resultOf(project, short), before);
  for (const [stoppedAt, asked, total] of [
    [30, undefined, 30],
    [40, 50, 50],
    [70, 60, 60],
  ]) {
    await lengthenAlmost(stoppedAt);
    await workbench.resumeRun(short, asked).ended;
    assert.deepEqual(resultOf(project, short), await fresh(total));
    assert.equal(ask(project.path, 'SELECT count(*) FROM runs WHERE deleted'), 0);
  }
});

test('an abandoned lengthening leaves the run as it was, and a deleted one leaves nothing', async (t) => {
  const { workbench, project, short, before, lengthenAlmost } = await withShortLine(t);
  const record = project.runs.get(short);
  const rows = () => ask(project.path, 'SELECT count(*) FROM estimates');
  const whole = rows();
  await lengthenAlmost(30);
  assert.throws(() => workbench.resumeRun(short, 10), refusal(/already has 16/));
  assert.equal(rows(), 2 * whole);
  await workbench.abandonLengthening(short);
  assert.deepEqual([project.runs.get(short), resultOf(project, short)], [record, before]);
  assert.equal(rows(), whole);

  workbench.resumeRun(short, 2_000_000);
  await workbench.abandonLengthening(short);
  assert.deepEqual(project.runs.get(short), record);

  await lengthenAlmost(30);
  workbench.deleteRuns([short]);
  await workbench.purgeRuns([short]);
  assert.equal(ask(project.path, 'SELECT count(*) FROM runs'), 0);
});

test('a longer result that was half put in place is finished by the next process', async (t) => {
  const { workbench, project, short, fresh } = await withShortLine(t);
  const { lengthenings } = project;
  const replacing = lengthenings.replacing.bind(lengthenings);
  const halfway = t.mock.method(lengthenings, 'replacing', (run) => replacing(run).take(2));
  await workbench.resumeRun(short, 30).ended;
  halfway.mock.restore();
  project.runs.setStatus(short, 'interrupted');
  assert.throws(() => project.runs.result(short), refusal(/no result/));
  const next = new Project(project.path);
  await next.finishLengthenings();
  next.close();
  assert.deepEqual(resultOf(project, short), await fresh(30));
});

test('an export never mixes the two results', async (t) => {
  const { workbench, project, folder, short } = await withShortLine(t);
  const activity = activityOn(project);
  async function perform(name, input) {
    if (name === 'formatRunTraces') await workbench.resumeRun(short, 30).ended;
    return activity.perform(name, input);
  }
  const target = { folder: `${folder}/out`, formats: ['csv'], overwrite: false };
  await assert.rejects(
    exportRun({ ...activity, perform }, short, target),
    refusal(/longer result meanwhile/),
  );
});
