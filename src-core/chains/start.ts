import type { Model, State } from '../model/model.ts';
import { symmetricBasis } from '../model/wavelet/rotation.ts';
import { rotatePhase } from '../numerics/analytic-signal.ts';
import { drawInverseGamma } from '../numerics/distributions.ts';
import type { Random } from '../numerics/random.ts';
import { laggedProduct, norm, scaleInPlace, squaredNorm } from '../numerics/vectors.ts';
import { statisticalWavelet } from '../signal/spectrum.ts';

const STARTING_RATE = 0.1;
const STARTING_NOISE_VARIANCE = 0.1;

/** The paper's start: no spikes, an impulse for a wavelet, and variances drawn from IG(1, 1). */
export function paperStart(model: Model, random: Random): State {
  const wavelet = new Float64Array(model.observation.taps);
  wavelet[Math.floor(wavelet.length / 2)] = 1;
  return emptyState(model, {
    wavelet,
    spikeVariance: 1,
    noiseVariance: drawInverseGamma(random, 1, 1),
    waveletVariance: drawInverseGamma(random, 1, 1),
  });
}

/**
 * No spikes, and the statistical wavelet turned by an angle that the chains spread over 180°.
 * Phase mixes slowly, so chains that all began at one phase would agree for that reason alone.
 */
export function dispersedStart(model: Model, chain: number, chains: number): State {
  const { taps } = model.observation;
  const angle = Math.PI * ((chain + 0.5) / chains - 0.5);
  const wavelet = model.fixed.wavelet?.slice() ?? startingWavelet(model, angle);
  // Data of unit power has λ·σx²·‖h‖² near 1.
  const spikeEnergy = 1 / (model.fixed.rate ?? STARTING_RATE);
  scaleInPlace(wavelet, Math.sqrt(spikeEnergy) / norm(wavelet));
  return emptyState(model, {
    wavelet,
    turn: model.constantPhase ? { angle: model.fixed.angle ?? angle, delay: 0 } : undefined,
    spikeVariance: spikeEnergy,
    noiseVariance: STARTING_NOISE_VARIANCE,
    waveletVariance: squaredNorm(wavelet) / taps,
  });
}

function startingWavelet({ observation, constantPhase }: Model, angle: number): Float64Array {
  const zeroPhase = statisticalWavelet(observation.data, observation.taps);
  return constantPhase ? nearestSymmetric(zeroPhase) : rotatePhase(zeroPhase, angle);
}

function nearestSymmetric(wavelet: Float64Array): Float64Array {
  const basis = symmetricBasis(wavelet.length);
  const coordinates = basis.map((vector) => laggedProduct(vector, wavelet, 0));
  return wavelet.map((_, tap) =>
    basis.reduce((sum, vector, i) => sum + coordinates[i] * vector[tap], 0),
  );
}

function emptyState(
  { observation, fixed, cuts }: Model,
  start: Omit<State, 'q' | 'x' | 'rate' | 'offset'>,
): State {
  const { turn } = start;
  return {
    q: new Uint8Array(observation.sites),
    x: new Float64Array(observation.sites),
    wavelet: (fixed.wavelet ?? start.wavelet).slice(),
    turn,
    laterTurns: turn && cuts?.map(() => ({ ...turn })),
    rate: fixed.rate ?? STARTING_RATE,
    noiseVariance: fixed.noiseVariance ?? start.noiseVariance,
    spikeVariance: fixed.spikeVariance ?? start.spikeVariance,
    waveletVariance: fixed.waveletVariance ?? start.waveletVariance,
    offset: fixed.offset ?? 0,
  };
}
