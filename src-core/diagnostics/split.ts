import { commonLength } from './draws.ts';

/**
 * Views of each chain's two halves, so that a drift shows as a disagreement between chains. The
 * middle draw of an odd length is left out.
 */
export function splitChains(chains: Float64Array[]): Float64Array[] {
  const length = commonLength(chains);
  const half = Math.floor(length / 2);
  return chains.flatMap((chain) => [chain.subarray(0, half), chain.subarray(length - half)]);
}
