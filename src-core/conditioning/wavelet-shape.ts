/** The wavelet's power spectrum by time. Every row has a mean of 1, which is a wavelet of unit norm. */
import { RealFft } from '../numerics/real-fft.ts';
import { mean } from '../numerics/summary.ts';
import { sum } from '../numerics/vectors.ts';
import { mapRows, weightedMean, type ByTime } from '../signal/by-time.ts';
import { smoothedSpectrum } from '../signal/smoothing.ts';

/** 35 dB below its peak, a row's logarithm would follow chance. */
const LEAST_SHARE = 3e-4;
/** In sds of the weights. It keeps a trend from being fitted to one row or two. */
const LEAST_SPREAD = 0.3;
/** Times bins over taps. Finer ripples than a wavelet of that length can have are the rock's. */
const RIPPLE_SD = 1.5;

const withUnitMean = (row: Float64Array): Float64Array => {
  const level = mean(row);
  return row.map((value) => (level > 0 ? value / level : 1));
};

/**
 * The signal's spectrum, with the rock's ripples smoothed out. Absorption makes its logarithm fall
 * steadily with time, so each row is a straight line fitted to those about it, by their `weights`.
 */
export function measuredShape(
  signal: ByTime,
  weights: Float64Array,
  { taps, sd }: { taps: number; sd: number },
): ByTime {
  const logs = signal.rows.map((row) => {
    const shape = withUnitMean(row);
    const least = LEAST_SHARE * Math.max(...shape);
    return shape.map((value) => Math.log(value + least));
  });
  const width = sd / signal.step;
  return mapRows(signal, (row, own) => {
    // The tails fall only exponentially, so that a row far from any signal takes the nearest.
    const near = weights.map(
      (weight, k) =>
        (weight + Number.MIN_VALUE ** 0.25) / Math.cosh(((k - own) * Math.PI) / (2 * width)),
    );
    const total = sum(near);
    const centre = sum(near.map((weight, k) => weight * k)) / total;
    const spread = sum(near.map((weight, k) => weight * (k - centre) ** 2)) / total;
    const slope =
      Math.max(-width, Math.min(width, own - centre)) / (spread + (LEAST_SPREAD * width) ** 2);
    const line = weightedMean(
      logs,
      near.map((weight, k) => weight * (1 + slope * (k - centre))),
    );
    const amplitude = line.map((value) => Math.exp(value / 2));
    const smooth = smoothedSpectrum(amplitude, (RIPPLE_SD * row.length) / taps);
    return withUnitMean(smooth.map((value) => value * value));
  });
}

/** That of a known wavelet, the same at all times. */
export function knownShape(like: ByTime, wavelet: ArrayLike<number>): ByTime {
  const fft = new RealFft(2 * (like.rows[0].length - 1));
  const wrapped = new Float64Array(fft.length);
  for (let tap = 0; tap < wavelet.length; tap++) wrapped[tap % fft.length] += wavelet[tap];
  const spectrum = fft.emptySpectrum();
  fft.forward(wrapped, spectrum);
  const shape = withUnitMean(spectrum.re.map((real, bin) => real ** 2 + spectrum.im[bin] ** 2));
  return mapRows(like, () => shape);
}
