import { meanAutocovariance } from './autocovariance.ts';
import { isDiagnosable } from './draws.ts';

/**
 * The autocorrelation at lags 0 to `maxLag`, or to the last lag that the chain has. It is empty for
 * a constant or non-finite chain, which has none.
 */
export function autocorrelation(chain: Float64Array, maxLag: number): Float64Array {
  if (!isDiagnosable([chain])) return new Float64Array(0);
  const covariances = meanAutocovariance([chain]);
  return covariances.subarray(0, maxLag + 1).map((covariance) => covariance / covariances[0]);
}
