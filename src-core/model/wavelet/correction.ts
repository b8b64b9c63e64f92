/**
 * A wavelet that varies with time is the measured spectrum, times a sampled correction that holds at
 * all times, rotated by a sampled phase. A draw is that wavelet for the middle of the window.
 */
import { squaredNorm } from '../../numerics/vectors.ts';
import { symmetricSpectrum } from '../../signal/zero-phase.ts';

export const CORRECTION_BINS = 33;
/** Below this share of its peak a short wavelet's spectrum is mostly the effect of its cut-off ends. */
const WEAK_AMPLITUDE = 0.1;
/** More than 3 dB either way would be the sampler fitting the few traces that it has. */
const MOST_CORRECTION = Math.SQRT2;

export const boundedCorrection = (gain: number): number =>
  Math.max(1 / MOST_CORRECTION, Math.min(MOST_CORRECTION, gain));

/** The correction that makes a draw from the measured wavelet, at even steps from DC to Nyquist. */
export function spectralCorrection(draw: Float64Array, nominal: Float64Array): Float64Array {
  const scale = Math.sqrt(squaredNorm(nominal) / squaredNorm(draw));
  const drawn = symmetricSpectrum(draw, CORRECTION_BINS);
  const measured = symmetricSpectrum(nominal, CORRECTION_BINS);
  const weak = (WEAK_AMPLITUDE * Math.max(...measured)) ** 2;
  return measured.map((own, bin) =>
    boundedCorrection((Math.abs(scale * drawn[bin] * own) + weak) / (own * own + weak)),
  );
}
