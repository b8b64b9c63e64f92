import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkDrift } from '../../../src-core/checks/drift.ts';
import { correlation } from '../../../src-core/numerics/summary.ts';
import { norm } from '../../../src-core/numerics/vectors.ts';
import { executeHere } from '../../../src-core/tasks.ts';
import {
  deconvolveHere,
  layersOf,
  DT,
  jobOf,
  known,
  range,
  simulate,
} from '../../support/deconvolve.ts';
import { assertAllNear, assertNear, assertNote, refusal } from '../../support/runs/assertions.ts';

const line = [1, 2, 3, 4, 5].map((seed) => simulate({ seed, phase: -40 }));
const traces = line.map(({ data }) => data);
const SHORT = { iterations: 60, chains: 2 };

test('a line shares one wavelet, whatever dead, loud or holed traces it has', async () => {
  const gains = [1, 0, 1000, 1, 0.01];
  const uneven = traces.map((data, index) => data.map((value) => value * gains[index]));
  uneven[3].fill(NaN, 70, 74);
  const { summary, wavelet, traces: results } = await deconvolveHere(uneven);

  assert.deepEqual(
    [summary.traces, summary.tracesConverged, summary.verdict.converged],
    [5, 4, true],
  );
  assertNote(summary, /Dead traces, whose estimates are 0: 2\./);
  assertNear(summary.parameters.phase_deg.mean, -40, 5);
  assert.ok(layersOf(results[1].estimate).every((values) => values.every((value) => value === 0)));
  const unit = norm(wavelet.amplitude) / norm(line[0].wavelet.amplitudes);
  for (const index of [0, 2, 3, 4]) {
    const { reflectivity } = results[index].estimate;
    assert.ok(correlation(reflectivity, line[index].reflectivity) > 0.95);
    assertNear((unit * norm(reflectivity)) / gains[index] / norm(line[index].reflectivity), 1, 0.1);
  }
});

test("a trace's result depends on the first stage and on itself alone", async () => {
  const settings = { ...SHORT, waveletTraces: range(1, 5) };
  const whole = await deconvolveHere(traces, settings, { workers: 3 });
  const one = await deconvolveHere(traces, { ...settings, traces: range(4) });
  assert.deepEqual(one.traces, [whole.traces[3]]);
  assert.deepEqual(one.wavelet, whole.wavelet);
  assert.deepEqual(await deconvolveHere(traces, whole.settings), whole);
});

test('the first stage can be lengthened alone, and the verdict says how', async () => {
  const { summary, traces: results } = await deconvolveHere(traces, {
    ...SHORT,
    waveletIterations: 80,
  });
  assert.deepEqual(
    [summary.iterations, summary.burnIn, results[0].summary.iterations],
    [80, 40, 60],
  );
  assert.match(summary.verdict.advice, /320 wavelet iterations/);
});

test('tasks that finish out of order give the same result', async () => {
  let count = 0;
  const execute = async (name, input) => {
    const output = await executeHere(name, structuredClone(input));
    await new Promise((resolve) => setTimeout(resolve, ++count % 2 ? 10 : 0));
    return output;
  };
  const shuffled = await deconvolveHere(traces, SHORT, { execute, workers: 2 });
  assert.deepEqual(shuffled, await deconvolveHere(traces, SHORT));
});

test("a known wavelet gives each trace's reflectivity in its own units", async () => {
  const { traces: results } = await deconvolveHere(traces, { wavelet: known(line[0].wavelet, 50) });
  results.forEach(({ estimate }, index) => {
    assertAllNear(
      estimate.reflectivity.map((value) => 50 * value),
      line[index].reflectivity,
      0.5,
    );
  });
});

test("the wavelet's uncertainty reaches the traces", async () => {
  const dense = [1, 2].map((seed) => simulate({ seed, lambda: 0.7, snrDb: 30 }).data);
  const spread = async (phase) => {
    const { estimate } = await deconvolveHere(dense, { phase, iterations: 400, chains: 2 });
    return norm(estimate.bandlimitedSd) / norm(estimate.bandlimited);
  };
  assert.ok((await spread('constant')) > 1.15 * (await spread(30)));
});

test('with the noise held, a far louder or quieter trace spoils no other', async () => {
  const gains = [1, 1e9, 1, 1e-7, 1];
  const uneven = traces.map((data, index) => data.map((value) => value * gains[index]));
  const settings = { iterations: 400, chains: 2, noiseSd: line[0].noiseSd };
  const { traces: results } = await deconvolveHere(uneven, settings);
  assert.ok(results.every(({ estimate }) => estimate.reflectivity.every(Number.isFinite)));
  for (const index of [0, 2, 4]) {
    assert.ok(correlation(results[index].estimate.reflectivity, line[index].reflectivity) > 0.9);
  }
});

test('with the zero boundary, a trace shorter than the wavelet counts as dead', async () => {
  const uneven = [traces[0], traces[1].slice(60, 70), traces[2]];
  const { traces: results } = await deconvolveHere(uneven, { ...SHORT, boundary: 'zero' });
  assert.deepEqual(
    results.map(({ summary }) => summary.dead),
    [false, true, false],
  );
});

test('a line with no live trace is refused', () => {
  const dead = new Float64Array(99);
  assert.throws(() => jobOf([dead, dead], {}), refusal(/All the selected traces are flat/));
});

test('a spectrum that drifts across the window is warned of, and a steady one is not', () => {
  const halves = (late) => {
    const parts = [35, late].map(
      (frequency, seed) => simulate({ seed, frequency, sites: 900 }).data,
    );
    return [{ samples: Float64Array.from(parts.flatMap((part) => [...part])), dt: DT }];
  };
  assert.match(
    checkDrift(halves(18)).message,
    /from 3\d Hz in the first half of the window to 1\d Hz/,
  );
  assert.equal(checkDrift(halves(35)).passed, true);
});
