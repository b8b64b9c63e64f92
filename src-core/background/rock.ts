/** Rock and its smoothed copy, by frequency. Frequencies are in cycles a sample. */
import { smoothed } from '../signal/smoothing.ts';

/** The gain of a Gaussian filter that passes half the amplitude at `band`. */
export const lowPassGain = (frequency: number, band: number): number =>
  2 ** -((frequency / band) ** 2);

/** Applies that filter. */
export function lowPassed(values: Float64Array, band: number): Float64Array {
  const [ones, sd] = [values.map(() => 1), Math.sqrt(Math.LN2 / 2) / (Math.PI * band)];
  const weights = smoothed(ones, sd);
  return smoothed(values, sd).map((total, n) => total / weights[n]);
}

/** The power of reflection coefficients, for each unit of the square of a calibration's `contrast`. */
export const powerAContrast = (frequency: number): number => (Math.PI ** 2 * frequency) / 2;

/** ½ Δ ln Z with Δ centred, and 0 at the two ends. */
export function reflectivityOf(logImpedance: Float64Array): Float64Array {
  const last = logImpedance.length - 1;
  return logImpedance.map((_, n) =>
    n === 0 || n === last ? 0 : (logImpedance[n + 1] - logImpedance[n - 1]) / 4,
  );
}

/** A centred difference loses the Nyquist frequency. This keeps its inverse no larger than a plain sum's. */
const NYQUIST_DAMPING = 0.05;

/** The gain that undoes `reflectivityOf`, 2 / sin ω, damped. Its phase is −90°. */
export function summingGain(frequency: number): number {
  const kept = Math.cos(Math.PI * frequency) ** 2;
  const restored = ((1 + NYQUIST_DAMPING) * kept) / (kept * kept + NYQUIST_DAMPING);
  return frequency && restored / Math.tan(Math.PI * frequency);
}
