/** Iterations with one faulty twin among their moves, which Geweke's test must catch. */
import { describe, test } from 'node:test';
import { drawInverseGamma } from '../../../src-core/numerics/distributions.ts';
import { drawGig } from '../../../src-core/numerics/gig.ts';
import { convolve, scaleInPlace, squaredNorm, sum } from '../../../src-core/numerics/vectors.ts';
import { SpikeConditional } from '../../../src-core/samplers/algebra/spike-conditional.ts';
import { SpikeFactor } from '../../../src-core/samplers/algebra/spike-factor.ts';
import { WaveletConditional } from '../../../src-core/samplers/algebra/wavelet-conditional.ts';
import { moveHyperparameters } from '../../../src-core/samplers/moves/hyperparameters.ts';
import { createPhaseSlide } from '../../../src-core/samplers/moves/phase.ts';
import { createWindowSweep } from '../../../src-core/samplers/readable/window-sweep.ts';
import { assertFailsGeweke, assertPassesGeweke } from '../geweke.ts';
import { aloneEffort, LOW_NOISE } from './geweke-checks.ts';
import { jointModel } from './joint-model.ts';

/** A rotation or a shift hardly changes the determinant unless the ends of the data cut the wavelet. */
const SHAPE = { sites: 6, taps: 5, boundary: 'open' };

/** ½‖u‖², which is a factor's log evidence without its determinant. */
const quadraticPart = (u) => squaredNorm(u) / 2;

function spikeTwin({ observation }, faulty) {
  const conditional = new SpikeConditional(observation);
  const flipEachSite = (window, random) => {
    for (let site = 0; site < window.width; site++) {
      const dropped = faulty ? Math.sqrt(Math.abs(window.entry(site, site))) : 1;
      if (random.uniform() * (1 + window.oddsAgainstFlip(site) / dropped) < 1) window.flip(site);
    }
  };
  const sweep = createWindowSweep(conditional, flipEachSite, false);
  return (state, random) => {
    conditional.update(state);
    sweep(state, random);
  };
}

function phaseTwin({ observation }, faulty) {
  const conditional = new SpikeConditional(observation);
  const factor = new SpikeFactor(observation.sites);
  const rotation = createPhaseSlide(observation.taps, 0.15);
  const logEvidence = (state, wavelet) => {
    conditional.update(state, wavelet);
    factor.factor(conditional, state.q);
    return faulty ? quadraticPart(factor.u.subarray(0, factor.count)) : factor.logEvidence();
  };
  return (state, random) => {
    const rotated = state.wavelet.slice();
    rotation(state.wavelet, random.normal(), rotated);
    const before = logEvidence(state, state.wavelet);
    if (Math.log(random.uniform()) >= logEvidence(state, rotated) - before) return;
    state.wavelet = rotated;
    factor.drawAmplitudes(random, state.x);
  };
}

function shiftTwin({ observation }, faulty) {
  const conditional = new WaveletConditional(observation);
  const logEvidence = (state, x) => {
    conditional.update(state, x);
    return faulty ? quadraticPart(conditional.u) : conditional.logEvidence();
  };
  return (state, random) => {
    const shift = random.below(7) - 3;
    const rolled = (values) => values.map((_, site) => values.at((site - shift) % values.length));
    const gain = logEvidence(state, rolled(state.x)) - logEvidence(state, state.x);
    if (Math.log(random.uniform()) < gain) [state.q, state.x] = [rolled(state.q), rolled(state.x)];
    conditional.update(state, state.x);
    conditional.draw(random, state.wavelet);
  };
}

function scaleTwin(_, faulty) {
  return ({ q, x, wavelet, spikeVariance, waveletVariance }, random) => {
    // The fault counts P + 2 taps; one too few could leave no proper law to draw from.
    const order = (sum(q) - wavelet.length - Number(faulty)) / 2;
    const [alpha, beta] = [squaredNorm(x) / spikeVariance, squaredNorm(wavelet) / waveletVariance];
    const scale = Math.sqrt(drawGig(random, order, alpha, beta));
    scaleInPlace(x, scale);
    scaleInPlace(wavelet, 1 / scale);
  };
}

function hyperparameterTwin(model, faulty) {
  const { shape, scale } = model.wavelet.variance.prior;
  const count = model.observation.taps - Number(faulty);
  return (state, random) => {
    moveHyperparameters(model, state, convolve(state.x, state.wavelet), 0, random);
    const energy = squaredNorm(state.wavelet);
    state.waveletVariance = drawInverseGamma(random, shape + count / 2, scale + energy / 2);
  };
}

/** In the order of an iteration. */
const TWINS = {
  "a dropped determinant in a spike's flip": spikeTwin,
  'a dropped determinant in the time shift': shiftTwin,
  'a GIG order out by a half': scaleTwin,
  "the paper's shape for σh²": hyperparameterTwin,
};

function subjectWith(fault) {
  const joint = jointModel(SHAPE);
  const moves = Object.entries(TWINS).map(([name, twin]) => twin(joint.model, name === fault));
  return { ...joint, kernel: (state, random) => moves.forEach((move) => move(state, random)) };
}

export function describePlantedErrors(chains) {
  describe("Geweke's test catches planted errors", () => {
    test('the twins pass with no error planted', (context) =>
      assertPassesGeweke(context, subjectWith(null), { chains }));
    for (const fault of Object.keys(TWINS)) {
      test(fault, (context) => assertFailsGeweke(context, subjectWith(fault), { chains }));
    }

    const phaseAlone = (faulty) => {
      const joint = jointModel(SHAPE, LOW_NOISE);
      return { ...joint, kernel: phaseTwin(joint.model, faulty) };
    };
    test("the phase move's twin passes alone", (context) =>
      assertPassesGeweke(context, phaseAlone(false), aloneEffort(chains)));
    test('a dropped determinant in the phase move alone', (context) =>
      assertFailsGeweke(context, phaseAlone(true), aloneEffort(chains)));
  });
}
