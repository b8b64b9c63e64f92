import { commonLength } from './draws.ts';
import { averageRanks } from './ranks.ts';

/**
 * For each chain, how many of its draws fall in each of `bins` equal ranges of the pooled ranks.
 * Chains that mix have like histograms, flat but for ties. A non-finite draw leaves every count 0.
 */
export function rankHistograms(chains: Float64Array[], bins: number): number[][] {
  const histograms = chains.map(() => new Array<number>(bins).fill(0));
  if (!chains.every((chain) => chain.every(Number.isFinite))) return histograms;
  const count = chains.length * commonLength(chains);
  averageRanks(chains).forEach((ranks, index) => {
    for (const rank of ranks) histograms[index][Math.floor(((rank - 0.5) * bins) / count)]++;
  });
  return histograms;
}
