import type { TimeWindow } from '../settings/schema.ts';
import { duration, timeSpan } from '../units/figures.ts';
import type { Fit, Judgement, Stretch } from './tie.ts';
import type { SampleWindow } from './windows.ts';

const WIDEST_UNNOTED_PHASE = 60;
/** From one sample's reflection coefficient to the next. Even shale changes by ten times more. */
const LEAST_CHANGE = 1e-4;
const LONGEST_UNNOTED_BLANK = 25;

/** The verdict on a tie, to stand beside its correction. */
export function judgementText({ good, correlation, chance }: Judgement): string {
  const figures = `${correlation.toFixed(2)} at best, where chance reaches ${chance.toFixed(2)}`;
  if (good) return `The tie is good: ${figures}.`;
  const trouble =
    correlation > chance
      ? 'the log explains too little of the trace to fix its phase or its scale'
      : 'its polarity, phase and shift may be chance';
  return (
    `The tie is weak (${figures}), so ${trouble}. Check the trace, the log's times and the range ` +
    'of delays, or choose longer windows.'
  );
}

export function stretchText({ range, strain }: Stretch, dt: number): string {
  const [least, most] = [range.start, range.end].map((delay) => duration(delay, { dt, digits: 2 }));
  return (
    `The log is stretched to the seismic, by delays from ${least} to ${most}, which change its ` +
    `velocities by ${(100 * strain).toFixed(1)}% at most.`
  );
}

/** Why the fitted correction may not deserve trust. */
export function fitNotes(
  { fit, judgement, stretch }: { fit: Fit; judgement: Judgement; stretch?: Stretch },
  searched: TimeWindow,
  dt: number,
): string[] {
  const notes = judgement.good ? [] : [judgementText(judgement)];
  const delays = fit.windows.map(({ delay }) => delay);
  const { start, end } = stretch?.range ?? { start: Math.min(...delays), end: Math.max(...delays) };
  if (!stretch && end - start > dt) {
    notes.push(
      `The windows' delays run from ${duration(start, { dt })} to ${duration(end, { dt })}: the log ` +
        'drifts against the seismic, and no one shift suits all of it. "spikelet tie --stretch" follows a drift.',
    );
  }
  const room = Math.min(start - searched.start, searched.end - end);
  if (searched.start < searched.end && room < dt / 8) {
    notes.push('A best delay lies at the end of the range that was searched. Widen --delays.');
  }
  if (Math.abs(fit.phaseDeg) > WIDEST_UNNOTED_PHASE) {
    notes.push('The phase is near ±90°, where one polarity, rotated, is much like the other.');
  }
  return notes;
}

/** A log is often filled in with a straight line, up to the surface or across casing. That matches nothing. */
export function blankNotes(
  reflectivity: Float64Array,
  windows: SampleWindow[],
  time: Float64Array,
): string[] {
  const isBlank = (n: number): boolean =>
    Math.abs(reflectivity[n] - reflectivity[n - 1]) < LEAST_CHANGE &&
    windows.some(({ first, stop }) => n >= first && n < stop);
  const notes: string[] = [];
  for (let n = 1, first = 0; n <= time.length; n++) {
    if (isBlank(n)) continue;
    if (n - first > LONGEST_UNNOTED_BLANK) {
      notes.push(
        `The log has no beds from ${timeSpan({ start: time[first], end: time[n - 1] })}, as if it were filled in there. ` +
          'That weakens the tie: choose --windows that leave it out.',
      );
    }
    first = n;
  }
  return notes;
}
