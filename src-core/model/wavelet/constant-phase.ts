import { laggedProduct } from '../../numerics/vectors.ts';
import type { WaveletFamily } from './family.ts';
import { MAX_DELAY, symmetricBasis, tailLength } from './rotation.ts';

/** A symmetric wavelet, rotated by one angle at every frequency. */
export const constantPhaseWavelet: WaveletFamily = {
  description: 'one phase at all frequencies',
  taps: (asked) => asked | 1,
  dimension: (taps) => (taps - 3) / 2,
  tail: tailLength,
  // Nearly all of a rotated wavelet's tails lies within a third of their written length.
  ringing: (taps) => MAX_DELAY + Math.ceil(tailLength(taps) / 3),
  rotated: (zeroPhase, angle) => ({
    wavelet: nearestSymmetric(zeroPhase),
    rotation: { angle, delay: 0 },
  }),
  origin: (reported) => (reported.length - 1) / 2,
};

export function nearestSymmetric(wavelet: Float64Array): Float64Array {
  const basis = symmetricBasis(wavelet.length);
  const coordinates = basis.map((vector) => laggedProduct(vector, wavelet, 0));
  return wavelet.map((_, tap) =>
    basis.reduce((sum, vector, i) => sum + coordinates[i] * vector[tap], 0),
  );
}
