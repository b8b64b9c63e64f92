import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { advance, startChain } from '../../src-core/chains/chain.ts';
import { simulateLine } from '../../src-core/simulation/line.ts';
import { exportSimulation } from '../../src-main/export/simulation-files.ts';
import { childProcessWorkers } from '../../src-main/jobs/child-process-worker.ts';
import { Workbench } from '../../src-main/workbench/workbench.ts';
import { ROOT } from '../support/command-line.ts';
import { scratchFolder } from '../support/formats/scratch.ts';

const WORKER = join(ROOT, 'src-main/jobs/worker.ts');
const SHORT = { iterations: 40, chains: 2, seed: 1 };
const ENDLESS = { iterations: 10_000_000, seed: 1 };

/** A workbench with real workers, whose `onProgress` a test may set. */
function workbenchFor(context, entry = WORKER) {
  context.after(() => workbench.close());
  const folder = scratchFolder(context);
  exportSimulation(simulateLine({ sites: 600, seed: 2 }), folder, false);
  const workers = [];
  const spawnWorker = (listeners) =>
    workers[workers.push(childProcessWorkers(entry)(listeners)) - 1];
  const hooks = { onProgress() {} };
  const workbench = new Workbench({
    projectPath: join(folder, 'test.spikelet'),
    spawnWorker,
    workers: 2,
    onEvent: (event) => event.type === 'progress' && setImmediate(hooks.onProgress, event),
  });
  const { source } = workbench.importFile(join(folder, 'data.csv'), {});
  const startAll = (...all) => workbench.startRuns(all.map((settings) => ({ source, settings })));
  const run = async (...all) => Promise.all((await startAll(...all)).map(({ ended }) => ended));
  const statuses = () => workbench.listRuns().map(({ status }) => status);
  return { workbench, workers, hooks, startAll, run, statuses };
}

test("a dead worker's task is done again, to the same result", async (t) => {
  const { workbench, workers, hooks, run } = workbenchFor(t);
  const settings = { iterations: 400, seed: 1 };
  let kills = 0;
  hooks.onProgress = (event) => event.run === 1 && kills++ < 2 && workers.at(-1).kill();
  await run(settings, settings);
  assert.ok(workers.length > 2);
  assert.deepEqual(workbench.traceDetail(1, 1), workbench.traceDetail(2, 1));
});

test('a paused run goes on to the result of an unbroken one, and keeps its time (slow)', async (t) => {
  const { workbench, hooks, run, statuses } = workbenchFor(t);
  const settings = { iterations: 1200, seed: 1 };
  hooks.onProgress = ({ progress }) => progress.done > 0 && workbench.stopRun(1, 'paused');
  await run(settings);
  hooks.onProgress = () => {};
  assert.deepEqual(statuses(), ['paused']);
  assert.ok(workbench.project.chains.load(1).checkpoint.chains[0].iteration > 0);
  const [{ seconds }] = workbench.listRuns();
  await Promise.all([workbench.resumeRun(1).ended, run(settings)]);
  assert.deepEqual(workbench.traceDetail(1, 1), workbench.traceDetail(2, 1));
  assert.ok(seconds > 0 && workbench.listRuns()[0].seconds > seconds);
});

test('a worker that cannot start refuses the run rather than hanging it', async (t) => {
  const { run, statuses, workers } = workbenchFor(t, join(ROOT, 'src-core/errors.ts'));
  await assert.rejects(run(SHORT), /worker process stopped 4 times.*resume the run/);
  assert.ok(workers.length <= 10);
  assert.deepEqual(statuses(), []);
});

test('a running and a queued run can be cancelled, and a fresh one follows', async (t) => {
  const { workbench, hooks, startAll, statuses } = workbenchFor(t);
  const runs = await startAll(ENDLESS, ENDLESS, SHORT);
  workbench.stopRun(2, 'cancelled');
  hooks.onProgress = (event) => event.run === 1 && workbench.stopRun(1, 'cancelled');
  await Promise.all(runs.map(({ ended }) => ended));
  assert.deepEqual(statuses(), ['cancelled', 'cancelled', 'done']);
});

test('the stored chains are what one unbroken chain gives, and can be viewed', async (t) => {
  const { workbench, run } = workbenchFor(t);
  await run({ iterations: 400, chains: 2, seed: 1 });
  const { plan, checkpoint, chunks } = workbench.project.chains.load(1);
  assert.ok(chunks[1].length > 2);
  const chain = startChain(plan, 1);
  const whole = advance({ plan, chain, reference: checkpoint.reference, until: 400 }).chunk;
  assert.deepEqual(
    chunks[1].flatMap((chunk) => [...chunk.amplitudes]),
    [...whole.amplitudes],
  );
  assert.deepEqual(checkpoint.chains[1].sums, chain.sums);
  assert.deepEqual(checkpoint.chains[1].random, chain.random);

  const { quantities, mpsrfCurve } = await workbench.perform('viewChains', 1);
  const lambda = quantities.find(({ name }) => name === 'lambda');
  assert.equal(lambda.autocorrelation[0][0], 1);
  assert.equal(
    lambda.rankHistograms[0].reduce((a, b) => a + b),
    200,
  );
  assert.deepEqual([mpsrfCurve[0].iterations, mpsrfCurve.at(-1).iterations], [20, 400]);
});
