import type { TraceWindow } from '../../model/selection.ts';
import { dominantFrequency } from '../../model/spectrum.ts';
import { mean } from '../../numerics/summary.ts';

/** A frequency from fewer samples than this is too rough to compare. */
const FEWEST_SAMPLES = 500;
const WIDEST_RATIO = 1.3;

/** Warns if the dominant frequency differs between the halves of the windows. */
export function driftNotes(windows: TraceWindow[]): string[] {
  const [early, late] = [0, 1].map((half) => {
    const pieces = windows.flatMap(({ samples }) => {
      const live = samples.filter((value) => value !== 0 && !Number.isNaN(value));
      const piece = live.subarray(half * (live.length >> 1), (half + 1) * (live.length >> 1));
      const centre = mean(piece);
      const peak = piece.reduce((most, value) => Math.max(most, Math.abs(value - centre)), 0);
      return peak > 0 ? [...piece.map((value) => (value - centre) / peak)] : [];
    });
    return pieces.length < FEWEST_SAMPLES
      ? NaN
      : dominantFrequency(Float64Array.from(pieces)) / windows[0].dt;
  });
  if (!(Math.max(early / late, late / early) > WIDEST_RATIO)) return [];
  const hertz = (frequency: number): number => Number(frequency.toPrecision(2));
  return [
    `The spectrum drifts: the dominant frequency goes from ${hertz(early)} Hz in the first half ` +
      `of the window to ${hertz(late)} Hz in the second. One wavelet cannot suit both, so ` +
      'shorter windows will do better.',
  ];
}
