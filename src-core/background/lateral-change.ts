/** How fast the rock changes away from a well, as the seismic shows it. */
import type { TraceFile } from '../formats/trace-file.ts';
import { interpolator } from '../numerics/interpolation.ts';
import { correlation, mean } from '../numerics/summary.ts';
import type { RunSettings } from '../settings/schema.ts';
import { bandPass } from '../signal/band-pass.ts';
import { tracesApart } from '../survey/neighbours.ts';
import { balancedTrace, type Carrier } from './carrying.ts';
import { valueAt } from './on-axis.ts';
import type { WellTrace } from './well-log.ts';

/** In traces. At the first, little but noise tells two traces apart. */
const DISTANCES = [2, 4, 8, 16, 32, 64, 128, 256];
/** Two unrelated series differ by twice the variance of each. */
const UNRELATED = 2;
/** The background's band is below any that can be seen, so beds are never taken as wholly steady. */
const LEAST_CHANGE_A_TRACE = 1 / 500;

export const unseenChange = (distance: number): number =>
  Math.min(UNRELATED, LEAST_CHANGE_A_TRACE * distance);

/**
 * By distance in traces, the variance of the difference from the well's rock over the rock's own.
 * It is that of the lower half of the data's band, with the well's trace carried as its log is.
 */
export function lateralChange(
  file: TraceFile,
  at: WellTrace,
  carry: Carrier,
  settings: RunSettings,
): (distance: number) => number {
  const home = at.well.trace;
  const lowPass = bandPass([-1, 0, at.frequency / 2, at.frequency]);
  const low = (trace: number): Float64Array => lowPass(balancedTrace(file, trace, at, settings));
  const own = low(home);
  const likeness = (trace: number): number => {
    const origins = carry(trace);
    const logged = (_: number, n: number): boolean =>
      Number.isFinite(at.logImpedance[Math.round(origins[n])]);
    const carried = origins.map((origin) => valueAt(own, origin));
    return correlation(carried.filter(logged), low(trace).filter(logged));
  };
  const found = DISTANCES.map((distance) => {
    const traces = [home - distance, home + distance].filter(
      (trace) =>
        trace >= 1 && trace <= file.info.traces && tracesApart(file, trace, home) === distance,
    );
    return { distance, likeness: mean(traces.map(likeness).filter(Number.isFinite)) };
  }).filter(({ likeness }) => Number.isFinite(likeness));

  const [distances, changes] = [[0], [0]];
  const best = Math.max(Number.EPSILON, ...found.map((one) => one.likeness));
  for (const { distance, likeness } of found) {
    distances.push(distance);
    changes.push(Math.max(UNRELATED * (1 - likeness / best), ...changes));
  }
  const measured = interpolator(distances, changes);
  return (distance) => Math.min(UNRELATED, measured(distance) + unseenChange(distance));
}
