import type { Draw } from './draws.ts';

/** For each probability, that quantile (R's type 7) of the amplitude at every site. */
export function siteQuantiles(
  draws: Pick<Draw, 'sites' | 'amplitudes'>[],
  siteCount: number,
  probabilities: number[],
): Float64Array[] {
  // Gather each site's spikes; the draws without one there are zeros, and need no room.
  const starts = new Int32Array(siteCount + 1);
  for (const { sites } of draws) for (let k = 0; k < sites.length; k++) starts[sites[k] + 1]++;
  for (let site = 0; site < siteCount; site++) starts[site + 1] += starts[site];
  const gathered = new Float32Array(starts[siteCount]);
  const next = starts.slice();
  for (const { sites, amplitudes } of draws) {
    for (let k = 0; k < sites.length; k++) gathered[next[sites[k]]++] = amplitudes[k];
  }

  const quantiles = probabilities.map(() => new Float64Array(siteCount));
  for (let site = 0; site < siteCount; site++) {
    const sorted = gathered.subarray(starts[site], starts[site + 1]).sort();
    const zeros = draws.length - sorted.length;
    let negatives = 0;
    while (sorted[negatives] < 0) negatives++;
    const atRank = (rank: number): number => {
      if (rank < negatives) return sorted[rank];
      return rank < negatives + zeros ? 0 : sorted[rank - zeros];
    };
    probabilities.forEach((probability, index) => {
      const rank = probability * (draws.length - 1);
      const below = atRank(Math.floor(rank));
      quantiles[index][site] = below + (rank % 1) * (atRank(Math.ceil(rank)) - below);
    });
  }
  return quantiles;
}
