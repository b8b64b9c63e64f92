import { fft, nextPowerOfTwo } from './fft.ts';

export interface ComplexArray {
  re: Float64Array;
  im: Float64Array;
}

/** The DFT of the analytic signal of zero-padded `values`: positive frequencies, doubled. */
export function analyticSpectrum(values: ArrayLike<number>): ComplexArray {
  const size = nextPowerOfTwo(4 * values.length);
  const re = new Float64Array(size);
  const im = new Float64Array(size);
  re.set(values);
  fft(re, im);
  for (let bin = 1; bin < size / 2; bin++) {
    re[bin] *= 2;
    im[bin] *= 2;
  }
  re.fill(0, size / 2 + 1);
  im.fill(0, size / 2 + 1);
  return { re, im };
}

/** values + i·Hilbert(values), whose modulus is the envelope. */
export function analyticSignal(values: ArrayLike<number>): ComplexArray {
  const { re, im } = analyticSpectrum(values);
  fft(re, im, true);
  return { re: re.slice(0, values.length), im: im.slice(0, values.length) };
}

/** Adds `angle` radians to the phase at every positive frequency. */
export function rotatePhase(values: ArrayLike<number>, angle: number): Float64Array {
  const { re, im } = analyticSignal(values);
  return re.map((real, i) => real * Math.cos(angle) - im[i] * Math.sin(angle));
}
