import type { State } from '../model/model.ts';
import { turnedWavelet, type Turn } from '../model/wavelet/rotation.ts';
import { laggedProduct, squaredNorm } from '../numerics/vectors.ts';
import { circularMean } from '../signal/phase.ts';
import { alignTo, alignWavelet, referenceWavelet, type AlignedWavelet } from './alignment.ts';

export type WaveletDraw = Pick<State, 'wavelet' | 'turn'>;

/** What a run's blind draws are aligned to. */
export interface Reference extends WaveletDraw {
  /**
   * Dense reflectivity looks the same at any fraction of a sample, so its delay is left out: every
   * seed then puts the envelope's peak exactly on a sample.
   */
  ignoreDelay: boolean;
}

export function makeReference(draws: WaveletDraw[], dense: boolean): Reference {
  const wavelets = draws.map((draw) => draw.wavelet);
  const turns = draws.flatMap((draw) => draw.turn ?? []);
  if (turns.length === 0) return { wavelet: referenceWavelet(wavelets), ignoreDelay: false };

  const centre = (wavelets[0].length - 1) / 2;
  const energy = wavelets.reduce((total, one) => total + squaredNorm(one), 0) / wavelets.length;
  const total = wavelets[0].map((_, tap) =>
    wavelets.reduce((sum, one) => sum + one[tap] * Math.sign(one[centre]), 0),
  );
  const wavelet = total.map((value) => value * Math.sqrt(energy / squaredNorm(total)));
  const angles = turns.map((turn) => turn.angle);
  const delays = turns.map((turn) => turn.delay);
  const held = angles.every((angle) => angle === angles[0]);
  const turn = {
    angle: held ? angles[0] : circularMean(angles, Math.PI),
    delay: dense ? 0 : circularMean(delays, 1),
  };
  return { wavelet, turn, ignoreDelay: dense };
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
  if (!draw.turn || !reference.turn) {
    const alignment = alignTo(reference.wavelet, draw.wavelet);
    const wavelet = alignWavelet(draw.wavelet, alignment);
    return { ...alignment, held: { wavelet }, wavelet };
  }
  // The delay says where the envelope is, so no search for a shift can mistake a turn for one.
  const lag = Math.round(draw.turn.delay - reference.turn.delay);
  const halfTurns = Math.round((draw.turn.angle - reference.turn.angle) / Math.PI);
  const turn: Turn = {
    angle: draw.turn.angle - halfTurns * Math.PI,
    delay: reference.ignoreDelay ? 0 : draw.turn.delay - lag,
  };
  const sign = laggedProduct(draw.wavelet, reference.wavelet, 0) < 0 ? -1 : 1;
  const scale = sign * Math.sqrt(squaredNorm(reference.wavelet) / squaredNorm(draw.wavelet));
  const held = { wavelet: draw.wavelet.map((value) => value * scale), turn };
  return { lag, scale: halfTurns % 2 === 0 ? scale : -scale, held, wavelet: inTime(held) };
}

export function inTime({ wavelet, turn }: WaveletDraw): Float64Array {
  return turn ? turnedWavelet(wavelet, turn) : wavelet;
}
