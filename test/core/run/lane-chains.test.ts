/** The quick path of a line's dense traces, against the general one. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LaneChains } from '../../../src-core/chains/lane-chains.ts';
import { Rounds } from '../../../src-core/chains/rounds.ts';
import { writeSpikes } from '../../../src-core/draws/chunk.ts';
import { siteQuantiles } from '../../../src-core/draws/site-quantiles.ts';
import { weighDraws } from '../../../src-core/draws/site-sums.ts';
import { tailQuantile } from '../../../src-core/draws/tails.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { quantileOfSorted } from '../../../src-core/numerics/summary.ts';
import { sum } from '../../../src-core/numerics/vectors.ts';
import { planChains } from '../../../src-core/planning/plan.ts';
import { lanePosterior, posteriorOf } from '../../../src-core/results/posterior.ts';
import { partsOf } from '../../../src-core/samplers/whitened/conditions.ts';
import { LaneOperator } from '../../../src-core/samplers/whitened/lane-operator.ts';
import { VaryingConvolution } from '../../../src-core/samplers/whitened/operator.ts';
import { SteadyFilter } from '../../../src-core/signal/steady-filter.ts';
import { executeHere } from '../../../src-core/tasks.ts';
import { deconvolveHere, range } from '../../support/deconvolve.ts';
import { rockLine } from '../../support/rock.ts';
import { assertAllNear } from '../../support/runs/assertions.ts';

let task;
const { data } = rockLine({ traces: 9, seconds: 0.8 });
data[3].fill(0, 0, 20).fill(NaN, 90, 94);
await deconvolveHere(
  data,
  { traces: range(4, 5), noise: 'measured', waveletIterations: 40 },
  {
    execute(name, input) {
      if (name === 'deconvolveTraces') task ??= input;
      return executeHere(name, input);
    },
  },
);
const { windows, shared } = task;
const plan = planChains(windows.slice(0, 1), shared, { name: 'trace', carried: shared });

function dense(draw) {
  const x = new Float32Array(plan.model.observation.sites);
  writeSpikes(draw, 0, x);
  return x;
}

for (const [name, schedule] of [
  ['at each stop', plan.schedule],
  ['when they are thinned', { ...plan.schedule, burnIn: 7, stops: [130, 507], keptDraws: 200 }],
]) {
  test(`the lanes' chains make the draws and the sums that rounds do, ${name}`, () => {
    const own = { ...plan, schedule };
    const [lanes, rounds] = [LaneChains.for(own), new Rounds(own)];
    for (const stop of schedule.stops.slice(0, 2)) {
      for (const chains of [lanes, rounds]) chains.advanceHere(stop);
      const [quick, general] = [lanePosterior(own, lanes), posteriorOf(rounds)];
      const seen = ({ draws }) =>
        draws.flat().map((draw) => [draw.iteration, draw.spikeVariance, draw.rate, dense(draw)]);
      assert.deepEqual(seen(quick), seen(general));
      for (const moment of ['q', 'x', 'xSquared', 'wavelet', 'waveletSquared'])
        assertAllNear(quick.means[moment], general.means[moment], 1e-12);
    }
  });
}

test('the lanes project rotated data as the operator in doubles does', () => {
  const { observation } = plan.model;
  const { wavelets, sites } = partsOf(plan.model);
  const filter = { gains: Float64Array.of(1, 0.8, 1.3, 1), angle: 0.6 };
  const rotated = new SteadyFilter(observation.data, 4096).rotated(filter.gains, filter.angle);
  const exact = new VaryingConvolution(observation, wavelets).adjoint(rotated);
  const lanes = new LaneOperator(observation, wavelets, sites).project(filter);
  const block = lanes.length / 4;
  const inOrder = exact.map((_, site) => lanes[4 * (site % block) + Math.floor(site / block)]);
  assertAllNear(inOrder, exact, 0.005 * Math.max(...exact));
});

for (const [count, sites] of [
  [1, 5],
  [7, 3],
  [192, 2051],
]) {
  test(`the tails and the weighed sums of ${count} draws at ${sites} sites are the plain ones`, () => {
    const random = Random.stream(count);
    const all = Int32Array.from({ length: sites }, (_, site) => site);
    const draws = Array.from({ length: count }, () => ({
      sites: all,
      amplitudes: Float32Array.from(all, () => (random.uniform() < 0.6 ? random.normal() : 0)),
    }));
    const atSite = (site) => Float64Array.from(draws, ({ amplitudes }) => amplitudes[site]);
    for (const probability of [0.05, 0.5, 0.95]) {
      const sorted = Array.from(all, (site) => quantileOfSorted(atSite(site).sort(), probability));
      assertAllNear(tailQuantile(draws, sites, probability), sorted, 1e-12);
      assertAllNear(siteQuantiles(draws, sites, [probability])[0], sorted, 1e-12);
    }
    const weights = draws.map(() => random.normal());
    assertAllNear(
      weighDraws(draws, sites, [weights])[0],
      Array.from(all, (site) => sum(atSite(site).map((x, draw) => weights[draw] * x))),
      1e-4,
    );
  });
}
