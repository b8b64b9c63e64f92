// Effective sample sizes after Vehtari, Gelman, Simpson, Carpenter and Bürkner (Bayesian Analysis 16,
// 2021). Each is null for draws that are all equal, not all finite, or fewer than 6 a chain.
import { mean, quantileOfSorted, standardDeviation, variance } from '../numerics/summary.ts';
import { meanAutocovariance } from './autocovariance.ts';
import { commonLength, isDiagnosable, pooled } from './draws.ts';
import { rankNormalise } from './ranks.ts';
import { splitChains } from './split.ts';

/** Autocorrelations against the variance of all chains, so that disagreement keeps them high. */
function combinedAutocorrelation(chains: Float64Array[]): Float64Array {
  const length = commonLength(chains);
  const covariances = meanAutocovariance(chains);
  const within = (covariances[0] * length) / (length - 1);
  const overall = covariances[0] + variance(chains.map(mean));
  return covariances.map((covariance, lag) =>
    lag === 0 ? 1 : 1 - (within - covariance) / overall,
  );
}

/**
 * 1 + 2 Σ ρ, by Geyer's initial monotone sequence: a reversible chain's sums of adjacent lags are
 * positive and falling, so they are added for as long as they stay positive, and made to fall.
 */
function autocorrelationTime(rho: Float64Array): number {
  const pairAt = (lag: number): number => rho[lag] + rho[lag + 1];
  let sum = 0;
  let smallestPair = Infinity;
  let lag = 0;
  for (; lag < rho.length - 5 && pairAt(lag) > 0; lag += 2) {
    smallestPair = Math.min(smallestPair, pairAt(lag));
    sum += smallestPair;
  }
  // With no pair to go on, count half of the draws, as R's posterior does.
  if (lag === 0) return 2;
  // Ending on an even lag, at half weight, steadies the estimate for antithetic chains.
  const last = pairAt(lag) >= 0 ? rho[lag] : Math.max(rho[lag], 0);
  return 2 * sum - 1 + last;
}

function effectiveSize(halves: Float64Array[]): number | null {
  const length = commonLength(halves);
  if (length < 3 || !isDiagnosable(halves)) return null;
  const rho = combinedAutocorrelation(halves);
  if (Number.isNaN(rho[1])) return null;
  const count = halves.length * length;
  // The time of an antithetic chain can come out near 0 or below it, hence a cap of S log₁₀ S.
  return count / Math.max(autocorrelationTime(rho), 1 / Math.log10(count));
}

/** The effective size for the mean. */
export function essMean(chains: Float64Array[]): number | null {
  return isDiagnosable(chains) ? effectiveSize(splitChains(chains)) : null;
}

/** The effective size for the centre of the distribution, which holds for heavy tails too. */
export function essBulk(chains: Float64Array[]): number | null {
  return isDiagnosable(chains) ? effectiveSize(rankNormalise(splitChains(chains))) : null;
}

/**
 * The smaller of the effective sizes for the 5% and 95% quantiles. It is also null when no draw
 * exceeds the 95% quantile, as for most binary quantities.
 */
export function essTail(chains: Float64Array[]): number | null {
  if (!isDiagnosable(chains)) return null;
  const sorted = pooled(chains).sort();
  const [lower, upper] = [0.05, 0.95].map((p) => {
    const quantile = quantileOfSorted(sorted, p);
    return essMean(chains.map((chain) => chain.map((draw) => (draw <= quantile ? 1 : 0))));
  });
  return lower === null || upper === null ? null : Math.min(lower, upper);
}

/** The Monte Carlo standard error of the mean of all the draws. */
export function mcseMean(chains: Float64Array[]): number | null {
  const size = essMean(chains);
  return size === null ? null : standardDeviation(pooled(chains)) / Math.sqrt(size);
}
