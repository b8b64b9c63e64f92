import { fft, nextPowerOfTwo } from '../numerics/fft.ts';
import { remembering } from '../numerics/remembering.ts';
import { indexOfPeak } from '../numerics/vectors.ts';

/** A trapezoid's corners, in cycles a sample: it rises between the first two, falls between the last. */
export type Band = [number, number, number, number];

/** 26 dB below its peak, a wavelet's spectrum says little of the reflectivity. */
const EDGE_LEVEL = 0.05;
const BINS = 1024;

/** The frequencies around the wavelet's peak at which it is strong enough to constrain x. */
export function waveletBand(wavelet: Float64Array): Band {
  const re = new Float64Array(nextPowerOfTwo(Math.max(BINS, wavelet.length)));
  const im = new Float64Array(re.length);
  re.set(wavelet);
  fft(re, im);
  const amplitude = re.slice(0, re.length / 2 + 1).map((real, bin) => Math.hypot(real, im[bin]));
  return bandAbove(amplitude, EDGE_LEVEL * amplitude[indexOfPeak(amplitude)]);
}

/** The frequencies about the peak of a spectrum, from DC to Nyquist, at which it is above a level. */
export function bandAbove(amplitude: Float64Array, level: number): Band {
  const size = 2 * (amplitude.length - 1);
  const peak = indexOfPeak(amplitude);
  let low = peak;
  let high = peak;
  while (amplitude[low - 1] > level) low--;
  while (amplitude[high + 1] > level) high++;
  // Impedance is a running sum, so the band must keep clear of DC whatever the wavelet does.
  const lowCut = Math.max(low, high / 16, 1) / size;
  const highCut = Math.max(high / size, 3 * lowCut);
  return [lowCut, 2 * lowCut, 0.85 * highCut, highCut];
}

export function bandInHertz(band: Iterable<number>, dt: number): number[] {
  return Array.from(band, (corner) => Number((corner / dt).toPrecision(3)));
}

export function bandGain([lowCut, lowPass, highPass, highCut]: Band, frequency: number): number {
  const rising = (frequency - lowCut) / (lowPass - lowCut);
  const falling = (highCut - frequency) / (highCut - highPass);
  return Math.max(0, Math.min(1, rising, falling));
}

export interface Filtered {
  bandlimited: Float64Array;
  /** Twice the band-limited running sum: log impedance, where x is a reflection coefficient. */
  impedance: Float64Array;
}

/** The band's gain, with power tilted as frequency to the power `blueing` about its middle. */
export function tiltedGain(band: Band, blueing: number, frequency: number): number {
  const gain = bandGain(band, Math.abs(frequency));
  return gain && gain * (Math.abs(frequency) / Math.sqrt(band[1] * band[2])) ** (blueing / 2);
}

/** The ramps ring for about a period of their width, and must not wrap round. */
export function paddedLength(band: Band, length: number): number {
  return length + Math.min(length, Math.ceil(2 / band[0]));
}

/**
 * The trapezoid rule's running sum has gain 1/(2i·tan(ω/2)). One real gain gives both outputs:
 * the band-limited series as the real part and the impedance as the imaginary part.
 */
const jointGains = remembering((size: number, blueing: number, ...band: Band) =>
  Float64Array.from({ length: size }, (_, bin) => {
    const frequency = (bin > size / 2 ? bin - size : bin) / size;
    const tilted = tiltedGain(band, blueing, frequency);
    return tilted && tilted * (1 + 1 / Math.tan(Math.PI * frequency));
  }),
);

export function filterInBand(x: Float64Array, band: Band, blueing = 0): Filtered {
  const size = nextPowerOfTwo(paddedLength(band, x.length));
  const gains = jointGains(size, blueing, ...band);
  const re = new Float64Array(size);
  const im = new Float64Array(size);
  re.set(x);
  fft(re, im);
  for (let bin = 0; bin < size; bin++) {
    re[bin] *= gains[bin];
    im[bin] *= gains[bin];
  }
  fft(re, im, true);
  return { bandlimited: re.subarray(0, x.length), impedance: im.subarray(0, x.length) };
}
