import type { ByTime } from '../signal/by-time.ts';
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
  /** Where the noise has a spectrum. The observation is then of whitened data. */
  whitened?: WhitenedParts;
}

/** A stretch of time on a few whitened traces, as a steady model with a constant-phase wavelet. */
export interface Zone {
  /** Its first sample of the window, and one past its last. */
  first: number;
  end: number;
  model: Model;
  /** The amplitude spectrum that was measured for its wavelet, against noise of variance 1. */
  response: Float64Array;
  /** How much rock it spans, in units of 39 periods: 1.3 s at 30 Hz. */
  rock: number;
}

export interface WhitenedTrace {
  /** The whitened wavelet by sample of the window, for a reflectivity of unit variance. */
  wavelets: ByTime;
  /** Of the spikes, in an iteration. */
  sweeps: number;
}

export interface WhitenedParts {
  /** The zero-phase wavelet that was measured for the middle of the window, at unit norm. */
  nominal: Float64Array;
  /** The signal's mean power. */
  power: number;
  /** The sd of the phase about zero before the data is read, in radians; null to be blind. */
  priorPhaseSd: number | null;
  /** That of the apparent phase of one unit of rock. It falls as the root of the length. */
  rockPhaseSd: number;
  /** Where the wavelet and λ are sampled. A line's traces are given those, and have none. */
  zones: Zone[];
  /** Absent from a line's first stage. */
  trace?: WhitenedTrace;
}

/** The taps of the wavelet that a state holds. */
export function waveletTaps({ observation, wavelet, whitened }: Model): number {
  return (wavelet.held ?? whitened?.nominal)?.length ?? observation.taps;
}

/** Every site that an iteration draws. */
export function sampledSites({ observation, whitened }: Model): number {
  const zones = whitened?.trace ? whitened.zones : [];
  return zones.reduce((sites, { model }) => sites + model.observation.sites, observation.sites);
}

/** How many sites may have a spike. */
export function usableSites({ observation, wavelet: { cuts = [] } }: Model): number {
  return observation.sites - cuts.length * (observation.taps - 1);
}

/** How many of the wavelet's values are drawn. */
export function waveletDimension(model: Model): number {
  const { wavelet } = model;
  return wavelet.held ? 0 : WAVELET_FAMILIES[wavelet.family].dimension(waveletTaps(model));
}

/** The length of the wavelet as it is reported, with any tails. */
export function reportedTaps(model: Model): number {
  const taps = waveletTaps(model);
  return taps + 2 * WAVELET_FAMILIES[model.wavelet.family].tail(taps);
}
