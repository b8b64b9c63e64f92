import { InputError } from '../errors.ts';
import { interpolator } from '../numerics/interpolation.ts';
import { mean } from '../numerics/summary.ts';
import { convolve, paddedSlice } from '../numerics/vectors.ts';
import type { RunResult } from '../results/result.ts';
import { bandPass } from '../signal/band-pass.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { timeSpan } from '../units/figures.ts';
import { sampleTime } from '../units/time.ts';
import { farText, isNear, locationAt, nearestTrace } from '../wells/placing.ts';
import { reportOf, type Well } from '../wells/well.ts';
import { judgeTie } from './chance.ts';
import { tiedDepth, wellInTime, type LogInTime } from './log-in-time.ts';
import { logReflectivity } from './log-reflectivity.ts';
import { analyticLog, matchSeries, type Search } from './matching.ts';
import { blankNotes, fitNotes } from './notes.ts';
import { bandInCycles, delaySteps, syntheticRicker } from './search.ts';
import type { TieSettings } from './settings.ts';
import { fitStretch, stretchOf } from './stretch.ts';
import type { Tie } from './tie.ts';
import { delayedBy, topsInTime } from './timing.ts';
import { extractWavelet } from './wavelet-extraction.ts';
import { chooseWindows, type SampleWindow } from './windows.ts';

export interface TieInput {
  well: Well;
  run: {
    settings: Pick<RunResult['settings'], 'waveletSamples'>;
    summary: Pick<RunResult['summary'], 'bandHz'>;
    wavelet: Pick<RunResult['wavelet'], 'time' | 'amplitude'>;
  };
  /** The trace at the well, and its estimated reflectivity. */
  window: TraceWindow;
  reflectivity: Float64Array;
  settings: TieSettings;
}

/** Lays a well's log against a trace and its estimate. */
export function tieWell({ well, run, window, reflectivity, settings }: TieInput): Tie {
  const { trace, position, t0, dt, samples } = window;
  const axis = { t0, dt, length: samples.length };
  const log = wellInTime(well, settings);
  const span = { start: log.time[0], end: log.time[log.time.length - 1] };
  const { windows, covered, notes } = chooseWindows(settings.windows, span, axis);
  const { steps, delays } = delaySteps(settings.delays, dt);
  const search: Search = {
    windows,
    steps,
    dt,
    phase: settings.phase ?? true,
    stretch: settings.stretch,
  };
  const bandHz = settings.bandHz ?? run.summary.bandHz;
  const inBand = bandPass(bandInCycles(bandHz, dt));

  const level = mean(samples.filter((value) => !Number.isNaN(value)));
  const data = samples.map((value) => (Number.isNaN(value) ? 0 : value - level));
  const logged = logReflectivity(log, axis, delays);
  const undelayed = logged.delayed(0, 0, axis.length);
  refuseFlat(windows, data, `Trace ${trace} is flat or missing`);
  refuseFlat(windows, undelayed, "The log's impedance is constant");

  const time = samples.map((_, n) => sampleTime(t0, dt, n));
  const [observed, loggedInBand] = [inBand(reflectivity), logged.filtered(inBand)];
  const stretch = search.stretch
    ? stretchOf(fitStretch(observed, analyticLog(loggedInBand), search), dt)
    : undefined;
  // The interfaces themselves are moved, so that a stretch distorts no wavelet.
  const laid = stretch
    ? logReflectivity({ ...log, time: log.time.map(delayedBy(time, stretch.delay)) }, axis, delays)
    : logged;
  const remaining = stretch ? { ...search, steps: [0] } : search;

  const { amplitudes, origin } = settings.rickerHz
    ? syntheticRicker(settings.rickerHz, dt)
    : { amplitudes: run.wavelet.amplitude, origin: Math.round(-run.wavelet.time[0] / dt) };
  const synthetic = laid.filtered((x) => paddedSlice(convolve(x, amplitudes), origin, x.length));
  const laidInBand = stretch ? laid.filtered(inBand) : loggedInBand;
  const seismic = matchSeries(inBand(data), laidInBand, remaining);
  const estimate = matchSeries(observed, laidInBand, remaining);
  const { fit } = estimate;
  const judgement = judgeTie(fit.correlation, observed, { log: loggedInBand, covered }, search);
  const taps = run.settings.waveletSamples ?? run.wavelet.time.length;
  const offset = nearestTrace(locationAt(well, tiedDepth(log, windows)), [window]);
  const report = reportOf(well);
  return {
    well: well.name,
    trace,
    position,
    offset: offset && { distance: offset.distance, by: offset.by },
    dt,
    time,
    bandHz,
    delays,
    log: { ...span, ...logOnSamples(log, undelayed, time, dt) },
    tops: topsInTime(well.tops, log.timeAt, { time, stretch, estimate }),
    synthetic: matchSeries(data, synthetic, remaining),
    seismic,
    estimate,
    judgement,
    stretch,
    wavelet: extractWavelet(data, laid, remaining, { fit: seismic.fit, taps }),
    notes: [
      ...report.notes,
      ...log.notes,
      ...notes,
      ...blankNotes(undelayed, windows, time),
      ...(offset && !isNear(offset) ? [farText(offset)] : []),
      ...fitNotes({ fit, judgement, stretch }, delays, dt),
    ],
    guesses: report.guesses,
  };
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
