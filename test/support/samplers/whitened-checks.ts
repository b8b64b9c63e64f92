/** The spikes under a wavelet that varies with time, against enumeration and Geweke's test. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { observe } from '../../../src-core/model/observation.ts';
import { drawInverseGamma } from '../../../src-core/numerics/distributions.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { sum } from '../../../src-core/numerics/vectors.ts';
import { createIteration } from '../../../src-core/samplers/create-iteration.ts';
import { fullRecipe, SAMPLERS } from '../../../src-core/samplers/recipe.ts';
import { enumerate } from '../enumeration.ts';
import { assertFailsGeweke, assertPassesGeweke } from '../geweke.ts';
import { squash, TEST_PRIORS } from './joint-model.ts';
import { modelOf } from './models.ts';
import { layout, sitePriors } from './problems.ts';

const [RATE, POWER, NORM] = [0.35, 0.8, 1.3];
const [EARLY, LATE] = [
  [0.2, -0.5, 1.4, -0.5, 0.2],
  [0.6, 0.9, 1, 0.9, 0.6],
];

const RECIPES = {
  ...Object.fromEntries(SAMPLERS.map((sampler) => [sampler, fullRecipe(sampler, 3, null)])),
  'hybrid, in lanes': { ...fullRecipe('hybrid', 1, null), engine: { name: 'spectral' } },
};

/** The oracle's columns come from the definition: each site has the wavelet of its own time. */
function varyingProblem(sites, fixed) {
  const shape = { sites, taps: 5, boundary: 'open', holes: [[4, 6]] };
  const { samples, observed, reaches } = layout(shape);
  const priors = sitePriors(sites, Random.stream(7));
  const columns = Array.from({ length: sites }, (_, site) => {
    const late = Math.max(0, Math.min(1, (site - 2) / samples.length));
    const scale = NORM / Math.sqrt(POWER * priors.variance[site]);
    return Float64Array.from(reaches, (reach) => {
      const tap = reach - site;
      return scale * ((1 - late) * (EARLY[tap] ?? 0) + late * (LATE[tap] ?? 0));
    });
  });
  const wavelet = Float64Array.of(0.6 * NORM, 0.8 * NORM);
  const held = { rate: RATE, noiseVariance: 1, offset: 0, waveletVariance: 1, wavelet, ...fixed };
  const wavelets = {
    step: samples.length,
    rows: [EARLY, LATE].map((row) => Float64Array.from(row)),
  };
  return {
    columns,
    priors,
    state: held,
    drawData: (x, random) =>
      Float64Array.from(
        reaches,
        (_, row) => sum(columns.map((column, site) => column[row] * x[site])) + random.normal(),
      ),
    modelFor(data) {
      observed.forEach((n, row) => (samples[n] = data[row]));
      const model = modelOf(observe(samples, 5, 'open'), TEST_PRIORS, held);
      model.reflectivity.sites = priors;
      return { ...model, whitened: { power: POWER, zones: [], trace: { wavelets, sweeps: 2 } } };
    },
  };
}

function drawSpikes({ priors }, spikeVariance, random) {
  const q = Uint8Array.from(priors.logOdds, (odds) =>
    Number(random.uniform() < 1 / (1 + ((1 - RATE) / RATE) * Math.exp(-odds))),
  );
  const x = Float64Array.from(
    q,
    (spike, site) => spike && Math.sqrt(spikeVariance * priors.variance[site]) * random.normal(),
  );
  return { q, x };
}

export function describeWhitenedEnumeration(iterations) {
  describe('under a wavelet that varies, a long run matches enumeration', () => {
    const problem = varyingProblem(17, { spikeVariance: 0.9 });
    const random = Random.stream(8);
    const centred = problem.drawData(drawSpikes(problem, 0.9, random).x, random);
    const { probabilities } = enumerate({ ...problem, centred });
    for (const [name, recipe] of Object.entries(RECIPES)) {
      test(name, (context) => {
        const iterate = createIteration(problem.modelFor(centred), recipe);
        const state = { ...problem.state, q: new Uint8Array(17), x: new Float64Array(17) };
        const stream = Random.stream(9);
        const counts = new Float64Array(17);
        for (let iteration = 0; iteration < iterations; iteration++) {
          iterate(state, {}, stream);
          state.q.forEach((spike, site) => (counts[site] += spike));
        }
        const error = Math.max(
          ...probabilities.map((exact, site) => Math.abs(counts[site] / iterations - exact)),
        );
        context.diagnostic(`largest error ${error.toFixed(4)}`);
        assert.ok(error < 0.015, `a spike probability is out by ${error}`);
      });
    }
  });
}

/** 40 sites fill all four lanes. The planted error keeps the first wavelet for the whole trace. */
function gewekeSubject(recipe, plantError = false) {
  const problem = varyingProblem(40);
  const { shape, scale } = TEST_PRIORS.spikeVariance;
  let data;
  const residuals = ({ x }) =>
    data.map(
      (value, row) => value - sum(problem.columns.map((column, site) => column[row] * x[site])),
    );
  return {
    drawPrior(random) {
      const spikeVariance = drawInverseGamma(random, shape, scale);
      return { ...problem.state, spikeVariance, ...drawSpikes(problem, spikeVariance, random) };
    },
    drawData: ({ x }, random) => (data = problem.drawData(x, random)),
    kernel(state, random) {
      const model = problem.modelFor(data);
      if (plantError) model.whitened.trace.wavelets = { step: 1, rows: [Float64Array.from(EARLY)] };
      createIteration(model, recipe)(state, {}, random);
    },
    statistics: {
      'σx²': (s) => squash(s.spikeVariance),
      L: (s) => sum(s.q),
      misfit: (s) => squash(sum(residuals(s).map((value) => value * value)) / data.length),
      ...Object.fromEntries(
        [0, 11, 12, 23, 24, 35, 36, 39].flatMap((site) => [
          [`q[${site}]`, ({ q }) => q[site]],
          [`x[${site}] × the next`, ({ x }) => squash(x[site] * x[(site + 1) % 40])],
        ]),
      ),
    },
  };
}

export function describeWhitenedGeweke(chains, names = Object.keys(RECIPES)) {
  describe("the spikes under a wavelet that varies pass Geweke's test", () => {
    const effort = { chains, steps: 10 };
    for (const name of names) {
      test(name, (context) => assertPassesGeweke(context, gewekeSubject(RECIPES[name]), effort));
    }
    test('but not with one wavelet for all times', (context) =>
      assertFailsGeweke(context, gewekeSubject(RECIPES['hybrid, in lanes'], true), effort));
  });
}
