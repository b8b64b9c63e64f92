import { quantileOfSorted } from '../numerics/summary.ts';
import { pooled } from './draws.ts';

/** Each draw's distance from the pooled median, which turns unequal spreads into unequal means. */
export function foldChains(chains: Float64Array[]): Float64Array[] {
  const median = quantileOfSorted(pooled(chains).sort(), 0.5);
  return chains.map((chain) => chain.map((draw) => Math.abs(draw - median)));
}
