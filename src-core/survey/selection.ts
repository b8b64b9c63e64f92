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
import { duration, IN_FULL, instant } from '../units/figures.ts';
import { sampleTime } from '../units/time.ts';
import { filteredWindow, isSameInterval, waveletAt } from './filtering.ts';
import { onLines } from './volume.ts';

/** What is known of the impedance under a window before the data is read, at each of its samples. */
export interface Background {
  /** ln Z */
  logImpedance: Float64Array;
  /** Of its error within its own band, where its source tells that. */
  sd?: Float64Array;
}

/** The part of a trace that is deconvolved. */
export interface TraceWindow extends Trace {
  /** The trace's number in its source, counted from 1. */
  trace: number;
  dt: number;
  background?: Background;
}

/** A window's end within this share of a sample of a sample's time includes that sample. */
const TOLERANCE = 1e-3;

export function sampleInterval(info: TraceFileInfo): number {
  if (info.dt !== null) return info.dt;
  throw new InputError('The file gives no sample interval. State it, for example --dt 4ms.');
}

/** The interval of a run's windows. */
export function runInterval(
  info: TraceFileInfo,
  { resample }: Pick<RunSettings, 'resample'>,
): number {
  const dt = sampleInterval(info);
  return resample === undefined || isSameInterval(resample, dt) ? dt : resample;
}

/** The settings, with any known wavelet on the run's samples. */
export function onRunInterval<Settings extends RunSettings>(
  info: TraceFileInfo,
  settings: Settings,
): Settings {
  const { wavelet } = settings;
  return wavelet
    ? { ...settings, wavelet: waveletAt(wavelet, runInterval(info, settings)) }
    : settings;
}

export function selectTraces(
  info: TraceFileInfo,
  range?: TraceRange,
  setting: 'traces' | 'waveletTraces' = 'traces',
): number[] {
  const { first, last, step } = range ?? { first: 1, last: info.traces, step: 1 };
  if (last > info.traces) {
    throw new InputError(
      `There is no trace ${last}: the file has ${info.traces}. Choose from 1 to ${info.traces}.`,
      { settings: [setting] },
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
export function foreseenLength(info: TraceFileInfo, settings: RunSettings): number | undefined {
  if (info.longest !== undefined) return undefined;
  const { window } = settings;
  const dt = runInterval(info, settings);
  const span = window ? Math.floor((window.end - window.start) / dt) : Infinity;
  const samples = Math.min(Math.floor(info.samples * (sampleInterval(info) / dt)), span);
  checkWindowLength(samples);
  return samples;
}

type WindowSettings = Pick<
  RunSettings,
  'window' | 'horizon' | 'resample' | 'filter' | 'gain' | 'zeros'
>;

/** The times at which a trace can be run. */
interface Axis {
  t0: number;
  dt: number;
  length: number;
}

/** New samples lie at whole multiples of their interval, so that traces with any delays share them. */
function resampledAxis(own: Axis, dt: number): Axis {
  if (dt === own.dt) return own;
  const tolerance = TOLERANCE * Math.min(1, own.dt / dt);
  const first = Math.ceil(own.t0 / dt - tolerance);
  const last = Math.floor((own.t0 + (own.length - 1) * own.dt) / dt + tolerance);
  if (last <= first) {
    throw new InputError(
      `At ${duration(dt)} a trace would have fewer than two samples. Choose a finer --resample.`,
      { settings: ['resample'] },
    );
  }
  return { t0: sampleTime(0, dt, first), dt, length: last - first + 1 };
}

/** The first of a trace's samples that lie in the window, and how many do. */
function cutOf(
  { t0, dt, length }: Axis,
  trace: number,
  settings: WindowSettings,
): { from: number; count: number } {
  let { window } = settings;
  if (!window) return { from: 0, count: length };
  if (settings.horizon) {
    // From the sample nearest the pick, so that every trace's window has one length.
    const index = Math.round((horizonTime(settings.horizon, trace) - t0) / dt);
    window = shiftWindow(window, sampleTime(t0, dt, index), dt);
  }
  const first = Math.ceil((window.start - t0) / dt - TOLERANCE);
  const last = Math.floor((window.end - t0) / dt + TOLERANCE);
  // An end one step past the data, as in 0s:2s for 500 samples of 4 ms, means the data's end.
  if (first < -1 || last > length || first >= length || last < 0) {
    const [start, end, earliest, latest] = [
      window.start,
      window.end,
      t0,
      sampleTime(t0, dt, length - 1),
    ].map((time) => instant(time, { dt, ...IN_FULL }));
    throw new InputError(
      `The window from ${start} to ${end} reaches outside trace ${trace}, which runs from ` +
        `${earliest} to ${latest}. Choose a window within that.`,
      { settings: ['window'] },
    );
  }
  const from = Math.max(0, first);
  return { from, count: Math.min(length - 1, last) + 1 - from };
}

/** Reads a trace, counted from 1, and gives its window: filtered, resampled and then gained. */
export function readWindow(file: TraceFile, trace: number, settings: WindowSettings): TraceWindow {
  const whole = file.readTrace(trace - 1);
  const own = { t0: whole.t0, dt: sampleInterval(file.info), length: whole.samples.length };
  const dt = runInterval(file.info, settings);
  const axis = resampledAxis(own, dt);
  const { from, count } = cutOf(axis, trace, settings);
  checkWindowLength(count);
  const t0 = sampleTime(axis.t0, dt, from);
  const positions = {
    start: axis === own ? from : (t0 - own.t0) / own.dt,
    step: dt / own.dt,
    count,
  };
  const values =
    settings.filter || axis !== own
      ? filteredWindow(whole.samples, own.dt, positions, settings)
      : whole.samples.subarray(from, from + count);
  const { gain = 0 } = settings;
  const steadyUntil = gainSteadyUntil(t0, dt);
  const samples = values.slice();
  for (let n = 0; n < samples.length; n++) {
    if (!Number.isFinite(samples[n])) samples[n] = NaN;
    else if (gain !== 0) samples[n] *= Math.max(steadyUntil, t0 + n * dt) ** gain;
  }
  return { ...whole, trace, dt, t0, samples };
}

/**
 * A power of time would erase all up to time 0. So in a window that starts before then, the gain
 * is constant until as long after time 0 as the window starts before it.
 */
export function gainSteadyUntil(t0: number, dt: number): number {
  return Math.max(dt, -t0);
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
export function horizonTime({ traces, times }: Horizon, trace: number): number {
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
