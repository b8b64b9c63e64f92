import type { Model } from '../model/model.ts';
import { copyState, type State } from '../model/state.ts';
import { WAVELET_FAMILIES } from '../model/wavelet/families.ts';
import { drawInverseGamma } from '../numerics/distributions.ts';
import type { Random } from '../numerics/random.ts';
import { norm, scaleInPlace, squaredNorm } from '../numerics/vectors.ts';
import type { ChainPlan } from '../planning/chain-plan.ts';
import { statisticalWavelet } from '../signal/spectrum.ts';

/** The paper's benchmark, at 10 dB. The warm-up forgets both. */
const STARTING_RATE = 0.1;
const STARTING_NOISE_VARIANCE = 0.1;

export function startingState(plan: ChainPlan, chain: number, random: Random): State {
  const { start, model, chains } = plan;
  if (start === 'paper') return paperStart(model, random);
  return start === 'dispersed' ? dispersedStart(model, chain, chains) : copyState(start);
}

/** The paper's start: no spikes, an impulse for a wavelet, and variances drawn from IG(1, 1). */
function paperStart(model: Model, random: Random): State {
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
 * No spikes, and the statistical wavelet rotated by an angle that the chains spread over 180°.
 * Phase mixes slowly, so chains that all began at one phase would agree for that reason alone.
 */
function dispersedStart(model: Model, chain: number, chains: number): State {
  const { data, taps } = model.observation;
  const { family, held, heldAngle } = model.wavelet;
  const angle = heldAngle ?? Math.PI * ((chain + 0.5) / chains - 0.5);
  const { wavelet, rotation } = WAVELET_FAMILIES[family].rotated(
    held ?? model.whitened?.nominal.slice() ?? statisticalWavelet(data, taps),
    angle,
  );
  // Data of unit power has λ·σx²·‖h‖² near 1.
  const spikeEnergy = 1 / (model.reflectivity.rate.held ?? STARTING_RATE);
  scaleInPlace(wavelet, Math.sqrt(spikeEnergy) / norm(wavelet));
  const zones = model.whitened?.zones.map((zone) => dispersedStart(zone.model, chain, chains));
  return emptyState(model, {
    wavelet,
    rotation,
    zones,
    spikeVariance: spikeEnergy,
    noiseVariance: STARTING_NOISE_VARIANCE,
    waveletVariance: squaredNorm(wavelet) / taps,
  });
}

/** What the model holds replaces what is given here. */
function emptyState(
  { observation, wavelet, noise, reflectivity }: Model,
  start: Omit<State, 'q' | 'x' | 'rate' | 'offset'>,
): State {
  const { rotation } = start;
  return {
    q: new Uint8Array(observation.sites),
    x: new Float64Array(observation.sites),
    wavelet: (wavelet.held ?? start.wavelet).slice(),
    rotation,
    laterRotations: rotation && wavelet.cuts?.map(() => ({ ...rotation })),
    ...(start.zones && { zones: start.zones }),
    rate: reflectivity.rate.held ?? STARTING_RATE,
    noiseVariance: noise.variance.held ?? start.noiseVariance,
    spikeVariance: reflectivity.variance.held ?? start.spikeVariance,
    waveletVariance: wavelet.variance.held ?? start.waveletVariance,
    offset: noise.offset.held ?? 0,
  };
}
