/**
 * A constant-phase wavelet is a symmetric one, rotated by one angle at every frequency and delayed
 * by a fraction of a sample. Rotating cannot change DC or Nyquist, so the symmetric wavelet is zero
 * at both: otherwise some phases would fit any data better than others.
 */
import { laggedProduct, scaleInPlace, squaredNorm } from '../../numerics/vectors.ts';

/** Multiplies the spectrum at ω, between DC and Nyquist, by exp(i(angle − ω·delay)). */
export interface Rotation {
  /** In radians. */
  angle: number;
  /** In samples. */
  delay: number;
}

/** The delay's prior is uniform up to this, either way. */
export const MAX_DELAY = 2;
export const FEWEST_SYMMETRIC_TAPS = 5;

/** An orthonormal basis of the symmetric wavelets of odd length that are zero at DC and Nyquist. */
export function symmetricBasis(taps: number): Float64Array[] {
  const centre = (taps - 1) / 2;
  const basis: Float64Array[] = [];
  for (let k = 1; k < centre; k++) {
    // Its spectrum is cos((k − 1)ω) − cos((k + 1)ω) = 2 sin ω sin kω.
    const vector = new Float64Array(taps);
    for (const side of [-1, 1]) {
      vector[centre + side * (k - 1)] += 1;
      vector[centre + side * (k + 1)] -= 1;
    }
    for (const earlier of basis) {
      const overlap = laggedProduct(vector, earlier, 0);
      earlier.forEach((value, tap) => (vector[tap] -= overlap * value));
    }
    scaleInPlace(vector, 1 / Math.sqrt(squaredNorm(vector)));
    basis.push(vector);
  }
  return basis;
}

/** How far a rotated wavelet is written out beyond each end of the symmetric one. */
export function tailLength(taps: number): number {
  return Math.round(0.75 * (taps - 1));
}

/** The rotated wavelet in time, about the same centre. Its tails fall as the cube of distance. */
export function rotatedWavelet(symmetric: Float64Array, { angle, delay }: Rotation): Float64Array {
  const taps = symmetric.length;
  const tail = tailLength(taps);
  const reach = taps - 1 + tail;
  // The rotation's impulse response, (1/π)∫₀^π cos(ω(n − delay) + angle) dω.
  const [evenEdge, start] = [Math.sin(angle - Math.PI * delay), Math.sin(angle)];
  const response = new Float64Array(2 * reach + 1);
  for (let n = -reach; n <= reach; n++) {
    const time = n - delay;
    response[n + reach] =
      Math.abs(time) < 1e-8
        ? Math.cos(angle)
        : ((n % 2 === 0 ? evenEdge : -evenEdge) - start) / (Math.PI * time);
  }
  // The wavelet is symmetric, so correlating with it is convolving with it.
  const rotated = new Float64Array(taps + 2 * tail);
  for (let n = 0; n < rotated.length; n++) rotated[n] = laggedProduct(symmetric, response, n);
  return rotated;
}
