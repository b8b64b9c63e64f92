import { mean, variance } from '../numerics/summary.ts';
import { sum } from '../numerics/vectors.ts';
import type { Moments, PooledEstimate } from './comparison.ts';

/** The even mixture of aligned runs' posteriors. Its variance is that within plus that between. */
export function poolEstimates(runs: number[], estimates: Moments[]): PooledEstimate {
  const bySample = (name: keyof Moments, summarise: (values: number[]) => number): Float64Array =>
    estimates[0][name].map((_, sample) => summarise(estimates.map((one) => one[name][sample])));
  const within = bySample('reflectivitySd', (sds) => mean(sds.map((sd) => sd * sd)));
  const between = bySample('reflectivity', variance);
  const share = 1 - 1 / runs.length;
  return {
    runs,
    reflectivity: bySample('reflectivity', mean),
    reflectivitySd: within.map((inside, sample) => Math.sqrt(inside + share * between[sample])),
    spikeProbability: bySample('spikeProbability', mean),
    // Gelman and Rubin's ratio for long chains, with each variance summed over the trace.
    rhat: sum(between) === 0 ? 1 : Math.sqrt(1 + sum(between) / sum(within)),
  };
}
