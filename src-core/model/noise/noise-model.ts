import type { ByTime } from '../../signal/by-time.ts';
import type { Centred, InverseGamma, Law } from '../law.ts';

/** Independent noise of variance σε², about a constant offset. */
export interface NoisePart {
  variance: Law<InverseGamma>;
  /** How far below the data σε² may fall once the warm-up is over, in dB; null for no limit. */
  floorDb: number | null;
  offset: Law<Centred>;
}

/** What the user holds, in the sampler's units. */
export interface HeldNoise {
  variance?: number;
  offset?: number;
}

/** What a line's traces show. Spectra are of traces divided by their gain, and so are the variances. */
export interface NoiseEvidence {
  total: ByTime;
  /** For each row, how much data lies behind it. */
  weights: Float64Array;
  /** What neighbouring traces do not share, if the traces are neighbours. */
  lateral?: ByTime;
  /** For each row, the variance that the user holds. */
  held?: Float64Array;
}

export interface NoiseSpectrum {
  source: 'neighbours' | 'assumed' | 'held';
  power: ByTime;
}

/** One account of the noise. `NOISE_MODELS`, in the settings, names each. */
export interface NoiseModel {
  /** For a run's details. */
  description: string;
  part(held: HeldNoise): NoisePart;
  /** What the reader of a result should know of it. */
  notes(part: NoisePart): string[];
  /** The random noise by frequency and time. With this the data is whitened, and the wavelet varies. */
  spectrum?(evidence: NoiseEvidence): NoiseSpectrum;
}
