import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { whiteNoise } from '../../../src-core/model/noise/white.ts';
import { bernoulliGaussian } from '../../../src-core/model/reflectivity/bernoulli-gaussian.ts';
import { waveletPart } from '../../../src-core/model/wavelet/families.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { createIteration } from '../../../src-core/samplers/create-iteration.ts';
import { fullRecipe } from '../../../src-core/samplers/recipe.ts';
import { paperWavelet } from '../../../src-core/signal/wavelets.ts';
import { describeShape, spikeProblem } from '../../support/samplers/problems.ts';
import { RECIPES } from '../../support/samplers/spike-steps.ts';

const wavelet = paperWavelet().amplitudes;
const CONTROLS = { noiseFloor: 0, phaseStep: 0.1 };

const SHAPES = [
  { sites: 36, taps: 21, wavelet, boundary: 'zero' },
  { sites: 44, taps: 9, boundary: 'open', holes: [[10, 22]] },
  { sites: 1, taps: 3, boundary: 'zero' },
  { sites: 5, taps: 1, boundary: 'open' },
];

function assertSound({ q, x, wavelet, ...scalars }, label) {
  const values = [...x, ...wavelet, ...Object.values(scalars)];
  assert.ok(values.every(Number.isFinite), `${label}: a value is not finite`);
  assert.ok(
    x.every((amplitude, site) => q[site] === Number(amplitude !== 0)),
    `${label}: q and x differ`,
  );
}

/** Data with no spike or with all, from the truth and from its opposite; blind and not. */
function* situations(shape) {
  for (const snrDb of [0, 30, 60]) {
    for (const share of [0, 1]) {
      const { state, observation } = spikeProblem({ ...shape, snrDb, share });
      const opposite = { q: state.q.map((spike) => 1 - spike), x: state.x.map((x) => Number(!x)) };
      const held = { wavelet: state.wavelet, noiseVariance: state.noiseVariance };
      for (const fixed of [held, { spikeVariance: state.spikeVariance }]) {
        const model = {
          observation,
          wavelet: { ...waveletPart('free', fixed.waveletVariance), held: fixed.wavelet },
          noise: whiteNoise.part({ variance: fixed.noiseVariance, offset: fixed.offset }),
          reflectivity: bernoulliGaussian({ rate: fixed.rate, variance: fixed.spikeVariance }),
        };
        const label = `${describeShape({ ...shape, snrDb })}, share ${share}`;
        yield { model, label, starts: [state, { ...state, ...opposite }] };
      }
    }
  }
}

describe('nothing overflows from 0 to 60 dB, with no spikes or with every site a spike', () => {
  const everyMove = { name: 'marginal with every move', recipe: fullRecipe('marginal', 1, 0.125) };
  for (const { name, recipe } of [...RECIPES, everyMove]) {
    test(name, () => {
      const random = Random.stream(7);
      for (const { model, label, starts } of SHAPES.flatMap((shape) => [...situations(shape)])) {
        const iterate = createIteration(model, recipe);
        for (const state of starts.map((start) => structuredClone(start))) {
          for (let iteration = 0; iteration < 6; iteration++) {
            iterate(state, CONTROLS, random);
            assertSound(state, label);
          }
        }
      }
    });
  }
});
