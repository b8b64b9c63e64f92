/** Geweke's test of the constant-phase model, whose data is made here by a plain DFT. */
import { describe, test } from 'node:test';
import { MAX_DELAY, symmetricBasis } from '../../../src-core/model/constant-phase.ts';
import { observe } from '../../../src-core/model/observation.ts';
import { convolve, squaredNorm, sum } from '../../../src-core/numerics/vectors.ts';
import { SpikeConditional } from '../../../src-core/samplers/algebra/spike-conditional.ts';
import {
  createTurnMove,
  tradeDelayForShift,
} from '../../../src-core/samplers/constant-phase/turn-moves.ts';
import { TurnedData } from '../../../src-core/samplers/constant-phase/turned-data.ts';
import { createIteration } from '../../../src-core/samplers/iteration.ts';
import { fullRecipe } from '../../../src-core/samplers/recipe.ts';
import { assertFailsGeweke, assertPassesGeweke } from '../geweke.ts';
import { BLIND, drawState, squash, TEST_PRIORS } from './joint-model.ts';
import { describeShape, layout } from './problems.ts';

const CIRCLE = 16;
const OPEN = { sites: 9, taps: 7, boundary: 'open' };
const ZERO = { sites: 7, taps: 9, boundary: 'zero', holes: [[6, 8]] };

/** x ∗ s, turned on a circle of 16 samples, DC and Nyquist aside. */
export function turnedSignal({ x, wavelet, turn }) {
  const response = Array.from({ length: CIRCLE }, (_, n) => {
    let value = 1 + (-1) ** n;
    for (let bin = 1; bin < CIRCLE / 2; bin++) {
      value += 2 * Math.cos(((2 * Math.PI * bin) / CIRCLE) * (n - turn.delay) + turn.angle);
    }
    return value / CIRCLE;
  });
  const plain = convolve(x, wavelet);
  return plain.map((_, n) =>
    plain.reduce((total, value, m) => total + value * response[(n - m + CIRCLE) % CIRCLE], 0),
  );
}

function jointModel(shape, { fixed = BLIND, noiseFloor = 0 }) {
  const { samples, reaches } = layout(shape);
  const observation = observe(samples, shape.taps, shape.boundary);
  const model = { observation, priors: TEST_PRIORS, fixed, constantPhase: true };
  const basis = symmetricBasis(shape.taps);
  const misfit = (state) => {
    const signal = turnedSignal(state);
    const squares = reaches.map((n) => (observation.data[n] - signal[n] - state.offset) ** 2);
    return squash(sum(squares) / reaches.length / state.noiseVariance);
  };
  return {
    model,
    drawPrior(random) {
      const state = drawState(model, random, noiseFloor);
      const coordinates = state.wavelet;
      state.wavelet = coordinates.map((_, tap) =>
        sum(basis.map((b, i) => b[tap] * coordinates[i])),
      );
      const angle = fixed.angle ?? 2 * Math.PI * random.uniform();
      return { ...state, turn: { angle, delay: MAX_DELAY * (2 * random.uniform() - 1) } };
    },
    drawData(state, random) {
      const signal = turnedSignal(state);
      for (const n of reaches) {
        observation.data[n] =
          signal[n] + state.offset + Math.sqrt(state.noiseVariance) * random.normal();
      }
    },
    statistics: {
      misfit,
      λ: (s) => s.rate,
      L: (s) => sum(s.q),
      'σε²': (s) => squash(s.noiseVariance),
      'σh²': (s) => squash(s.waveletVariance),
      'offset²': (s) => squash(s.offset ** 2),
      '‖s‖²': (s) => squash(squaredNorm(s.wavelet)),
      '‖s‖²/σh²': (s) => squash(squaredNorm(s.wavelet) / s.waveletVariance),
      '‖x‖²': (s) => squash(squaredNorm(s.x)),
      'cos 2θ': (s) => Math.cos(2 * s.turn.angle),
      'sin 2θ': (s) => Math.sin(2 * s.turn.angle),
      τ: (s) => s.turn.delay,
      'τ²': (s) => s.turn.delay ** 2,
      'cos 2πτ': (s) => Math.cos(2 * Math.PI * s.turn.delay),
      'first site': (s) => s.q[0],
      'last site': (s) => s.q.at(-1),
      'τ × the ends': (s) => s.turn.delay * (s.q[0] - s.q.at(-1)),
    },
  };
}

const LOW_NOISE = { fixed: { ...BLIND, noiseVariance: 0.05 } };

function loneTurnMove({ observation }, { redrawUnobserved }) {
  const data = new TurnedData(observation);
  const conditional = new SpikeConditional(data.unturned);
  const move = createTurnMove(data, conditional, false);
  return (state, random) => {
    const basis = redrawUnobserved ? state : { ...state, x: state.x.map(() => 0) };
    data.complete(basis, state.turn, random);
    data.turnBack(state.turn);
    conditional.update(state);
    move(state, state.turn, 0.6, random);
    tradeDelayForShift(state, state.turn, random);
  };
}

export function describeConstantPhase(chains) {
  describe("the constant-phase model passes Geweke's test", () => {
    const cases = [
      ['3-tuple', OPEN, fullRecipe('ktuple', 3, null), {}],
      ['marginal, with a floor', ZERO, fullRecipe('marginal', 1, null), { noiseFloor: 0.4 }],
      ['the angle held', ZERO, fullRecipe('hybrid', 1, null), { fixed: { ...BLIND, angle: 1 } }],
    ];
    for (const [name, shape, recipe, options] of cases) {
      test(`${name}: ${describeShape(shape)}`, (context) => {
        const joint = jointModel(shape, options);
        const iterate = createIteration(joint.model, recipe);
        const controls = { noiseFloor: options.noiseFloor ?? 0, phaseStep: 0.8 };
        const kernel = (state, random) => iterate(state, controls, random);
        assertPassesGeweke(context, { ...joint, kernel }, { chains });
      });
    }

    const effort = { chains: 3 * chains, steps: 8 };
    test('the moves of angle and delay alone', (context) => {
      const joint = jointModel(ZERO, LOW_NOISE);
      const kernel = loneTurnMove(joint.model, { redrawUnobserved: true });
      assertPassesGeweke(context, { ...joint, kernel }, effort);
    });
    test('but not with the unobserved samples filled by noise alone', (context) => {
      const joint = jointModel(ZERO, LOW_NOISE);
      const kernel = loneTurnMove(joint.model, { redrawUnobserved: false });
      assertFailsGeweke(context, { ...joint, kernel }, effort);
    });
  });
}
