import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { simulateLine } from '../../src-core/model/simulated-line.ts';
import { advanceChain, startChain } from '../../src-core/run/sampling/chain.ts';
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
  const start = (settings) => workbench.startRun({ source, settings });
  const statuses = () => workbench.listRuns().map(({ status }) => status);
  return { workbench, workers, hooks, start, statuses };
}

test("a worker's crash fails its run, and the next run works", async (t) => {
  const { workbench, workers, hooks, start, statuses } = workbenchFor(t);
  hooks.onProgress = ({ run }) => run === 1 && workers[0].kill();
  const [crashed, next] = [start(ENDLESS), start(SHORT)];
  await assert.rejects(crashed.ended, /worker process stopped/);
  await next.ended;
  assert.deepEqual(statuses(), ['failed', 'done']);
  assert.match(workbench.listRuns()[0].error, /Run it again/);
});

test('a worker that cannot start fails the run rather than hanging it', async (t) => {
  const { start, statuses } = workbenchFor(t, join(ROOT, 'src-core/errors.ts'));
  await assert.rejects(start(SHORT).ended, /worker process stopped/);
  assert.deepEqual(statuses(), ['failed']);
});

test('a running and a queued run can be cancelled, and a fresh one follows', async (t) => {
  const { workbench, hooks, start, statuses } = workbenchFor(t);
  const runs = [start(ENDLESS), start(ENDLESS), start(SHORT)];
  workbench.stopRun(2, 'cancelled');
  hooks.onProgress = ({ run }) => run === 1 && workbench.stopRun(1, 'cancelled');
  await Promise.all(runs.map(({ ended }) => ended));
  assert.deepEqual(statuses(), ['cancelled', 'cancelled', 'done']);
});

test('the stored chains are what one unbroken chain gives, and can be viewed', async (t) => {
  const { workbench, start } = workbenchFor(t);
  const { run, ended } = start({ iterations: 400, chains: 2, seed: 1 });
  await ended;
  const { plan, checkpoint, chunks } = workbench.project.chains.load(run);
  assert.ok(chunks[1].length > 2);
  const chain = startChain(plan, 1);
  const whole = advanceChain(plan, chain, checkpoint.reference, 400);
  assert.deepEqual(
    chunks[1].flatMap((chunk) => [...chunk.amplitudes]),
    [...whole.amplitudes],
  );
  assert.deepEqual(checkpoint.chains[1].sums, chain.sums);
  assert.deepEqual(checkpoint.chains[1].random, chain.random);

  const { quantities, mpsrfCurve } = await workbench.viewChains(run);
  const lambda = quantities.find(({ name }) => name === 'lambda');
  assert.equal(lambda.autocorrelation[0][0], 1);
  assert.equal(
    lambda.rankHistograms[0].reduce((a, b) => a + b),
    200,
  );
  assert.deepEqual([mpsrfCurve[0].iterations, mpsrfCurve.at(-1).iterations], [20, 400]);
});
