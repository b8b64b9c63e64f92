import type { TimeWindow } from '../settings/schema.ts';
import { duration } from '../units/figures.ts';
import type { Match } from './tie.ts';

/** The best of many delays and phases may reach 0.35 on a log that has nothing to do with it. */
const WEAKEST_USEFUL_TIE = 0.5;
const WIDEST_UNNOTED_PHASE = 60;

/** Why the fitted correction may not deserve trust. */
export function tieNotes({ fit }: Match, searched: TimeWindow, dt: number): string[] {
  const notes: string[] = [];
  if (fit.correlation < WEAKEST_USEFUL_TIE) {
    notes.push(
      `The tie is weak (${fit.correlation.toFixed(2)} at best), so its polarity, phase and shift ` +
        "may be chance. Check the trace, the log's times and the range of delays.",
    );
  }
  const delays = fit.windows.map(({ delay }) => delay);
  const [least, most] = [Math.min(...delays), Math.max(...delays)];
  if (most - least > dt) {
    notes.push(
      `The windows' delays run from ${duration(least, { dt })} to ${duration(most, { dt })}: the log ` +
        'drifts against the seismic, and no one shift suits all of it.',
    );
  }
  if (searched.start < searched.end && (least === searched.start || most === searched.end)) {
    notes.push('A best delay lies at the end of the range that was searched. Widen --delays.');
  }
  if (Math.abs(fit.phaseDeg) > WIDEST_UNNOTED_PHASE) {
    notes.push('The phase is near ±90°, where one polarity, rotated, is much like the other.');
  }
  return notes;
}
