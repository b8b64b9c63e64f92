import { analyticSignal } from '../numerics/analytic-signal.ts';
import { mean, quantileOfSorted } from '../numerics/summary.ts';
import { laggedProduct, squaredNorm, sum } from '../numerics/vectors.ts';
import { DEGREES } from '../signal/phase.ts';
import { sampleTime } from '../units/time.ts';
import { STEPS_A_SAMPLE, type DelayedSeries } from './delayed-series.ts';
import type { Match, WindowMatch } from './tie.ts';
import type { SampleWindow } from './windows.ts';

export interface Search {
  windows: SampleWindow[];
  /** The delays to try, in steps. */
  steps: number[];
  dt: number;
  /** Whether any phase is tried, or only the two polarities. */
  phase: boolean;
  /** Whether the delay changes smoothly along the log, rather than from window to window. */
  stretch?: boolean;
}

/** A series from the log, and its quadrature. */
export type AnalyticLog = Record<'re' | 'im', DelayedSeries>;

export function analyticLog(log: DelayedSeries): AnalyticLog {
  return { re: log, im: log.filtered((values) => analyticSignal(values).im) };
}

/** A window's correlation at one delay, as a function of the cosine and sine of the log's phase rotation. */
export type Correlator = (cosine: number, sine: number) => number;

type Best = WindowMatch & { steps: number };

/** Lays a series from the log against one of the trace, as they stand and at their best. */
export function matchSeries(observed: Float64Array, log: DelayedSeries, search: Search): Match {
  const { windows, steps, dt } = search;
  const quadrature = analyticLog(log).im;
  const correlatorAt = ({ first, stop }: SampleWindow, delay: number): Correlator =>
    correlator(
      centred(observed.subarray(first, stop)),
      log.delayed(delay, first, stop),
      quadrature.delayed(delay, first, stop),
    );
  const correlators = windows.map((window) => steps.map((delay) => correlatorAt(window, delay)));

  function bestDelays(degrees: number): Best[] {
    const [cosine, sine] = [Math.cos(degrees / DEGREES), Math.sin(degrees / DEGREES)];
    return windows.map(({ start, end }, index) => {
      const values = correlators[index].map((one) => one(cosine, sine));
      const best = values.reduce((top, value, k) => (value > values[top] ? k : top), 0);
      const delay = sampleTime(0, dt / STEPS_A_SAMPLE, steps[best]);
      return { start, end, delay, correlation: values[best], steps: steps[best] };
    });
  }
  const score = (matches: WindowMatch[]): number => mean(matches.map((one) => one.correlation));

  const angles = search.phase ? Array.from({ length: 360 }, (_, k) => k - 89) : [0, 180];
  const scores = angles.map((degrees) => score(bestDelays(degrees)));
  const angle = angles[scores.indexOf(Math.max(...scores))];
  const fitted = bestDelays(angle);

  const rotated = new Float64Array(observed.length).fill(NaN);
  windows.forEach(({ first, stop }, index) => {
    const [re, im] = [log, quadrature].map((one) => one.delayed(fitted[index].steps, first, stop));
    const [cosine, sine] = [Math.cos(angle / DEGREES), Math.sin(angle / DEGREES)];
    re.forEach((real, n) => (rotated[first + n] = cosine * real - sine * im[n]));
  });
  const [series, logged] = [observed, rotated].map((values) =>
    centred(values.filter((_, n) => !Number.isNaN(rotated[n]))),
  );
  const toSeriesUnits = Math.sqrt(squaredNorm(series) / squaredNorm(logged));
  const standing = bestDelays(0).map(withoutSteps);
  return {
    windows: standing.map((one, i) => ({ ...one, unshifted: correlatorAt(windows[i], 0)(1, 0) })),
    correlation: score(standing),
    fit: {
      polarity: angle > 90 ? -1 : 1,
      phaseDeg: angle > 90 ? angle - 180 : angle,
      delay: quantileOfSorted(Float64Array.from(fitted, ({ delay }) => delay).sort(), 0.5),
      scale: laggedProduct(series, logged, 0) / squaredNorm(series),
      windows: fitted.map(withoutSteps),
      correlation: score(fitted),
    },
    observed,
    predicted: rotated.map((value) => value * toSeriesUnits),
  };
}

function withoutSteps({ start, end, delay, correlation }: Best): WindowMatch {
  return { start, end, delay, correlation };
}

export function centred(values: Float64Array): Float64Array {
  const centre = sum(values) / values.length;
  return values.map((value) => value - centre);
}

/**
 * The rotated log is re·cos − im·sin, so a few sums give Pearson's correlation at every angle. The
 * series `x` must be centred.
 */
export function correlator(x: Float64Array, re: Float64Array, im: Float64Array): Correlator {
  let [xx, xr, xi, rr, ri, ii, r, i] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let n = 0; n < x.length; n++) {
    xx += x[n] * x[n];
    xr += x[n] * re[n];
    xi += x[n] * im[n];
    rr += re[n] * re[n];
    ri += re[n] * im[n];
    ii += im[n] * im[n];
    r += re[n];
    i += im[n];
  }
  const { length } = x;
  return atAnyAngle(
    xx,
    xr,
    xi,
    rr - (r * r) / length,
    ri - (r * i) / length,
    ii - (i * i) / length,
  );
}

function atAnyAngle(...[xx, xr, xi, rr, ri, ii]: number[]): Correlator {
  return (cosine, sine) => {
    const power = xx * (cosine * cosine * rr - 2 * cosine * sine * ri + sine * sine * ii);
    return power > 0 ? (cosine * xr - sine * xi) / Math.sqrt(power) : 0;
  };
}
