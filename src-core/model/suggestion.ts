import type { TraceFile } from '../formats/trace-file.ts';
import { isFlat, markMutes } from './mutes.ts';
import type { TimeWindow } from './settings.ts';
import { sampleTime } from './time.ts';

/** Long enough to fix a wavelet, short enough for it to hold still and for a run of seconds. */
const WINDOW_SAMPLES = 501;
const TRACES_TRIED = 32;

export interface Suggestion {
  trace: number;
  /** Null while the sample interval is unknown. */
  window: TimeWindow | null;
}

/** A first choice: a live trace near the middle, and its most energetic stretch outside any mute. */
export function suggestSelection(file: TraceFile): Suggestion {
  const { traces, dt } = file.info;
  const middle = Math.floor((traces - 1) / 2);
  const stride = Math.max(1, Math.floor(traces / TRACES_TRIED));
  const candidates = Array.from(
    { length: Math.min(traces, TRACES_TRIED) },
    (_, attempt) => (middle + attempt * stride) % traces,
  );
  const index = candidates.find((trace) => !isFlat(file.readTrace(trace).samples)) ?? middle;
  const { samples, t0 } = file.readTrace(index);
  if (dt === null || samples.length < 2) return { trace: index + 1, window: null };
  const length = samples.length < 1.5 * WINDOW_SAMPLES ? samples.length : WINDOW_SAMPLES;
  const first = strongestStretch(markMutes(samples), length);
  const window = { start: sampleTime(t0, dt, first), end: sampleTime(t0, dt, first + length - 1) };
  return { trace: index + 1, window };
}

/** The root of the amplitude keeps one strong event, such as the sea floor, from deciding alone. */
export function strongestStretch(samples: Float64Array, length: number): number {
  const totals = new Float64Array(samples.length + 1);
  samples.forEach((value, i) => (totals[i + 1] = totals[i] + (Math.sqrt(Math.abs(value)) || 0)));
  const strength = (start: number): number => totals[start + length] - totals[start];
  let best = 0;
  // Steps of 25 samples start the window at a round time.
  for (let start = 0; start + length <= samples.length; start += 25) {
    if (strength(start) > strength(best)) best = start;
  }
  return best;
}
