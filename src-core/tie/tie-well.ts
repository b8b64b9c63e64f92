import { InputError } from '../errors.ts';
import type { SideReport } from '../formats/side-files/findings.ts';
import type { Checkshots } from '../formats/wells/checkshots.ts';
import type { ElasticLogs } from '../formats/wells/elastic-logs.ts';
import type { Top } from '../formats/wells/tops.ts';
import { interpolator } from '../numerics/interpolation.ts';
import { mean } from '../numerics/summary.ts';
import { convolve, paddedSlice } from '../numerics/vectors.ts';
import type { RunResult } from '../results/result.ts';
import { bandPass } from '../signal/band-pass.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { timeSpan } from '../units/figures.ts';
import { sampleTime } from '../units/time.ts';
import { logInTime, type LogInTime } from './log-in-time.ts';
import { logReflectivity } from './log-reflectivity.ts';
import { matchSeries, type Search } from './matching.ts';
import { tieNotes } from './notes.ts';
import { bandInCycles, delaySteps, syntheticRicker } from './search.ts';
import type { TieSettings } from './settings.ts';
import type { Fit, Tie } from './tie.ts';
import { extractWavelet } from './wavelet-extraction.ts';
import { chooseWindows, type SampleWindow } from './windows.ts';

export interface Well {
  name: string;
  logs: ElasticLogs;
  checkshots?: Checkshots;
  tops: Top[];
  /** What the readers of its files had to say. */
  report?: SideReport;
}

export interface TieInput {
  well: Well;
  run: RunResult;
  /** The trace at the well, and its estimated reflectivity. */
  window: TraceWindow;
  reflectivity: Float64Array;
  settings: TieSettings;
}

/** Lays a well's log against a trace and its estimate. */
export function tieWell({ well, run, window, reflectivity, settings }: TieInput): Tie {
  const { trace, t0, dt, samples } = window;
  const axis = { t0, dt, length: samples.length };
  const log = logInTime(well.logs, well.checkshots, settings);
  const span = { start: log.time[0], end: log.time[log.time.length - 1] };
  const { windows, notes } = chooseWindows(settings.windows, span, axis);
  const { steps, delays } = delaySteps(settings.delays, dt);
  const search: Search = { windows, steps, dt, phase: settings.phase ?? true };
  const bandHz = settings.bandHz ?? run.summary.bandHz;
  const inBand = bandPass(bandInCycles(bandHz, dt));

  const level = mean(samples.filter((value) => !Number.isNaN(value)));
  const data = samples.map((value) => (Number.isNaN(value) ? 0 : value - level));
  const logged = logReflectivity(log, axis, delays);
  const undelayed = logged.delayed(0, 0, axis.length);
  refuseFlat(windows, data, `Trace ${trace} is flat or missing`);
  refuseFlat(windows, undelayed, "The log's impedance is constant");

  const { amplitudes, origin } = settings.rickerHz
    ? syntheticRicker(settings.rickerHz, dt)
    : { amplitudes: run.wavelet.amplitude, origin: Math.round(-run.wavelet.time[0] / dt) };
  const synthetic = logged.filtered((x) => paddedSlice(convolve(x, amplitudes), origin, x.length));
  const loggedInBand = logged.filtered(inBand);
  const seismic = matchSeries(inBand(data), loggedInBand, search);
  const estimate = matchSeries(inBand(reflectivity), loggedInBand, search);
  const time = samples.map((_, n) => sampleTime(t0, dt, n));
  const taps = run.settings.waveletSamples ?? run.wavelet.time.length;
  return {
    well: well.name,
    trace,
    dt,
    time,
    bandHz,
    delays,
    log: { ...span, ...logOnSamples(log, undelayed, time, dt) },
    tops: well.tops.map((top) => {
      const logTime = log.timeAt(top.depth);
      return { ...top, logTime, time: logTime + delayNear(estimate.fit, logTime) };
    }),
    synthetic: matchSeries(data, synthetic, search),
    seismic,
    estimate,
    wavelet: extractWavelet(data, logged, search, { fit: seismic.fit, taps }),
    notes: [
      ...(well.report?.notes ?? []),
      ...log.notes,
      ...notes,
      ...tieNotes(estimate, delays, dt),
    ],
    guesses: well.report?.guesses ?? [],
  };
}

function delayNear({ windows }: Fit, logTime: number): number {
  const distances = windows.map(({ start, end, delay }) =>
    Math.max(start - logTime - delay, logTime + delay - end),
  );
  return windows[distances.indexOf(Math.min(...distances))].delay;
}

function refuseFlat(windows: SampleWindow[], values: Float64Array, trouble: string): void {
  const flat = windows.find(({ first, stop }) =>
    values.subarray(first, stop).every((value) => value === values[first]),
  );
  if (!flat) return;
  throw new InputError(
    `${trouble} from ${timeSpan(flat)}, so there is nothing to tie. Choose other --windows.`,
  );
}

/** The impedance is the mean over each sample's length. */
function logOnSamples(
  log: LogInTime,
  reflectivity: Float64Array,
  time: Float64Array,
  dt: number,
): Pick<Tie['log'], 'depth' | 'impedance' | 'reflectivity'> {
  const logged = (value: (t: number, n: number) => number): Float64Array =>
    time.map((t, n) =>
      t >= log.time[0] && t <= log.time[log.time.length - 1] ? value(t, n) : NaN,
    );
  const impedanceAt = interpolator(log.time, log.impedance);
  const offsets = Array.from({ length: 32 }, (_, k) => ((k + 0.5) / 32 - 0.5) * dt);
  return {
    depth: logged(interpolator(log.time, log.depth)),
    impedance: logged((t) => mean(offsets.map((offset) => impedanceAt(t + offset)))),
    reflectivity: logged((_, n) => reflectivity[n]),
  };
}
