import { InputError } from '../errors.ts';
import type { TimeWindow } from '../settings/schema.ts';
import { timeSpan } from '../units/figures.ts';
import { sampleTime } from '../units/time.ts';

/** Long enough for a steady correlation, and short enough to follow a sonic's drift. */
const USUAL_SAMPLES = 125;
const FEWEST_SAMPLES = 25;
const TOLERANCE = 1e-3;

/** A window with the index of its first sample, and one past its last. */
export interface SampleWindow extends TimeWindow {
  first: number;
  stop: number;
}

/** The windows asked for, cut to what both the log and the trace cover; or equal parts of that. */
export function chooseWindows(
  asked: TimeWindow[] | undefined,
  log: TimeWindow,
  { t0, dt, length }: { t0: number; dt: number; length: number },
): { windows: SampleWindow[]; covered: SampleWindow; notes: string[] } {
  const between = (first: number, stop: number): SampleWindow => ({
    first,
    stop,
    start: sampleTime(t0, dt, first),
    end: sampleTime(t0, dt, stop - 1),
  });
  const within = ({ start, end }: TimeWindow, limits: SampleWindow): SampleWindow =>
    between(
      Math.max(limits.first, Math.ceil((start - t0) / dt - TOLERANCE)),
      Math.min(limits.stop, Math.floor((end - t0) / dt + TOLERANCE) + 1),
    );
  const trace = between(0, length);
  const covered = within(log, trace);
  const samples = covered.stop - covered.first;
  if (samples < FEWEST_SAMPLES) {
    throw new InputError(
      `The log, from ${timeSpan(log)}, misses the run's window, from ${timeSpan(trace)}: a tie ` +
        `needs ${FEWEST_SAMPLES} samples of both. Check the checkshots or the start time, or ` +
        "run a window at the log's times.",
    );
  }
  if (!asked) {
    const parts = Math.max(1, Math.round(samples / USUAL_SAMPLES));
    const edge = (part: number): number => covered.first + Math.round((part * samples) / parts);
    const windows = Array.from({ length: parts }, (_, part) => between(edge(part), edge(part + 1)));
    return { windows, covered, notes: [] };
  }
  const notes: string[] = [];
  const windows = asked.map((window) => {
    const cut = within(window, covered);
    if (cut.stop - cut.first < FEWEST_SAMPLES) {
      throw new InputError(
        `The window from ${timeSpan(window)} has fewer than ${FEWEST_SAMPLES} samples of both ` +
          `the log and the run. Choose a longer one, within ${timeSpan(covered)}.`,
      );
    }
    if (Math.max(cut.start - window.start, window.end - cut.end) >= dt) {
      notes.push(
        `The window from ${timeSpan(window)} is cut to ${timeSpan(cut)}, which both the log and ` +
          'the run cover.',
      );
    }
    return cut;
  });
  return { windows, covered, notes };
}
