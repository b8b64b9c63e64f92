import { InputError } from '../errors.ts';
import { checkLimit } from '../formats/limits.ts';
import type { Trace, TraceFile, TraceFileInfo } from '../formats/trace-file.ts';
import { numbersIn } from '../settings/ranges.ts';
import {
  LIMITS,
  type Horizon,
  type RunSettings,
  type TimeWindow,
  type TraceRange,
} from '../settings/schema.ts';
import { sampleTime } from '../units/time.ts';
import { onLines } from './volume.ts';

/** The part of a trace that is deconvolved. */
export interface TraceWindow extends Trace {
  /** The trace's number in its source, counted from 1. */
  trace: number;
  dt: number;
}

/** A window's end within this share of a sample of a sample's time includes that sample. */
const TOLERANCE = 1e-3;

export function sampleInterval(info: TraceFileInfo): number {
  if (info.dt !== null) return info.dt;
  throw new InputError('The file gives no sample interval. State it, for example --dt 4ms.');
}

export function selectTraces(info: TraceFileInfo, range?: TraceRange): number[] {
  const { first, last, step } = range ?? { first: 1, last: info.traces, step: 1 };
  if (last > info.traces) {
    throw new InputError(
      `There is no trace ${last}: the file has ${info.traces}. Choose from 1 to ${info.traces}.`,
    );
  }
  return numbersIn({ first, last, step });
}

/** The traces that are in the range of traces, on the inlines and on the crosslines. */
export function selectedTraces(file: TraceFile, settings: RunSettings): number[] {
  return onLines(file, selectTraces(file.info, settings.traces), settings);
}

function checkWindowLength(samples: number): void {
  checkLimit(samples, LIMITS.windowSamples, 'samples in a window', 'Choose a shorter --window.');
}

/** The samples in each window, where the file's header tells that; it refuses too many. */
export function foreseenLength(info: TraceFileInfo, { window }: RunSettings): number | undefined {
  if (info.longest !== undefined) return undefined;
  const span = window ? Math.floor((window.end - window.start) / sampleInterval(info)) : Infinity;
  const samples = Math.min(info.samples, span);
  checkWindowLength(samples);
  return samples;
}

/** Reads a trace, counted from 1, keeps the samples within the window, and applies any gain. */
export function readWindow(
  file: TraceFile,
  trace: number,
  settings: Pick<RunSettings, 'window' | 'horizon' | 'gain'>,
): TraceWindow {
  const { horizon, gain = 0 } = settings;
  const dt = sampleInterval(file.info);
  const whole = file.readTrace(trace - 1);
  let { window } = settings;
  if (horizon && window) {
    // From the sample nearest the pick, so that every trace's window has one length.
    const index = Math.round((horizonTime(horizon, trace) - whole.t0) / dt);
    window = shiftWindow(window, sampleTime(whole.t0, dt, index), dt);
  }
  const lastIndex = whole.samples.length - 1;
  const first = window ? Math.ceil((window.start - whole.t0) / dt - TOLERANCE) : 0;
  const last = window ? Math.floor((window.end - whole.t0) / dt + TOLERANCE) : lastIndex;
  // An end one step past the data, as in 0s:2s for 500 samples of 4 ms, means the data's end.
  if (window && (first < -1 || last > lastIndex + 1 || first > lastIndex || last < 0)) {
    throw new InputError(
      `The window from ${window.start} s to ${window.end} s reaches outside trace ${trace}, ` +
        `which runs from ${whole.t0} s to ${sampleTime(whole.t0, dt, lastIndex)} s. ` +
        'Choose a window within that.',
    );
  }
  const from = Math.max(0, first);
  const to = Math.min(lastIndex, last) + 1;
  checkWindowLength(to - from);
  const t0 = sampleTime(whole.t0, dt, from);
  const samples = whole.samples.slice(from, to).map((value, index) => {
    if (!Number.isFinite(value)) return NaN;
    return gain === 0 ? value : value * Math.max(dt, t0 + index * dt) ** gain;
  });
  return { ...whole, trace, dt, t0, samples };
}

/** The earliest and the latest time that a window reaches over some traces. */
export function timesCovered(
  window: TimeWindow,
  { first, last }: TraceRange,
  horizon?: Horizon,
): TimeWindow {
  if (!horizon) return window;
  const between = horizon.times.filter(
    (_, i) => horizon.traces[i] > first && horizon.traces[i] < last,
  );
  const picks = Float64Array.from([
    horizonTime(horizon, first),
    horizonTime(horizon, last),
    ...between,
  ]).sort();
  return { start: picks[0] + window.start, end: picks[picks.length - 1] + window.end };
}

function shiftWindow({ start, end }: TimeWindow, time: number, dt: number): TimeWindow {
  return { start: sampleTime(time, dt, start / dt), end: sampleTime(time, dt, end / dt) };
}

/** Linear between picks, and level beyond the first and the last. */
function horizonTime({ traces, times }: Horizon, trace: number): number {
  // By halves, since a volume may have a pick on every trace.
  let after = 0;
  for (let end = traces.length; after < end;) {
    const middle = (after + end) >> 1;
    if (traces[middle] < trace) after = middle + 1;
    else end = middle;
  }
  if (after === 0) return times[0];
  if (after === traces.length) return times[after - 1];
  const share = (trace - traces[after - 1]) / (traces[after] - traces[after - 1]);
  return times[after - 1] + share * (times[after] - times[after - 1]);
}
