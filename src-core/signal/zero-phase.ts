/** Between a symmetric wavelet and its amplitude spectrum at even steps from DC to Nyquist. */

const cosineTables = new Map<number, Float64Array>();

/** cos(πk/last) for a whole period of k. */
function cosinesFor(last: number): Float64Array {
  const table =
    cosineTables.get(last) ??
    Float64Array.from({ length: 2 * last }, (_, k) => Math.cos((Math.PI * k) / last));
  cosineTables.set(last, table);
  return table;
}

/** The outer half of each side is tapered, so that cutting it off does not ripple the spectrum. */
export function zeroPhaseWavelet(amplitude: Float64Array, taps: number): Float64Array {
  const last = amplitude.length - 1;
  const cosines = cosinesFor(last);
  const half = (taps - 1) / 2;
  const wavelet = new Float64Array(taps);
  for (let lag = 0; lag <= Math.min(half, last); lag++) {
    let total = (amplitude[0] + amplitude[last] * cosines[(last * lag) % (2 * last)]) / 2;
    for (let bin = 1; bin < last; bin++)
      total += amplitude[bin] * cosines[(bin * lag) % (2 * last)];
    const taper = Math.sin((Math.PI / 2) * Math.min(1, 2 - (2 * lag) / (half + 1))) ** 2;
    wavelet[half - lag] = wavelet[half + lag] = (taper * total) / last;
  }
  return wavelet;
}

/** It is real, and negative where the wavelet reverses a frequency. */
export function symmetricSpectrum(wavelet: Float64Array, bins: number): Float64Array {
  const cosines = cosinesFor(bins - 1);
  const half = (wavelet.length - 1) / 2;
  const spectrum = new Float64Array(bins).fill(wavelet[half]);
  for (let lag = 1; lag <= half; lag++) {
    const twice = 2 * wavelet[half + lag];
    for (let bin = 0; bin < bins; bin++)
      spectrum[bin] += twice * cosines[(bin * lag) % cosines.length];
  }
  return spectrum;
}
