/** Lines whose impedance is known, and results scored against it. */
import { lowPassed } from '../../src-core/background/rock.ts';
import { mean } from '../../src-core/numerics/summary.ts';
import { DT } from './deconvolve.ts';

/** In Hz. Below this, a sum of reflectors that vary along the line would drift as no formation does. */
const SHARED_BELOW = 2;

/** ln Z of each trace of a simulated line, by the trapezoid rule, on the line's mean trend. */
export function trueLogImpedance({ reflectivity }) {
  const summed = reflectivity.map((trace) => {
    let total = Math.log(5e6);
    return trace.map((value) => (total += 2 * value) - value);
  });
  const trends = summed.map((trace) => lowPassed(trace, SHARED_BELOW * DT));
  const shared = trends[0].map((_, n) => mean(trends.map((trend) => trend[n])));
  return summed.map((trace, k) => trace.map((value, n) => value - trends[k][n] + shared[n]));
}

/** One trace's truth, as a tied well. */
export function wellAt(truth, trace, name = `W${trace}`) {
  const logImpedance = [...truth[trace - 1]];
  const windows = [{ start: 15 * DT, end: (logImpedance.length - 15) * DT }];
  return { name, trace, t0: 0, dt: DT, logImpedance, windows, good: true };
}

/** RMS errors in ln Z, and the share of the truth inside the intervals, over a library result. */
export function scoreAgainst(truth, { traces }) {
  const over = (of) =>
    mean(traces.flatMap((one) => Array.from(truth[one.trace - 1], (z, n) => of(one, z, n))));
  const errorOf = (name) => Math.sqrt(over((one, z, n) => (Math.log(one[name][n]) - z) ** 2));
  return {
    error: errorOf('impedance'),
    background: errorOf('background'),
    coverage: over((one, z, n) =>
      Number(Math.log(one.impedanceQ05[n]) <= z && z <= Math.log(one.impedanceQ95[n])),
    ),
  };
}
