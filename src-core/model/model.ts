import type { NoisePart } from './noise/noise-model.ts';
import type { Observation } from './observation.ts';
import type { ReflectivityPart } from './reflectivity/bernoulli-gaussian.ts';
import { WAVELET_FAMILIES, type WaveletPart } from './wavelet/families.ts';

/**
 * z = x ∗ h + offset + noise, as the samplers take it: the data, and a part for each unknown. It is
 * plain data in the sampler's units, in which z has an RMS of 1.
 */
export interface Model {
  observation: Observation;
  wavelet: WaveletPart;
  noise: NoisePart;
  reflectivity: ReflectivityPart;
}

/** How many sites may have a spike. */
export function usableSites({ observation, wavelet: { cuts = [] } }: Model): number {
  return observation.sites - cuts.length * (observation.taps - 1);
}

/** How many of the wavelet's values are drawn. */
export function waveletDimension({ observation, wavelet }: Model): number {
  return wavelet.held ? 0 : WAVELET_FAMILIES[wavelet.family].dimension(observation.taps);
}

/** The length of the wavelet as it is reported, with any tails. */
export function reportedTaps({ observation: { taps }, wavelet }: Model): number {
  return taps + 2 * WAVELET_FAMILIES[wavelet.family].tail(taps);
}
