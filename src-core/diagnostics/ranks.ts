import { normalQuantile } from '../numerics/normal-quantile.ts';
import { commonLength, pooled } from './draws.ts';

function countBelow(sorted: Float64Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each draw's rank among those of all chains, from 1; ties share the average of their ranks. */
export function averageRanks(chains: Float64Array[]): Float64Array[] {
  const sorted = pooled(chains).sort();
  const rankOfRunFrom = new Float64Array(sorted.length);
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    rankOfRunFrom[start] = (start + 1 + end) / 2;
  }
  return chains.map((chain) => chain.map((draw) => rankOfRunFrom[countBelow(sorted, draw)]));
}

/**
 * Normal scores by twice the rank, NaN until needed. All the quantities of a run have the same
 * number of draws, so the table for the latest number is kept.
 */
let scores = new Float64Array(0);

/** Blom's normal scores of the ranks, Φ⁻¹((r − 3/8) / (S + 1/4)) for S draws in all. */
export function rankNormalise(chains: Float64Array[]): Float64Array[] {
  const count = chains.length * commonLength(chains);
  if (scores.length !== 2 * count + 1) scores = new Float64Array(2 * count + 1).fill(NaN);
  const normalised = averageRanks(chains);
  for (const chain of normalised) {
    for (let t = 0; t < chain.length; t++) {
      const slot = 2 * chain[t];
      if (Number.isNaN(scores[slot])) {
        scores[slot] = normalQuantile((chain[t] - 3 / 8) / (count + 1 / 4));
      }
      chain[t] = scores[slot];
    }
  }
  return normalised;
}
