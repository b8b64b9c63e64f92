import { resample } from '../formats/resample.ts';
import type { TimeWindow } from '../settings/schema.ts';
import { DelayedSeries, STEPS_A_SAMPLE } from './delayed-series.ts';
import type { LogInTime } from './log-in-time.ts';

/** Reflections are first gathered on a grid this much finer than the trace's. */
const OVERSAMPLING = 16;
/** Samples beyond the delays' reach, for filters to ring in. */
const FILTER_MARGIN = 128;

/**
 * The log's reflection coefficients on a trace's samples, positive where impedance rises. A log
 * has dozens of interfaces to a sample, so what would alias is filtered out before it is sampled.
 */
export function logReflectivity(
  { time, impedance }: Pick<LogInTime, 'time' | 'impedance'>,
  { t0, dt, length }: { t0: number; dt: number; length: number },
  delays: TimeWindow,
): DelayedSeries {
  const margin = FILTER_MARGIN + Math.ceil(Math.max(-delays.start, delays.end, 0) / dt);
  const count = length + 2 * margin;
  const fine = new Float64Array(count * OVERSAMPLING);
  for (let row = 1; row < time.length; row++) {
    const position = (((time[row - 1] + time[row]) / 2 - t0) / dt + margin) * OVERSAMPLING;
    const bin = Math.floor(position);
    if (bin < 0 || bin + 1 >= fine.length) continue;
    const [above, below] = [impedance[row - 1], impedance[row]];
    // Resampling keeps a signal's level, and here it is the sum that must be kept.
    const coefficient = (OVERSAMPLING * (below - above)) / (below + above);
    fine[bin] += coefficient * (bin + 1 - position);
    fine[bin + 1] += coefficient * (position - bin);
  }
  const copies = Array.from(
    { length: STEPS_A_SAMPLE },
    (_, step) =>
      resample(fine, (-step * OVERSAMPLING) / STEPS_A_SAMPLE, OVERSAMPLING, count).samples,
  );
  return new DelayedSeries(copies, margin);
}
