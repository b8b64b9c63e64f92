import type { WaveletDraw } from '../model/wavelet/family.ts';
import { rotatedWavelet, type Rotation } from '../model/wavelet/rotation.ts';
import { laggedProduct, squaredNorm } from '../numerics/vectors.ts';
import { circularMean } from '../signal/phase.ts';
import { alignTo, alignWavelet, referenceWavelet, type AlignedWavelet } from './alignment.ts';

/** What a run's blind draws are aligned to. */
export interface Reference extends WaveletDraw {
  /** Whether the delay is left out, which puts the envelope's peak exactly on a sample. */
  ignoreDelay: boolean;
}

export function makeReference(draws: WaveletDraw[], ignoreDelay: boolean): Reference {
  const wavelets = draws.map((draw) => draw.wavelet);
  const rotations = draws.flatMap((draw) => draw.rotation ?? []);
  if (rotations.length === 0) return { wavelet: referenceWavelet(wavelets), ignoreDelay: false };

  const centre = (wavelets[0].length - 1) / 2;
  const energy = wavelets.reduce((total, one) => total + squaredNorm(one), 0) / wavelets.length;
  const total = wavelets[0].map((_, tap) =>
    wavelets.reduce((sum, one) => sum + one[tap] * Math.sign(one[centre]), 0),
  );
  const wavelet = total.map((value) => value * Math.sqrt(energy / squaredNorm(total)));
  const angles = rotations.map((rotation) => rotation.angle);
  const delays = rotations.map((rotation) => rotation.delay);
  const held = angles.every((angle) => angle === angles[0]);
  const rotation = {
    angle: held ? angles[0] : circularMean(angles, Math.PI),
    delay: ignoreDelay ? 0 : circularMean(delays, 1),
  };
  return { wavelet, rotation, ignoreDelay };
}

/**
 * A draw's alignment, its wavelet as the sampler holds it once aligned, and that wavelet in time.
 * With no reference the wavelet was given, and stays as it is.
 */
export function alignWaveletDraw(
  draw: WaveletDraw,
  reference: Reference | null,
): AlignedWavelet & { held: WaveletDraw } {
  if (!reference) return { lag: 0, scale: 1, held: draw, wavelet: inTime(draw) };
  if (!draw.rotation || !reference.rotation) {
    const alignment = alignTo(reference.wavelet, draw.wavelet);
    const wavelet = alignWavelet(draw.wavelet, alignment);
    return { ...alignment, held: { wavelet }, wavelet };
  }
  // The delay says where the envelope is, so no search for a shift can mistake a rotation for one.
  const lag = Math.round(draw.rotation.delay - reference.rotation.delay);
  const halfTurns = Math.round((draw.rotation.angle - reference.rotation.angle) / Math.PI);
  const rotation: Rotation = {
    angle: draw.rotation.angle - halfTurns * Math.PI,
    delay: reference.ignoreDelay ? 0 : draw.rotation.delay - lag,
  };
  const sign = laggedProduct(draw.wavelet, reference.wavelet, 0) < 0 ? -1 : 1;
  const scale = sign * Math.sqrt(squaredNorm(reference.wavelet) / squaredNorm(draw.wavelet));
  const held = { wavelet: draw.wavelet.map((value) => value * scale), rotation };
  return { lag, scale: halfTurns % 2 === 0 ? scale : -scale, held, wavelet: inTime(held) };
}

export function inTime({ wavelet, rotation }: WaveletDraw): Float64Array {
  return rotation ? rotatedWavelet(wavelet, rotation) : wavelet;
}
