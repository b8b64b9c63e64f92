import { mean } from '../numerics/summary.ts';
import { dominantFrequency } from '../signal/spectrum.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { frequency } from '../units/figures.ts';
import { doubted, passed, type Check } from './check.ts';

/** A wavelet stretched by less than this still correlates with itself at 0.9. */
const WIDEST_RATIO = 1.3;
/** By chance, the log ratio of two frequencies from n samples each seldom passes this over √n. */
const CHANCE = 6;

/** Whether one steady wavelet suits both halves of the windows. */
export function checkDrift(windows: TraceWindow[]): Check {
  const halves = [0, 1].map((half) =>
    Float64Array.from(windows.flatMap(({ samples }) => halfOf(samples, half))),
  );
  const [early, late] = halves.map((series) => dominantFrequency(series) / windows[0].dt);
  const fewest = Math.min(...halves.map((series) => series.length));
  const limit = Math.max(Math.log(WIDEST_RATIO), CHANCE / Math.sqrt(fewest));
  if (!(Math.abs(Math.log(early / late)) > limit))
    return passed('drift', 'The spectrum holds steady.');
  const rounded = (hertz: number): string => frequency(Number(hertz.toPrecision(2)));
  return doubted(
    'drift',
    `The spectrum drifts: the dominant frequency goes from ${rounded(early)} in the first half ` +
      `of the window to ${rounded(late)} in the second. One wavelet cannot suit both, so ` +
      'shorter windows will do better.',
  );
}

/** One half of a trace's live samples, centred and scaled to a peak of 1. */
function halfOf(samples: Float64Array, half: number): number[] {
  const live = samples.filter((value) => value !== 0 && !Number.isNaN(value));
  const piece = live.subarray(half * (live.length >> 1), (half + 1) * (live.length >> 1));
  const centre = mean(piece);
  const peak = piece.reduce((most, value) => Math.max(most, Math.abs(value - centre)), 0);
  return peak > 0 ? Array.from(piece, (value) => (value - centre) / peak) : [];
}
