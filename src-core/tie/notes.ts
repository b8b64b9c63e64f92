import type { TimeWindow } from '../settings/schema.ts';
import { duration } from '../units/figures.ts';
import type { Fit, Judgement, Stretch } from './tie.ts';

const WIDEST_UNNOTED_PHASE = 60;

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
