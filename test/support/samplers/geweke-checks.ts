/** Geweke's test of whole iterations, for the quick tests and the long ones. */
import { describe, test } from 'node:test';
import { SpikeConditional } from '../../../src-core/samplers/algebra/spike-conditional.ts';
import { createIteration } from '../../../src-core/samplers/create-iteration.ts';
import { createPhaseMove } from '../../../src-core/samplers/moves/phase.ts';
import { moveScale } from '../../../src-core/samplers/moves/scale.ts';
import { createWaveletMove } from '../../../src-core/samplers/moves/wavelet.ts';
import { fullRecipe, paperRecipe } from '../../../src-core/samplers/recipe.ts';
import { assertPassesGeweke } from '../geweke.ts';
import { BLIND, jointModel } from './joint-model.ts';
import { describeShape } from './problems.ts';
import { RECIPES } from './spike-steps.ts';

const ZERO = { sites: 19, taps: 4, boundary: 'zero' };
const OPEN = { sites: 20, taps: 5, boundary: 'open', holes: [[6, 8]] };
/** On so few sites the moves of the wavelet are often accepted, and the ends matter. */
const SHORT = { sites: 9, taps: 4, boundary: 'open' };

const FREQUENCY = 0.15;
const hybrid = paperRecipe('hybrid', 1);
const phaseOnly = { ...paperRecipe('gibbs', 1), phaseMoveFrequency: FREQUENCY };
const known = { wavelet: Float64Array.of(0.3, 0.8, -0.4, -0.2, 0.1), waveletVariance: 1 };

/** Each is a name, a shape, a recipe, and what `jointModel` takes besides. */
// prettier-ignore
const ADDITIONS = [
  ['shifts up to 3', SHORT, { ...hybrid, maxShift: 3 }],
  ['shifts up to 3', { sites: 6, taps: 4, boundary: 'zero', holes: [[3, 4]] }, { ...hybrid, maxShift: 3 }],
  ['the phase move, even length', SHORT, phaseOnly],
  ['the phase move, odd length', { sites: 6, taps: 5, boundary: 'open' }, phaseOnly],
  ['the phase move, even length', { sites: 8, taps: 6, boundary: 'zero', holes: [[5, 7]] }, phaseOnly],
  ['the phase move, odd length', { sites: 8, taps: 3, boundary: 'zero' }, phaseOnly],
  ['a known wavelet, σx² drawn', OPEN, fullRecipe('marginal', 1, FREQUENCY), { fixed: known }],
  ['a known wavelet, σx² drawn', { ...ZERO, taps: 5 }, paperRecipe('ktuple', 2), { fixed: known }],
  ['a noise floor', OPEN, hybrid, { noiseFloor: 0.7 }],
  ['λ, σε² and σh² held', SHORT, hybrid, { fixed: { ...BLIND, rate: 0.3, noiseVariance: 0.5, waveletVariance: 0.8 } }],
  ['every move at once', OPEN, fullRecipe('marginal', 1, FREQUENCY), { noiseFloor: 0.4 }],
  ['every move at once', ZERO, fullRecipe('ktuple', 3, FREQUENCY), { noiseFloor: 0.4 }],
  ['λ overrelaxed', SHORT, { ...hybrid, overrelaxRate: true }],
];

export function iterationSubject(shape, recipe, options = {}) {
  const joint = jointModel(shape, options);
  const iterate = createIteration(joint.model, recipe);
  const controls = { noiseFloor: options.noiseFloor ?? 0, phaseStep: 0.8 };
  return { ...joint, kernel: (state, random) => iterate(state, controls, random) };
}

/** Runs `chainsFor(k)` short chains of each kernel. */
export function describeGeweke(chainsFor) {
  let seed = 0;
  function check(name, shape, recipe, options) {
    const effort = { chains: chainsFor(recipe.k), seed: ++seed };
    test(`${name}: ${describeShape(shape)}`, (context) =>
      assertPassesGeweke(context, iterationSubject(shape, recipe, options), effort));
  }

  describe("each sampler's blind iteration passes Geweke's test", () => {
    for (const { name, recipe } of RECIPES) {
      check(name, ZERO, recipe, { fixed: { ...BLIND, offset: 0 } });
      check(`${name}, offset drawn`, OPEN, recipe);
    }
  });
  describe("each addition to the paper passes Geweke's test", () => {
    for (const addition of ADDITIONS) check(...addition);
  });
}

/** A lone move leaves most of the state as the prior drew it, so it needs many chains, not long. */
export const aloneEffort = (chains) => ({ chains: 5 * chains, steps: 10 });

/** Little noise makes the determinants in the acceptance ratios count. */
export const LOW_NOISE = { fixed: { ...BLIND, noiseVariance: 0.05 } };

const LONE_KERNELS = {
  'the phase move': (observation) => {
    const conditional = new SpikeConditional(observation);
    const movePhase = createPhaseMove(conditional, FREQUENCY);
    return (state, random) => {
      conditional.update(state);
      movePhase(state, 1, random);
    };
  },
  "the wavelet's draw with shifts up to 3": (observation) => createWaveletMove(observation, 3),
  'the scale move': () => moveScale,
};

/** In a whole iteration the exact draws that follow a move can all but erase its error. */
export function describeLoneMoves(chains) {
  describe("each move of the wavelet passes Geweke's test alone", () => {
    for (const [name, create] of Object.entries(LONE_KERNELS)) {
      for (const shape of [
        { sites: 6, taps: 5, boundary: 'open' },
        { sites: 4, taps: 6, boundary: 'zero', holes: [[3, 6]] },
      ]) {
        test(`${name}: ${describeShape(shape)}`, (context) => {
          const joint = jointModel(shape, LOW_NOISE);
          const kernel = create(joint.model.observation);
          assertPassesGeweke(context, { ...joint, kernel }, aloneEffort(chains));
        });
      }
    }
  });
}
