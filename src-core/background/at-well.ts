/** Impedance beside a log, and beside what can be had without deconvolving. */
import { correlation, mean } from '../numerics/summary.ts';
import { laggedProduct, squaredNorm } from '../numerics/vectors.ts';
import type { RunWell, TimeWindow } from '../settings/schema.ts';
import { bandPass } from '../signal/band-pass.ts';
import type { Band } from '../signal/band.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { sampleTime } from '../units/time.ts';
import { FEWEST_LOGGED_SAMPLES, filledLog, logOnWindow } from './well-log.ts';

/**
 * `own` is a well in the background, and `left out` the same without it. Where the background is a file's,
 * a run's well is only `calibrating`. A `blind` one is one that the run never saw.
 */
export type WellRole = 'own' | 'left out' | 'calibrating' | 'blind';

export const ESTIMATES = {
  result: 'Result',
  background: 'Background alone',
  runningSum: 'Background and running sum',
} as const;

export type EstimateName = keyof typeof ESTIMATES;

export interface ImpedanceScore {
  /** The RMS of ln Z less the log's: about the relative error. */
  error: number;
  /** With the log, both filtered to the run's band. */
  correlation: number;
}

export interface ImpedanceAtWell {
  well: string;
  trace: number;
  role: WellRole;
  time: Float64Array;
  /** In the background's units. The log is NaN beyond its ends. */
  series: Record<EstimateName | 'log' | 'q05' | 'q95', Float64Array>;
  scores: Record<EstimateName, ImpedanceScore>;
  /** The share of the log that lies within the 90% interval, and how many samples were scored. */
  coverage: number;
  samples: number;
}

export interface AtWellInput {
  well: RunWell;
  role: WellRole;
  window: TraceWindow;
  /** ln Z */
  background: Float64Array;
  impedance: Record<'result' | 'q05' | 'q95', Float64Array>;
  bandHz: number[];
  /** By default, wherever there is both log and data. */
  scored?: TimeWindow;
}

/** From kg/m²s to each unit that backgrounds come in: itself, g/cm³ by m/s, by km/s, and by ft/s. */
const UNITS = [1, 1e-3, 1e-6, 1e-3 / 0.3048].map(Math.log);

/** Undefined if too little of the log lies beside the data. */
export function impedanceAtWell(input: AtWellInput): ImpedanceAtWell | undefined {
  const { well, role, window, background, impedance, scored } = input;
  const { t0, dt, samples } = window;
  const time = samples.map((_, n) => sampleTime(t0, dt, n));
  const logged = logOnWindow(well, window);
  const counts = (_: number, n: number): boolean =>
    Number.isFinite(logged[n] + samples[n]) &&
    (!scored || (time[n] >= scored.start && time[n] <= scored.end));
  const count = time.filter(counts).length;
  if (count < FEWEST_LOGGED_SAMPLES) return undefined;

  const gap = mean(background.map((value, n) => value - logged[n]).filter(counts));
  const [unit] = UNITS.toSorted((a, b) => Math.abs(a - gap) - Math.abs(b - gap));
  const log = logged.map((value) => value + unit);
  const filter = bandPass(input.bandHz.map((corner) => corner * dt) as Band);
  const inBand = (values: Float64Array): Float64Array => filter(withoutTrend(values));
  const logInBand = inBand(filledLog(log, 1)).filter(counts);

  // The running sum is given the scale and the polarity that suit this very log best.
  const summed = inBand(runningSum(samples));
  const missing = log.map((value, n) => value - background[n]).filter(counts);
  const scale =
    laggedProduct(summed.filter(counts), missing, 0) / squaredNorm(summed.filter(counts));
  const withSum = background.map((value, n) => value + (scale || 0) * summed[n]);
  const score = (values: Float64Array): ImpedanceScore => ({
    error: Math.sqrt(mean(values.map((value, n) => (value - log[n]) ** 2).filter(counts))),
    correlation: correlation(inBand(values).filter(counts), logInBand) || 0,
  });
  const actual = log.map(Math.exp);
  const held = actual.map((z, n) => Number(z >= impedance.q05[n] && z <= impedance.q95[n]));
  return {
    well: well.name,
    trace: window.trace,
    role,
    time,
    series: {
      log: actual,
      ...impedance,
      background: background.map(Math.exp),
      runningSum: withSum.map(Math.exp),
    },
    scores: {
      result: score(impedance.result.map(Math.log)),
      background: score(background),
      runningSum: score(withSum),
    },
    coverage: mean(held.filter(counts)),
    samples: count,
  };
}

/** By the trapezoid rule, which shifts nothing. */
function runningSum(samples: Float64Array): Float64Array {
  const level = mean(samples.filter(Number.isFinite));
  let total = 0;
  return samples.map((sample) => {
    const value = sample - level || 0;
    total += value;
    return total - value / 2;
  });
}

/** Less the line through its ends, whose steps a filter would take for beds. */
function withoutTrend(values: Float64Array): Float64Array {
  const slope = (values[values.length - 1] - values[0]) / (values.length - 1);
  return values.map((value, n) => value - values[0] - slope * n);
}

const ROLES: Record<WellRole, string> = {
  own: 'in the background',
  'left out': 'left out',
  calibrating: 'for phase and scale only',
  blind: 'not used',
};

export const wellTitle = ({ well, trace, role }: ImpedanceAtWell): string =>
  `${well} at trace ${trace}, ${ROLES[role]}`;

/** For an axis: in kg/m²s the numbers have seven digits. */
export function inPlainNumbers({
  series,
}: ImpedanceAtWell): Pick<ImpedanceAtWell, 'series'> & { label: string } {
  if (mean(series.background) < 1e5) return { series, label: 'Impedance' };
  const scaled = Object.entries(series).map(([name, values]) => [name, values.map((z) => z / 1e6)]);
  return { series: Object.fromEntries(scaled), label: 'Impedance (× 10⁶)' };
}

export const SCORES_LEGEND =
  "Each estimate has its RMS error against the log, and its correlation with it in the run's band. " +
  'The running sum is that of the input, at the scale that suits the log best.';

/** A table with its headings first. */
export function scoreRows(atWells: ImpedanceAtWell[]): string[][] {
  const percent = (share: number, digits: number): string => `${(100 * share).toFixed(digits)}%`;
  const names = Object.keys(ESTIMATES) as EstimateName[];
  return [
    ['Well', ...Object.values(ESTIMATES), 'Log within the interval'],
    ...atWells.map((at) => [
      wellTitle(at),
      ...names.map((name) => {
        const { error, correlation } = at.scores[name];
        return `${percent(error, 1)}, ${correlation.toFixed(2)}`;
      }),
      percent(at.coverage, 0),
    ]),
  ];
}
