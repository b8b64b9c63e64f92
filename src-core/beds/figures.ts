/** What is measured of a bed at one trace. Times are in seconds, and a figure that is missing is NaN. */
import { quantileOfSorted } from '../numerics/summary.ts';

/** The median of the draws, and their 90% interval. */
export interface Figure {
  value: number;
  q05: number;
  q95: number;
}

export interface Reflector {
  /** Where it was looked for. NaN if the horizon has no pick here, or one outside the run's data. */
  pick: number;
  time: Figure;
  /** In the units of the run's reflectivity. */
  amplitude: Figure;
  /** Whether a reflector stands out near the pick, from the noise and from the beds around it. */
  found: boolean;
}

export interface BedFigures {
  top: Reflector;
  /** These three are there if the bed has a base. */
  base?: Reflector;
  thickness?: Figure;
  /** Whether the data tells the top from the base. If not, the thickness is only a bound. */
  resolved?: boolean;
}

export const NO_FIGURE: Figure = { value: NaN, q05: NaN, q95: NaN };

export function figureOf(draws: Float64Array): Figure {
  const sorted = draws.toSorted();
  const [q05, value, q95] = [0.05, 0.5, 0.95].map((p) => quantileOfSorted(sorted, p));
  return { value, q05, q95 };
}

export function unmeasured(withBase: boolean): BedFigures {
  const none = { pick: NaN, time: NO_FIGURE, amplitude: NO_FIGURE, found: false };
  return { top: none, ...(withBase && { base: none, thickness: NO_FIGURE, resolved: false }) };
}
