import { remembering } from '../numerics/remembering.ts';
import { sum } from '../numerics/vectors.ts';
import { rowsOf } from './by-time.ts';

/** Three running means in a row are within a few per cent of a Gaussian, at a cost free of its width. */
const PASSES = 3;

/** The mean of the 2·radius + 1 values about each of those from `first` up to `end`, which must all exist. */
function runningMean(
  from: Float64Array,
  to: Float64Array,
  radius: number,
  first: number,
  end: number,
): void {
  const share = 1 / (2 * radius + 1);
  let total = 0;
  for (let n = first - radius; n < first + radius; n++) total += from[n];
  for (let n = first; n < end; n++) {
    total += from[n + radius];
    to[n] = total * share;
    total -= from[n - radius];
  }
}

/** A Gaussian running mean with this sd in samples. Beyond the ends the values count as 0. */
export function smoothed(values: Float64Array, sd: number): Float64Array {
  // A box of 2r + 1 has variance r(r + 1)/3.
  const radius = Math.round(Math.sqrt(sd * sd + 0.25) - 0.5);
  const margin = radius + Math.min(values.length, (PASSES - 1) * radius);
  const length = values.length + 2 * margin;
  const buffers = rowsOf(2, length);
  buffers[0].set(values, margin);
  for (let pass = 0; pass < PASSES; pass++)
    runningMean(buffers[pass % 2], buffers[1 - (pass % 2)], radius, radius, length - radius);
  return buffers[PASSES % 2].subarray(margin, length - margin);
}

/** Less than this share of a running mean's weight is rounding, not data. */
const LEAST_WEIGHT = 1e-6;

/** The weight about each sample of so many series that lack none. */
const fullWeights = remembering((length: number, series: number, sd: number) =>
  smoothed(new Float64Array(length).fill(series), sd),
);

/** The mean square about each sample, over all the series and all that is not NaN; NaN if nothing is near. */
export function localPower(series: Float64Array[], sd: number): Float64Array {
  const [squares, counts] = rowsOf(2, series[0].length);
  let counted = 0;
  for (const values of series) counted += addSquares(values, squares, counts);
  const weights =
    counted === series.length * counts.length
      ? fullWeights(counts.length, series.length, sd)
      : smoothed(counts, sd);
  return overWeights(smoothed(squares, sd), weights);
}

/** Gives how many values were not NaN. */
function addSquares(values: Float64Array, squares: Float64Array, counts: Float64Array): number {
  let counted = 0;
  for (let n = 0; n < values.length; n++) {
    if (Number.isNaN(values[n])) continue;
    squares[n] += values[n] * values[n];
    counts[n]++;
    counted++;
  }
  return counted;
}

function overWeights(power: Float64Array, weights: Float64Array): Float64Array {
  for (let n = 0; n < power.length; n++) {
    power[n] = weights[n] > LEAST_WEIGHT ? Math.max(0, power[n]) / weights[n] : NaN;
  }
  return power;
}

const gaussian = remembering((sd: number, reach: number) =>
  Float64Array.from({ length: reach + 1 }, (_, lag) => Math.exp(-0.5 * (lag / sd) ** 2)),
);

/** A Gaussian running mean along a spectrum from DC to Nyquist, which is even about both. */
export function smoothedSpectrum(spectrum: Float64Array, sd: number): Float64Array {
  const last = spectrum.length - 1;
  const reach = Math.min(last, Math.ceil(3 * sd));
  const weights = gaussian(sd, reach);
  const total = 2 * sum(weights) - 1;
  const smooth = spectrum.slice();
  for (let bin = 0; bin <= last; bin++) {
    let near = spectrum[bin];
    for (let lag = 1; lag <= reach; lag++) {
      near +=
        weights[lag] *
        (spectrum[Math.abs(bin - lag)] + spectrum[last - Math.abs(last - bin - lag)]);
    }
    smooth[bin] = near / total;
  }
  return smooth;
}
