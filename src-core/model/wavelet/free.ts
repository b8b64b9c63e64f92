import { rotatePhase } from '../../numerics/analytic-signal.ts';
import { envelopePeak } from '../../signal/phase.ts';
import type { WaveletFamily } from './family.ts';

/** The paper's wavelet: every tap is free. */
export const freeWavelet: WaveletFamily = {
  description: 'any shape',
  taps: (asked) => asked,
  dimension: (taps) => taps,
  tail: () => 0,
  ringing: () => 0,
  rotated: (zeroPhase, angle) => ({ wavelet: rotatePhase(zeroPhase, angle) }),
  origin: envelopePeak,
};
