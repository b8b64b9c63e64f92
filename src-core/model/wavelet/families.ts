import type { InverseGamma, Law } from '../law.ts';
import { constantPhaseWavelet } from './constant-phase.ts';
import { freeWavelet } from './free.ts';

export const WAVELET_FAMILIES = { free: freeWavelet, 'constant-phase': constantPhaseWavelet };

export type FamilyName = keyof typeof WAVELET_FAMILIES;

/** The wavelet's free values are N(0, σh²). */
export interface WaveletPart {
  family: FamilyName;
  variance: Law<InverseGamma>;
  /** A wavelet that is not drawn. Holding a constant-phase one holds its rotation too. */
  held?: Float64Array;
  /** A constant phase that is held, in radians. */
  heldAngle?: number;
  /**
   * Where the data is cut into segments, in each of which a constant-phase wavelet has a delay of its
   * own. No spike stands on the P sites before a cut, whose wavelets would straddle it.
   */
  cuts?: number[];
}

/** With the paper's prior on σh², unless that is held. */
export function waveletPart(family: FamilyName, heldVariance?: number): WaveletPart {
  return { family, variance: { prior: { shape: 1, scale: 1 }, held: heldVariance } };
}
