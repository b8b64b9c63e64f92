/** Sums over some draws at each site from `first` up to `end`. */
import {
  borrowDenseArena,
  doublesAt,
  reserveSingles,
  SINGLE_BYTES,
  singlesAt,
  wholeVectors,
} from '../kernels/dense.ts';
import { writeSpikes, type Spikes } from './chunk.ts';
import type { RunningSums } from './running-sums.ts';

export type SiteSums = Pick<RunningSums, 'q' | 'x' | 'xSquared'>;

export function sumDraws(draws: Spikes[], first: number, end: number): SiteSums {
  const sites = end - first;
  const room = wholeVectors(sites);
  return borrowDenseArena((arena) => {
    const [row, counts, sums, squares] = [1, 1, 2, 2].map((singles) =>
      reserveSingles(arena, singles * room),
    );
    const values = singlesAt(arena, row, sites);
    for (const draw of draws) {
      writeSpikes(draw, first, values);
      arena.kernels.addMoments(row, room * SINGLE_BYTES, counts, sums, squares);
    }
    return {
      q: new Float64Array(new Int32Array(arena.bytes.buffer, counts, sites)),
      x: doublesAt(arena, sums, sites),
      xSquared: doublesAt(arena, squares, sites),
    };
  });
}

/** For each set of weights, which has one for each draw, Σ weight·x in single precision. */
export function weighDraws(draws: Spikes[], sites: number, weights: number[][]): Float64Array[] {
  const room = wholeVectors(sites);
  return borrowDenseArena((arena) => {
    const row = reserveSingles(arena, room);
    const sums = weights.map(() => reserveSingles(arena, room));
    const values = singlesAt(arena, row, sites);
    draws.forEach((draw, index) => {
      writeSpikes(draw, 0, values);
      for (let set = 0; set < sums.length; set++)
        arena.kernels.addScaled(row, room * SINGLE_BYTES, weights[set][index], sums[set]);
    });
    return sums.map((sum) => new Float64Array(singlesAt(arena, sum, sites)));
  });
}
