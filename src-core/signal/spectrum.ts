import { remembering } from '../numerics/remembering.ts';
import { laggedProduct, sum } from '../numerics/vectors.ts';

/** A row of bins for each lag. */
const cosinesFor = remembering((maxLag: number, bins: number) => {
  const cosines = new Float64Array((maxLag + 1) * (bins + 1));
  for (let lag = 0, at = 0; lag <= maxLag; lag++) {
    for (let bin = 0; bin <= bins; bin++) cosines[at++] = Math.cos((Math.PI * bin * lag) / bins);
  }
  return cosines;
});

/** The power spectrum at `bins` + 1 even steps from 0 to Nyquist, smoothed by a Hann lag window. */
export function smoothedPower(data: Float64Array, maxLag: number, bins: number): Float64Array {
  const power = new Float64Array(bins + 1);
  const cosines = cosinesFor(maxLag, bins);
  for (let lag = 0; lag <= maxLag; lag++) {
    const taper = 0.5 + 0.5 * Math.cos((Math.PI * lag) / (maxLag + 1));
    const term = (lag === 0 ? 1 : 2) * taper * laggedProduct(data, data, lag);
    for (let bin = 0; bin <= bins; bin++) power[bin] += term * cosines[lag * (bins + 1) + bin];
  }
  return power.map((value) => Math.max(0, value / data.length));
}

const BINS = 256;

function powerOf(data: Float64Array): Float64Array {
  return smoothedPower(data, Math.min(BINS / 2, Math.ceil(data.length / 8)), BINS);
}

/** In cycles a sample. */
function meanFrequency(weights: Float64Array): number {
  return sum(weights.map((weight, bin) => weight * bin)) / sum(weights) / (2 * BINS);
}

/** In cycles a sample. Weighing by the power's square keeps white noise from pulling it up. */
export function dominantFrequency(data: Float64Array): number {
  return meanFrequency(powerOf(data).map((power) => power * power));
}

/**
 * The f₀ for which a rotation by θ(1 − f/f₀) changes the signal least: Σf²S / ΣfS. White noise is kept
 * out of S by scaling down whatever is weaker than the mean.
 */
export function pivotFrequency(data: Float64Array): number {
  const power = powerOf(data);
  const level = sum(power) / power.length;
  return meanFrequency(power.map((value, bin) => bin * value * Math.min(1, value / level)));
}

/** The zero-phase wavelet with the data's amplitude spectrum, centred, at an arbitrary scale. */
export function statisticalWavelet(data: Float64Array, taps: number): Float64Array {
  const bins = 4 * taps;
  const amplitude = smoothedPower(data, taps, bins).map(Math.sqrt);
  const centre = Math.floor(taps / 2);
  return Float64Array.from({ length: taps }, (_, tap) => {
    const lag = tap - centre;
    let value = 0;
    amplitude.forEach((height, bin) => {
      value += (bin % bins === 0 ? 0.5 : 1) * height * Math.cos((Math.PI * bin * lag) / bins);
    });
    return value * Math.cos((0.5 * Math.PI * lag) / (centre + 1));
  });
}
