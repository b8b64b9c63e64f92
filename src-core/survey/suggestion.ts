import type { TraceFile } from '../formats/trace-file.ts';
import type { TimeWindow } from '../settings/schema.ts';
import { isFlat, markMutes } from '../signal/mutes.ts';
import { withoutOutliers } from '../signal/outliers.ts';
import { sampleTime } from '../units/time.ts';

/** Long enough to fix a wavelet, short enough for it to hold still and for a run of seconds. */
const WINDOW_SAMPLES = 501;
/** Windows start at multiples of this many samples, and so at round times. */
const STEP = 25;
const STRONG_ENOUGH = 0.75;
const TRACES_TRIED = 32;
/** How far a huge event, such as the sea floor, rings. */
const OUTLIER_REACH = 50;

export interface Suggestion {
  trace: number;
  /** Null while the sample interval is unknown. */
  window: TimeWindow | null;
}

/** A first choice: a live trace near the middle, and an early, strong stretch that starts below any mute or sea floor. */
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
  const first = firstStrongStretch(markMutes(samples), length);
  const window = { start: sampleTime(t0, dt, first), end: sampleTime(t0, dt, first + length - 1) };
  return { trace: index + 1, window };
}

/** Signal fades into noise with depth, however strong gain has made both, so earlier is better. */
function firstStrongStretch(samples: Float64Array, length: number): number {
  const best = strongestStretch(samples, length);
  const strength = strengthsOf(samples, length);
  const tamed = withoutOutliers(samples, OUTLIER_REACH);
  for (let start = 0; start + length <= samples.length; start += STEP) {
    const startsClear = !tamed.subarray(start, start + length / 4).some(Number.isNaN);
    if (startsClear && strength(start) > STRONG_ENOUGH * strength(best)) return start;
  }
  return best;
}

export function strongestStretch(samples: Float64Array, length: number): number {
  const strength = strengthsOf(samples, length);
  let best = 0;
  for (let start = 0; start + length <= samples.length; start += STEP) {
    if (strength(start) > strength(best)) best = start;
  }
  return best;
}

/** The root of the amplitude keeps one strong event from deciding alone. */
function strengthsOf(samples: Float64Array, length: number): (start: number) => number {
  const totals = new Float64Array(samples.length + 1);
  samples.forEach((value, i) => (totals[i + 1] = totals[i] + (Math.sqrt(Math.abs(value)) || 0)));
  return (start) => totals[start + length] - totals[start];
}
