/** From the log's own times to the seismic's, as a tie has it. */
import { resample } from '../formats/resample.ts';
import type { Top } from '../formats/wells/tops.ts';
import { interpolator } from '../numerics/interpolation.ts';
import { sampleTime } from '../units/time.ts';
import type { TiedWell } from '../wells/tied-well.ts';
import type { LogInTime } from './log-in-time.ts';
import type { Fit, Tie, TopInTime } from './tie.ts';

type Timing = Pick<Tie, 'time' | 'stretch'> & { estimate: { fit: Fit } };

/** Cells to a sample, over which a log is averaged before it is filtered. */
const OVERSAMPLING = 8;
/** Samples at each end, for the filter against aliasing to ring in. */
const FILTER_MARGIN = 25;

/** `delay` is given at the seismic's `time`s, and is level beyond them. */
export function delayedBy(
  time: ArrayLike<number>,
  delay: Float64Array,
): (logTime: number) => number {
  const delayAt = interpolator(
    delay.map((value, n) => time[n] - value),
    delay,
  );
  return (logTime) => logTime + delayAt(logTime);
}

/** Without a stretch, the delay goes evenly from one window's middle to the next one's. */
export function seismicTime({ time, stretch, estimate }: Timing): (logTime: number) => number {
  if (stretch) return delayedBy(time, stretch.delay);
  const knots: { middle: number; delay: number }[] = [];
  const all = estimate.fit.windows.map(({ start, end, delay }) => ({
    middle: (start + end) / 2,
    delay,
  }));
  for (const knot of all.sort((one, other) => one.middle - other.middle)) {
    const last = knots.at(-1);
    // Windows that overlap may disagree by more than lies between them, which would fold the log.
    if (!last || Math.abs(knot.delay - last.delay) < knot.middle - last.middle) knots.push(knot);
  }
  return delayedBy(
    knots.map(({ middle }) => middle),
    Float64Array.from(knots, ({ delay }) => delay),
  );
}

function delayNear({ windows }: Fit, logTime: number): number {
  const distances = windows.map(({ start, end, delay }) =>
    Math.max(start - logTime - delay, logTime + delay - end),
  );
  return windows[distances.indexOf(Math.min(...distances))].delay;
}

/** A top goes with the stretch, or else with the nearest window. With no tie it keeps the log's time. */
export function topsInTime(
  tops: Top[],
  timeAt: (depth: number) => number,
  tie?: Timing,
): TopInTime[] {
  const stretched = tie?.stretch && seismicTime(tie);
  return tops.map((top) => {
    const logTime = timeAt(top.depth);
    const time = stretched?.(logTime) ?? logTime + (tie ? delayNear(tie.estimate.fit, logTime) : 0);
    return { ...top, logTime, time };
  });
}

/** The whole of a tied log, on samples `dt` apart that fall on the tied trace's own. */
export function logOnSeismic(log: LogInTime, tie: Tie, dt: number): TiedWell {
  const time = log.time.map(seismicTime(tie));
  const first = Math.ceil((time[0] - tie.time[0]) / dt);
  const count = Math.floor((time[time.length - 1] - tie.time[0]) / dt) - first + 1;
  const t0 = sampleTime(tie.time[0], dt, first);

  const logged = log.impedance.map(Math.log);
  const integral = new Float64Array(time.length);
  for (let row = 1; row < time.length; row++) {
    const area = ((logged[row - 1] + logged[row]) / 2) * (time[row] - time[row - 1]);
    integral[row] = integral[row - 1] + area;
  }
  const integralAt = interpolator(time, integral);
  const cell = dt / OVERSAMPLING;
  const means = new Float64Array((count + 2 * FILTER_MARGIN) * OVERSAMPLING).map((_, k) => {
    const start = t0 - FILTER_MARGIN * dt + (k - 0.5) * cell;
    const within = Math.max(time[0], Math.min(start, time[time.length - 1] - cell));
    return (integralAt(within + cell) - integralAt(within)) / cell;
  });
  const { samples } = resample(means, FILTER_MARGIN * OVERSAMPLING, OVERSAMPLING, count);
  return {
    name: tie.well,
    trace: tie.trace,
    position: tie.position,
    t0,
    dt,
    logImpedance: [...samples],
    windows: tie.estimate.fit.windows.map(({ start, end }) => ({ start, end })),
    good: tie.judgement.good,
  };
}
