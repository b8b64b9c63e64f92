/** Between a symmetric wavelet and its amplitude spectrum at even steps from DC to Nyquist. */
import { remembering } from '../numerics/remembering.ts';

/** cos(π·bin·lag/last), with a row of bins from 0 to `last` for each lag from 0 to `most`. */
const cosinesFor = remembering((last: number, most: number) =>
  Float64Array.from({ length: (most + 1) * (last + 1) }, (_, at) => {
    const [lag, bin] = [Math.floor(at / (last + 1)), at % (last + 1)];
    return Math.cos((Math.PI * ((bin * lag) % (2 * last))) / last);
  }),
);

/** The outer half of each side is tapered, so that cutting it off does not ripple the spectrum. */
export function zeroPhaseWavelet(amplitude: Float64Array, taps: number): Float64Array {
  const last = amplitude.length - 1;
  const half = (taps - 1) / 2;
  const most = Math.min(half, last);
  const cosines = cosinesFor(last, most);
  const wavelet = new Float64Array(taps);
  for (let lag = 0, row = 0; lag <= most; lag++, row += last + 1) {
    let total = (amplitude[0] + amplitude[last] * cosines[row + last]) / 2;
    for (let bin = 1; bin < last; bin++) total += amplitude[bin] * cosines[row + bin];
    const taper = Math.sin((Math.PI / 2) * Math.min(1, 2 - (2 * lag) / (half + 1))) ** 2;
    wavelet[half - lag] = wavelet[half + lag] = (taper * total) / last;
  }
  return wavelet;
}

/** It is real, and negative where the wavelet reverses a frequency. */
export function symmetricSpectrum(wavelet: Float64Array, bins: number): Float64Array {
  const half = (wavelet.length - 1) / 2;
  const cosines = cosinesFor(bins - 1, half);
  const spectrum = new Float64Array(bins).fill(wavelet[half]);
  for (let lag = 1; lag <= half; lag++) {
    const twice = 2 * wavelet[half + lag];
    for (let bin = 0; bin < bins; bin++) spectrum[bin] += twice * cosines[lag * bins + bin];
  }
  return spectrum;
}
