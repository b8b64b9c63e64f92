/** A tied well on a run's samples. */
import { InputError } from '../errors.ts';
import type { TraceFile } from '../formats/trace-file.ts';
import { mean } from '../numerics/summary.ts';
import type { RunSettings, RunWell } from '../settings/schema.ts';
import { markMutes } from '../signal/mutes.ts';
import { dominantFrequency } from '../signal/spectrum.ts';
import { readWindow, type TraceWindow } from '../survey/selection.ts';
import type { TiedWell } from '../wells/tied-well.ts';
import { onAxis } from './on-axis.ts';

/** A shorter log has no spectrum to speak of. */
export const FEWEST_LOGGED_SAMPLES = 24;

/** What a run's settings keep of a tied well. JSON has no NaN, so a gap is null. */
export function runWellOf(well: Omit<TiedWell, 'position'>): RunWell {
  const { name, trace, t0, dt, windows, good } = well;
  const logImpedance = Array.from(well.logImpedance, (value) =>
    Number.isFinite(value) ? Number(value.toFixed(5)) : null,
  );
  return { name, trace, t0, dt, logImpedance, windows, good };
}

/** ln Z on a window's samples, and NaN where there is no log. */
export function logOnWindow(well: RunWell, { t0, dt, samples }: TraceWindow): Float64Array {
  const values = [NaN, ...well.logImpedance.map((value) => value ?? NaN), NaN];
  return onAxis(values, { t0: well.t0 - well.dt, dt: well.dt }, { t0, dt, length: samples.length });
}

/** A trace from end to end, conditioned as the run's are, about 0 and with NaN in its mutes. */
export function wholeTrace(file: TraceFile, trace: number, settings: RunSettings): TraceWindow {
  const window = readWindow(file, trace, { ...settings, window: undefined });
  const live = markMutes(window.samples);
  const level = mean(live.filter(Number.isFinite));
  return { ...window, samples: live.map((value) => value - level) };
}

export interface WellTrace {
  well: RunWell;
  window: TraceWindow;
  logImpedance: Float64Array;
  /** Of the data beside the log, in cycles a sample. */
  frequency: number;
}

export function wellTrace(file: TraceFile, well: RunWell, settings: RunSettings): WellTrace {
  const refuse = (trouble: string): never => {
    throw new InputError(`Well ${JSON.stringify(well.name)} ${trouble}`, { settings: ['wells'] });
  };
  if (well.trace > file.info.traces) {
    refuse(
      `is at trace ${well.trace}, and the file has ${file.info.traces}. Tie it to this file, or ` +
        'leave it out.',
    );
  }
  const window = wholeTrace(file, well.trace, settings);
  const logImpedance = logOnWindow(well, window);
  const beside = window.samples.filter((value, n) => Number.isFinite(value + logImpedance[n]));
  if (beside.length < FEWEST_LOGGED_SAMPLES || !beside.some(Boolean)) {
    refuse(
      `has a log beside fewer than ${FEWEST_LOGGED_SAMPLES} live samples of trace ${well.trace}. ` +
        'Check its times and its trace, or leave it out.',
    );
  }
  return { well, window, logImpedance, frequency: dominantFrequency(beside) };
}

/** Gaps are bridged by a line. Beyond each end it stays at the mean of the last `span` samples. */
export function filledLog(log: Float64Array, span: number): Float64Array {
  const known = [...log.keys()].filter((n) => Number.isFinite(log[n]));
  const levelOf = (some: number[]): number => mean(some.map((n) => log[n]));
  const filled = log.slice();
  filled.fill(levelOf(known.slice(0, span)), 0, known[0]);
  filled.fill(levelOf(known.slice(-span)), known[known.length - 1] + 1);
  for (let k = 1; k < known.length; k++) {
    const [above, below] = [known[k - 1], known[k]];
    for (let n = above + 1; n < below; n++)
      filled[n] = log[above] + ((n - above) / (below - above)) * (log[below] - log[above]);
  }
  return filled;
}
