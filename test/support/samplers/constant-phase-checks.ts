/** Geweke's test of the constant-phase model, whose data is made here by a plain DFT. */
import { describe, test } from 'node:test';
import { observe } from '../../../src-core/model/observation.ts';
import { MAX_DELAY, symmetricBasis } from '../../../src-core/model/wavelet/rotation.ts';
import { convolve, squaredNorm, sum } from '../../../src-core/numerics/vectors.ts';
import { createRotationMove } from '../../../src-core/samplers/constant-phase/rotation-move.ts';
import { Segment, tradeDelayForShift } from '../../../src-core/samplers/constant-phase/segment.ts';
import { createIteration } from '../../../src-core/samplers/create-iteration.ts';
import { fullRecipe } from '../../../src-core/samplers/recipe.ts';
import { assertFailsGeweke, assertPassesGeweke } from '../geweke.ts';
import { BLIND, drawState, jointModel as plainModel, squash, TEST_PRIORS } from './joint-model.ts';
import { modelOf } from './models.ts';
import { describeShape, layout } from './problems.ts';

/** Every segment here has 9 to 16 samples, and so lies on a circle of 16. */
const CIRCLE = 16;
const OPEN = { sites: 9, taps: 7, boundary: 'open' };
const ZERO = { sites: 7, taps: 9, boundary: 'zero', holes: [[6, 8]] };
const CUT = { sites: 20, taps: 7, boundary: 'zero', holes: [[11, 15]], cuts: [14] };

const rotationsOf = ({ rotation, laterRotations }) => [rotation, ...laterRotations];

function onCircle(plain, { angle, delay }) {
  const response = Array.from({ length: CIRCLE }, (_, n) => {
    let value = 1 + (-1) ** n;
    for (let bin = 1; bin < CIRCLE / 2; bin++) {
      value += 2 * Math.cos(((2 * Math.PI * bin) / CIRCLE) * (n - delay) + angle);
    }
    return value / CIRCLE;
  });
  return plain.map((_, n) =>
    plain.reduce((total, value, m) => total + value * response[(n - m + CIRCLE) % CIRCLE], 0),
  );
}

/** The spectral engine's smallest circle has 32 samples, and changes sign each time round. */
function onOddCircle(plain, { angle, delay }) {
  const response = Array.from({ length: 2 * plain.length }, (_, index) => {
    const time = index - plain.length - delay;
    let value = 0;
    for (let step = 1; step < 32; step += 2)
      value += Math.cos((Math.PI * step * time) / 32 + angle);
    return value / 16;
  });
  return plain.map((_, n) =>
    plain.reduce((total, value, m) => total + value * response[n - m + plain.length], 0),
  );
}

const inCycles = (sampler, k, more) => ({
  ...fullRecipe(sampler, k, null),
  engine: { name: 'spectral', cycles: 2, sweeps: 2, ...more },
});

/** Half of its sweeps are those that carry the spikes to another λ. */
const WALKING = inCycles('hybrid', 1, { cycles: 4, sweeps: 1, walksRate: true });

function jointModel(shape, { fixed = BLIND, noiseFloor = 0 }, rotated = onCircle) {
  const { taps, cuts = [] } = shape;
  const { samples, reaches } = layout(shape);
  const observation = observe(samples, taps, shape.boundary);
  const model = modelOf(observation, TEST_PRIORS, fixed, { family: 'constant-phase', cuts });
  const basis = symmetricBasis(taps);
  function signalOf(state) {
    const plain = convolve(state.x, state.wavelet);
    return [0, ...cuts].flatMap((start, i) => [
      ...rotated(plain.slice(start, cuts[i]), rotationsOf(state)[i]),
    ]);
  }
  function misfit(state) {
    const signal = signalOf(state);
    const squares = reaches.map((n) => (observation.data[n] - signal[n] - state.offset) ** 2);
    return squash(sum(squares) / reaches.length / state.noiseVariance);
  }
  return {
    model,
    drawPrior(random) {
      const state = drawState({ observation, priors: TEST_PRIORS, fixed }, random, noiseFloor);
      const coordinates = state.wavelet;
      state.wavelet = coordinates.map((_, tap) =>
        sum(basis.map((b, i) => b[tap] * coordinates[i])),
      );
      for (const cut of cuts)
        for (const values of [state.q, state.x]) values.fill(0, cut - taps + 1, cut);
      const angle = fixed.angle ?? 2 * Math.PI * random.uniform();
      const drawRotation = () => ({ angle, delay: MAX_DELAY * (2 * random.uniform() - 1) });
      return { ...state, rotation: drawRotation(), laterRotations: cuts.map(drawRotation) };
    },
    drawData(state, random) {
      const signal = signalOf(state);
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
      'cos 2θ': (s) => Math.cos(2 * s.rotation.angle),
      'sin 2θ': (s) => Math.sin(2 * s.rotation.angle),
      'the angles apart': (s) => Math.abs(s.rotation.angle - rotationsOf(s).at(-1).angle),
      τ: (s) => s.rotation.delay,
      'τ²': (s) => s.rotation.delay ** 2,
      'the first τ × the last': (s) => s.rotation.delay * rotationsOf(s).at(-1).delay,
      'cos 2πτ': (s) => Math.cos(2 * Math.PI * s.rotation.delay),
      'first site': (s) => s.q[0],
      'last site': (s) => s.q.at(-1),
      'τ × the ends': (s) => s.rotation.delay * (s.q[0] - s.q.at(-1)),
    },
  };
}

const LOW_NOISE = { fixed: { ...BLIND, noiseVariance: 0.05 } };

function loneRotationMove({ observation, wavelet: { cuts } }, { plantError }) {
  const { length } = observation.data;
  const unrotated = observe(new Float64Array(length), observation.taps, 'zero');
  const segments = [0, ...cuts].map(
    (start, i) => new Segment(observation, unrotated, start, cuts[i] ?? length),
  );
  const move = createRotationMove(segments, false);
  return (state, random) => {
    const views = segments.map((segment, i) => segment.view(state, rotationsOf(state)[i]));
    views.forEach((view, i) =>
      segments[i].prepare(plantError ? { ...view, x: view.x.map(() => 0) } : view, random),
    );
    move(views, 0.6, random);
    for (const view of views) tradeDelayForShift(view, random);
  };
}

/** With `few`, each engine faces a few cases, and the rest are left to the long suite. */
export function describeConstantPhase(chains, { few = false } = {}) {
  describe("the constant-phase model passes Geweke's test", () => {
    const held = { fixed: { ...BLIND, angle: 1 } };
    const cases = [
      ['marginal, with a floor', ZERO, fullRecipe('marginal', 1, null), { noiseFloor: 0.4 }],
      ['two segments', CUT, fullRecipe('ktuple', 3, null), {}],
      ['spectral engine, two segments', CUT, inCycles('hybrid', 1), { noiseFloor: 0.4 }],
      ['spectral engine, the angle held', ZERO, inCycles('ktuple', 2), held],
      ['spectral engine, λ walking', CUT, WALKING, {}],
    ];
    const more = [
      ['3-tuple', OPEN, fullRecipe('ktuple', 3, null), {}],
      ['the angle held', ZERO, fullRecipe('hybrid', 1, null), held],
      ['spectral engine, single sites', OPEN, inCycles('hybrid', 1), {}],
      ['spectral engine, 3-tuples', CUT, inCycles('ktuple', 3), {}],
      ['spectral engine, little noise', ZERO, inCycles('hybrid', 1), LOW_NOISE],
      ['spectral engine, λ walking with little noise', OPEN, WALKING, LOW_NOISE],
    ];
    for (const [name, shape, recipe, options] of few ? cases : [...cases, ...more]) {
      test(`${name}: ${describeShape(shape)}`, (context) => {
        const joint = jointModel(
          shape,
          options,
          recipe.engine.name === 'spectral' ? onOddCircle : onCircle,
        );
        const iterate = createIteration(joint.model, recipe);
        const controls = { noiseFloor: options.noiseFloor ?? 0, phaseStep: 0.8 };
        const kernel = (state, random) => iterate(state, controls, random);
        assertPassesGeweke(context, { ...joint, kernel }, { chains });
      });
    }

    for (const k of [1, 3]) {
      test(`spectral engine with a known wavelet, across their lanes, at K = ${k}`, (context) => {
        const shape = { sites: 60, taps: 4, boundary: 'open', holes: [[20, 26]] };
        const fixed = { wavelet: Float64Array.of(0.5, 1, -0.7, 0.2), waveletVariance: 1 };
        const joint = plainModel(shape, { fixed });
        const iterate = createIteration(joint.model, inCycles('ktuple', k));
        const kernel = (state, random) => iterate(state, { noiseFloor: 0 }, random);
        assertPassesGeweke(context, { ...joint, kernel }, { chains });
      });
    }

    const effort = { chains: 3 * chains, steps: 8 };
    test('the moves of angle and delay alone', (context) => {
      const joint = jointModel(CUT, LOW_NOISE);
      const kernel = loneRotationMove(joint.model, { plantError: false });
      assertPassesGeweke(context, { ...joint, kernel }, effort);
    });
    test('but not with the unobserved samples filled by noise alone', (context) => {
      const joint = jointModel(CUT, LOW_NOISE);
      const kernel = loneRotationMove(joint.model, { plantError: true });
      assertFailsGeweke(context, { ...joint, kernel }, effort);
    });
  });
}
