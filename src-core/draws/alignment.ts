/** A blind draw is free in sign, shift and scale; these are undone before draws are compared. */
import { laggedProduct, paddedSlice, scaleInPlace, squaredNorm } from '../numerics/vectors.ts';

/** The aligned draw is h′[k] = h[k + lag]·scale and x′[i] = x[i − lag] / scale. */
export interface Alignment {
  lag: number;
  scale: number;
}

export interface AlignedWavelet extends Alignment {
  /** h′ */
  wavelet: Float64Array;
}

/** The lag, of at most `maxLag`, with the largest |Σ a[i]·b[i + lag]|, and that sum. */
export function bestLag(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  maxLag: number,
): { lag: number; product: number } {
  let best = { lag: 0, product: 0 };
  for (let lag = -maxLag; lag <= maxLag; lag++) {
    const product = laggedProduct(a, b, lag);
    if (Math.abs(product) > Math.abs(best.product)) best = { lag, product };
  }
  return best;
}

/** The sign and shift that best match the reference, and the scale that gives it that norm. */
export function alignTo(reference: Float64Array, wavelet: Float64Array): Alignment {
  const { lag, product } = bestLag(reference, wavelet, wavelet.length - 1);
  const scale = Math.sqrt(squaredNorm(reference) / squaredNorm(wavelet));
  return { lag, scale: product < 0 ? -scale : scale };
}

export function alignWavelet(wavelet: Float64Array, { lag, scale }: Alignment): Float64Array {
  const aligned = paddedSlice(wavelet, lag, wavelet.length);
  scaleInPlace(aligned, scale);
  return aligned;
}

/** The mean of some draws once aligned to it, at their typical norm, placed to lose least tail. */
export function referenceWavelet(wavelets: Float64Array[]): Float64Array {
  const taps = wavelets[0].length;
  const energy = wavelets.reduce((total, h) => total + squaredNorm(h), 0) / wavelets.length;
  let reference = wavelets[wavelets.length - 1];
  for (let pass = 0; pass < 5; pass++) {
    const wide = new Float64Array(3 * taps);
    for (const wavelet of wavelets) {
      const { lag, scale } = alignTo(reference, wavelet);
      wavelet.forEach((value, tap) => (wide[taps + tap - lag] += value * scale));
    }
    const candidates = Array.from({ length: 2 * taps + 1 }, (_, at) => wide.slice(at, at + taps));
    reference = candidates.reduce((a, b) => (squaredNorm(b) > squaredNorm(a) ? b : a));
    scaleInPlace(reference, Math.sqrt(energy / squaredNorm(reference)));
  }
  return reference;
}
