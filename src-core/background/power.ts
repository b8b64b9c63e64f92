import { nextPowerOfTwo } from '../numerics/fft.ts';
import { RealFft } from '../numerics/real-fft.ts';
import { mean } from '../numerics/summary.ts';

/** The frequency of a bin of a spectrum from DC to Nyquist, in cycles a sample. */
export const frequencyAt = (bin: number, { length }: ArrayLike<number>): number =>
  bin / (2 * (length - 1));

/**
 * The mean power of some series from DC to Nyquist, over Hann frames of `frame` samples or fewer.
 * NaN counts as missing. White noise gives its variance at each bin.
 */
export function meanPower(series: Float64Array[], frame: number): Float64Array {
  const fft = new RealFft(nextPowerOfTwo(4 * frame));
  const spectrum = fft.emptySpectrum();
  const power = new Float64Array(spectrum.re.length);
  let energy = 0;
  for (const values of series) {
    const length = Math.min(frame, values.length);
    const hops = Math.ceil((2 * (values.length - length)) / length);
    for (let hop = 0; hop <= hops; hop++) {
      const first = hop && Math.round((hop * (values.length - length)) / hops);
      const tapered = values.slice(first, first + length).map((value, n) => {
        if (Number.isNaN(value)) return 0;
        const taper = Math.sin((Math.PI * (n + 0.5)) / length) ** 2;
        energy += taper * taper;
        return taper * value;
      });
      fft.forward(tapered, spectrum);
      spectrum.re.forEach((real, bin) => (power[bin] += real ** 2 + spectrum.im[bin] ** 2));
    }
  }
  return power.map((total) => total / energy || 0);
}

/** The power spectrum of a wavelet brought to unit norm, on as many bins as `like` has. */
export function waveletPower(wavelet: number[], like: Float64Array): Float64Array {
  const fft = new RealFft(2 * (like.length - 1));
  const wrapped = new Float64Array(fft.length);
  wavelet.forEach((value, tap) => (wrapped[tap % fft.length] += value));
  const spectrum = fft.emptySpectrum();
  fft.forward(wrapped, spectrum);
  return withUnitMean(spectrum.re.map((real, bin) => real ** 2 + spectrum.im[bin] ** 2));
}

export function withUnitMean(power: Float64Array): Float64Array {
  const level = mean(power);
  return power.map((value) => value / level || 0);
}
