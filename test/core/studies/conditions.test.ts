import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mpsrfCurve } from '../../../src-core/diagnostics/mpsrf-curve.ts';
import { mpsrf } from '../../../src-core/diagnostics/mpsrf.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { convolve, paddedSlice, squaredNorm } from '../../../src-core/numerics/vectors.ts';
import { planChains } from '../../../src-core/planning/plan.ts';
import { resolveSpec } from '../../../src-core/settings/spec.ts';
import { drawBenchmark } from '../../../src-core/studies/benchmark.ts';
import { CONTENDERS, HYBRID, MARGINAL, TRIPLES } from '../../../src-core/studies/contenders.ts';
import { convergenceCurve } from '../../../src-core/studies/convergence.ts';
import { growthExponent } from '../../../src-core/studies/cost.ts';
import { converge } from '../../../src-core/studies/crossover.ts';
import { Ensemble } from '../../../src-core/studies/ensemble.ts';
import { segmentMpsrf } from '../../../src-core/studies/segments.ts';
import { alignedDraw, alignedSites, StudyChains } from '../../../src-core/studies/study-chain.ts';
import { range } from '../../../src-core/studies/study.ts';
import { firstVisits, setTrap } from '../../../src-core/studies/trap/setting.ts';
import { spikeSites } from '../../support/dense.ts';
import { assertVectorClose } from '../../support/samplers/assertions.ts';
import { assertClose } from '../../support/statistics.ts';

const stoppedClock = () => 0;

test('the benchmark has unit power, and its truth explains it at 12.8 dB', () => {
  const { model, truth } = drawBenchmark(1, 0, 3000);
  const { data } = model.observation;
  const signal = convolve(truth.x, truth.wavelet);
  const noise = data.map((value, n) => value - signal[n]);
  assertClose(squaredNorm(data) / data.length, 1, 1e-6);
  assertClose(squaredNorm(signal) / data.length / truth.noiseVariance, 10 ** 1.28, 1e-12);
  assertClose(squaredNorm(noise) / data.length, truth.noiseVariance, 0.1);
});

test("a study's model and moves are those of the paper preset", () => {
  const { observation, ...parts } = drawBenchmark(1, 0).model;
  const window = { trace: 1, t0: 0, dt: 1, samples: observation.data };
  for (const { recipe } of CONTENDERS) {
    const settings = { preset: 'paper', sampler: recipe.sampler, k: recipe.k, seed: 1 };
    const spec = resolveSpec(settings, { density: 'sparse', taps: 21, shared: false });
    const plan = planChains([window], { settings, spec }, { name: 'single' });
    assert.deepEqual(plan.recipe, recipe);
    for (const [name, part] of Object.entries(parts)) {
      assert.equal(JSON.stringify(plan.model[name]), JSON.stringify(part));
    }
    assert.deepEqual(plan.model.observation.weight, observation.weight);
    assertVectorClose(plan.model.observation.data, observation.data, 1e-6);
  }
});

test('alignment undoes a shift, a sign and a scale', () => {
  const { truth } = setTrap(1, 'blind').problem;
  for (const shift of [-2, 3]) {
    const x = paddedSlice(truth.x, -shift, truth.x.length).map((amplitude) => -2 * amplitude);
    const wavelet = paddedSlice(truth.wavelet, shift, 21).map((tap) => tap / -2);
    const sites = Int32Array.from(spikeSites(x));
    const draw = { wavelet, sites, amplitudes: Float32Array.from(sites, (site) => x[site]) };
    assert.deepEqual([...alignedSites(draw, truth)], spikeSites(truth.q));
    assertVectorClose(alignedDraw(draw, truth).x, truth.x, 0.01);
  }
});

test('the trap starts beside the spike, and a first visit is the true configuration', () => {
  const trap = setTrap(1, 'known');
  const [visit] = firstVisits(trap, TRIPLES, 1, 100);
  const chains = new StudyChains(trap.problem, TRIPLES, 1, trap.start);
  chains.advance(visit);
  const found = chains.takeDraws()[0].map(({ sites }) => [...sites].join());
  assert.equal(found.indexOf('9'), visit - 1);
  assert.deepEqual(spikeSites(trap.start.q), [8, 10]);
  assert.deepEqual(firstVisits(trap, HYBRID, 1, 2), [Infinity]);
});

test("a convergence curve is the diagnostics' curve of the same chains", () => {
  const problem = drawBenchmark(1, 0, 80);
  const sampled = new StudyChains(problem, MARGINAL, 10);
  sampled.advance(300);
  const chains = sampled
    .takeDraws()
    .map((draws) => draws.map((draw) => alignedSites(draw, problem.truth)));
  const curve = convergenceCurve(problem, MARGINAL, 300, stoppedClock);
  assert.deepEqual(
    curve.map(({ iterations, mpsrf }) => ({ iterations, mpsrf })),
    mpsrfCurve(chains, 80, 100),
  );
});

test("a segment's MPSRF sees its own sites and no others", () => {
  const random = Random.stream(1);
  const draw = () => Int32Array.from(range(30).filter(() => random.uniform() < 0.3));
  const chains = range(3).map(() => range(200).map(draw));
  const middle = chains.map((chain) =>
    chain.map((sites) => sites.filter((site) => site >= 10 && site < 20)),
  );
  assertClose(segmentMpsrf(chains, 10, 10), mpsrf(middle, 30), 1e-12);
});

test('the cap counts work, not time, and a capped run has not converged', () => {
  const problem = drawBenchmark(1, 0, 100);
  const run = (contender, clock) =>
    converge(new Ensemble(problem, contender, 4, clock), problem, 450);
  let now = 0;
  const [frozen, racing] = [stoppedClock, () => (now += 1000)].map((clock) => run(HYBRID, clock));
  assert.deepEqual({ ...racing, seconds: 0 }, frozen);
  assert.deepEqual([frozen.converged, frozen.iterations], [false, 400]);
  assert.equal(run(MARGINAL, stoppedClock).iterations, 200);
});

test('the growth exponent of a power law is its power', () => {
  assertClose(growthExponent([100, 300, 3000].map((x) => [x, 7 * x ** 2.5])), 2.5, 1e-12);
});
