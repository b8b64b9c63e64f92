import { InputError } from '../errors.ts';
import type { Trace, TraceFile, TraceFileInfo } from '../formats/trace-file.ts';
import { LIMITS, type TimeWindow, type TraceRange } from './settings.ts';
import { sampleTime } from './time.ts';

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
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, i) => first + i * step);
}

/** Reads a trace, counted from 1, and keeps the samples within the window. */
export function readWindow(file: TraceFile, trace: number, window?: TimeWindow): TraceWindow {
  const dt = sampleInterval(file.info);
  const whole = file.readTrace(trace - 1);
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
  if (to - from > LIMITS.windowSamples) {
    throw new InputError(
      `The window has ${to - from} samples, and the limit is ${LIMITS.windowSamples}. ` +
        'Choose a shorter one.',
    );
  }
  return {
    ...whole,
    trace,
    dt,
    t0: sampleTime(whole.t0, dt, from),
    samples: whole.samples.slice(from, to).map((value) => (Number.isFinite(value) ? value : NaN)),
  };
}
