import {
  borrowDenseArena,
  LANES,
  reserveSingles,
  SINGLE_BYTES,
  singlesAt,
  wholeVectors,
} from '../kernels/dense.ts';
import { writeSpikes, type Spikes } from './chunk.ts';

/** The sites taken together: a whole ordinary trace, whose tails still fit a core's cache. */
const STRETCH = 2048;
/** The kernel takes this many draws at a time. */
const GROUP = 4;

/** How many of a site's lowest values a quantile below the median needs, or highest for one above. */
export function tailDepth(draws: number, probability: number): number {
  const rank = probability * (draws - 1);
  return probability > 0.5 ? draws - Math.floor(rank) : Math.ceil(rank) + 1;
}

/** A quantile (R's type 7) at every site, at a cost that follows the depth of its tail. */
export function tailQuantile(draws: Spikes[], sites: number, probability: number): Float64Array {
  const highest = probability > 0.5;
  const depth = tailDepth(draws.length, probability);
  const rank = probability * (draws.length - 1);
  const share = rank % 1;
  // The kernel keeps the highest values as the lowest of their negatives.
  const sign = highest ? -1 : 1;
  const [below, above] = [Math.floor(rank), Math.ceil(rank)].map(
    (place) => LANES * (highest ? draws.length - 1 - place : place),
  );
  const width = Math.min(STRETCH, wholeVectors(sites));
  const bytes = width * SINGLE_BYTES;
  const quantile = new Float64Array(sites);
  borrowDenseArena((arena) => {
    const group = reserveSingles(arena, GROUP * width);
    const kept = reserveSingles(arena, depth * width);
    const rows = Array.from({ length: GROUP }, (_, row) =>
      singlesAt(arena, group + row * bytes, width),
    );
    const tails = singlesAt(arena, kept, depth * width);
    for (let first = 0; first < sites; first += width) {
      tails.fill(Infinity);
      for (let next = 0; next < draws.length; next += GROUP) {
        for (let row = 0; row < GROUP; row++) {
          if (next + row < draws.length) writeSpikes(draws[next + row], first, rows[row]);
          else rows[row].fill(sign * Infinity);
        }
        arena.kernels.keepExtremes(group, bytes, kept, depth, highest);
      }
      for (let site = 0; site < Math.min(width, sites - first); site++) {
        const at = (site - (site % LANES)) * depth + (site % LANES);
        const low = sign * tails[at + below];
        quantile[first + site] = low + share * (sign * tails[at + above] - low);
      }
    }
  });
  return quantile;
}
