import type { Rotation } from './rotation.ts';

/** A wavelet as a sampler holds it: h itself, or a symmetric wavelet and the rotation that makes h. */
export interface WaveletDraw {
  wavelet: Float64Array;
  rotation?: Rotation;
}

/** The shapes that a wavelet of P + 1 taps may take. */
export interface WaveletFamily {
  /** For a run's details. */
  description: string;
  /** The taps that it has when asked for so many. */
  taps(asked: number): number;
  /** How many free values it has. */
  dimension(taps: number): number;
  /** How many samples are reported beyond each end of the taps. */
  tail(taps: number): number;
  /** How far beyond the taps the data must be padded for it. */
  ringing(taps: number): number;
  /** The member that is nearest to a zero-phase wavelet rotated by an angle, in radians. */
  rotated(zeroPhase: Float64Array, angle: number): WaveletDraw;
  /** The reported sample that is put at time 0. */
  origin(reported: Float64Array): number;
}
