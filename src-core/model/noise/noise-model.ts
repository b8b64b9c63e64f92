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

/** One account of the noise. `NOISE_MODELS`, in the settings, names each. */
export interface NoiseModel {
  /** For a run's details. */
  description: string;
  part(held: HeldNoise): NoisePart;
  /** What the reader of a result should know of it. */
  notes(part: NoisePart): string[];
}
