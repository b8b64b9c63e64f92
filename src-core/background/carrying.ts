/** Following the beds from a well to any other trace. */
import { alongDip, localDip } from '../conditioning/dip.ts';
import type { TraceFile } from '../formats/trace-file.ts';
import { interpolator } from '../numerics/interpolation.ts';
import type { Horizon, RunSettings } from '../settings/schema.ts';
import { localPower } from '../signal/smoothing.ts';
import { stepTowards } from '../survey/neighbours.ts';
import { horizonTime } from '../survey/selection.ts';
import { onAxis, valueAt } from './on-axis.ts';
import { wholeTrace, type WellTrace } from './well-log.ts';

/** In periods: the sds over which a trace is balanced and its dip found, and the most dip a trace. */
const GAIN_SD = 6;
const DIP_SD = 3.5;
const MOST_LAG = 0.6;
/** Each trace is matched to a stack of those before it, so that one bad trace bends nothing after it. */
const NEW_TRACE_SHARE = 0.4;
/** About 64 MB a well: several lines of any volume. */
const MOST_KEPT_SAMPLES = 4_000_000;

/** For each sample of the well's trace: the sample at the well that the bed there comes from. */
export type Carrier = (trace: number) => Float64Array;

/** A trace on the samples of the well's, with a level envelope and 0 where it has no data. */
export function balancedTrace(
  file: TraceFile,
  trace: number,
  { window, frequency }: WellTrace,
  settings: RunSettings,
): Float64Array {
  const own = wholeTrace(file, trace, settings);
  const samples = onAxis(own.samples, own, { ...window, length: window.samples.length });
  const power = localPower([samples], GAIN_SD / frequency);
  return samples.map((value, n) => (power[n] > 0 && value / Math.sqrt(power[n])) || 0);
}

/** Adds up the dip trace by trace, along one path that the two ends alone decide. */
export function dipCarrier(file: TraceFile, at: WellTrace, settings: RunSettings): Carrier {
  type Carried = { origins: Float64Array; stack: Float64Array };
  const home = at.well.trace;
  const first = balancedTrace(file, home, at, settings);
  const start: Carried = { origins: first.map((_, n) => n), stack: first };
  const kept = new Map<number, Carried>();
  const mostLag = Math.max(2, Math.round(MOST_LAG / at.frequency));

  function step({ origins, stack }: Carried, trace: number): Carried {
    const samples = balancedTrace(file, trace, at, settings);
    const dip = localDip([stack, samples], mostLag, DIP_SD / at.frequency).map((lag, n) =>
      samples[n] === 0 || stack[n] === 0 ? 0 : lag,
    );
    const shifts = origins.map((origin, n) => origin - n);
    return {
      origins: dip.map((lag, n) => n - lag + valueAt(shifts, n - lag)),
      stack: alongDip(stack, dip, -1).map(
        (value, n) => (1 - NEW_TRACE_SHARE) * (value || 0) + NEW_TRACE_SHARE * samples[n],
      ),
    };
  }

  function keep(trace: number, carried: Carried): void {
    kept.delete(trace);
    kept.set(trace, carried);
    if (kept.size * first.length > MOST_KEPT_SAMPLES) kept.delete(kept.keys().next().value ?? 0);
  }

  return (trace) => {
    const path: number[] = [];
    let from = trace;
    for (; from !== home && !kept.has(from); from = stepTowards(file, from, home)) path.push(from);
    let carried = kept.get(from) ?? start;
    keep(from, carried);
    for (const next of path.reverse()) keep(next, (carried = step(carried, next)));
    return carried.origins;
  };
}

/** Beds share out the time between horizons in proportion, and follow the nearest beyond them. */
export function horizonCarrier({ well, window }: WellTrace, horizons: Horizon[]): Carrier {
  const sampleOn = (horizon: Horizon, trace: number): number =>
    (horizonTime(horizon, trace) - window.t0) / window.dt;
  return (trace) => {
    const picks = horizons
      .map((horizon) => [sampleOn(horizon, trace), sampleOn(horizon, well.trace)])
      .sort(([a], [b]) => a - b);
    const shiftAt = interpolator(
      picks.map(([here]) => here),
      picks.map(([here, there]) => there - here),
    );
    return window.samples.map((_, n) => n + shiftAt(n));
  };
}
