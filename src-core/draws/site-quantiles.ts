import type { Spikes } from './chunk.ts';
import { tailDepth, tailQuantile } from './tails.ts';

/** Keeping a tail costs this much less, for each of its values, than selecting costs for each spike. */
const TAIL_ADVANTAGE = 64;

/** For each probability, that quantile (R's type 7) of the amplitude at every site. */
export function siteQuantiles(
  draws: Spikes[],
  siteCount: number,
  probabilities: number[],
): Float64Array[] {
  const listed = draws.reduce((total, { sites }) => total + sites.length, 0);
  const depth = Math.max(...probabilities.map((one) => tailDepth(draws.length, one)));
  return depth * draws.length * siteCount < TAIL_ADVANTAGE * listed
    ? probabilities.map((probability) => tailQuantile(draws, siteCount, probability))
    : selectedQuantiles(draws, siteCount, probabilities);
}

function selectedQuantiles(
  draws: Spikes[],
  siteCount: number,
  probabilities: number[],
): Float64Array[] {
  // Gather each site's spikes; the draws without one there are zeros, and need no room.
  const starts = new Int32Array(siteCount + 1);
  for (const { sites, amplitudes } of draws) {
    for (let k = 0; k < sites.length; k++) starts[sites[k] + 1] += Number(amplitudes[k] !== 0);
  }
  for (let site = 0; site < siteCount; site++) starts[site + 1] += starts[site];
  const gathered = new Float32Array(starts[siteCount]);
  const next = starts.slice();
  for (const { sites, amplitudes } of draws) {
    for (let k = 0; k < sites.length; k++)
      if (amplitudes[k] !== 0) gathered[next[sites[k]]++] = amplitudes[k];
  }

  const quantiles = probabilities.map(() => new Float64Array(siteCount));
  for (let site = 0; site < siteCount; site++) {
    const [from, to] = [starts[site], starts[site + 1]];
    const zeros = draws.length - (to - from);
    let negatives = 0;
    for (let i = from; i < to; i++) negatives += Number(gathered[i] < 0);
    const atRank = (rank: number): number => {
      if (rank < negatives) return select(gathered, from, to, from + rank);
      return rank < negatives + zeros ? 0 : select(gathered, from, to, from + rank - zeros);
    };
    probabilities.forEach((probability, index) => {
      const rank = probability * (draws.length - 1);
      const below = atRank(Math.floor(rank));
      quantiles[index][site] = below + (rank % 1) * (atRank(Math.ceil(rank)) - below);
    });
  }
  return quantiles;
}

/** The value that sorting values[from, to) would put at `place`: quickselect, with no branch on data. */
function select(values: Float32Array, from: number, to: number, place: number): number {
  for (;;) {
    const pivot = values[place];
    values[place] = values[to - 1];
    let below = from;
    for (let i = from; i < to - 1; i++) {
      const value = values[i];
      values[i] = values[below];
      values[below] = value;
      below += Number(value < pivot);
    }
    values[to - 1] = values[below];
    values[below] = pivot;
    if (below === place) return pivot;
    if (below < place) from = below + 1;
    else to = below;
  }
}
