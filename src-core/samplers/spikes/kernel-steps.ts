/** The spike steps on the WebAssembly kernels. Each is the chain of the readable step of its name. */
import {
  emptySparseArena,
  getDoubles,
  putBytes,
  putDoubles,
  putInts,
  type SparseArena,
} from '../../kernels/sparse.ts';
import type { SpikeLaw } from '../algebra/spike-law.ts';
import type { SpikeStep } from './spike-step.ts';

type Sweep = (arena: SparseArena, q: number, x: number, random: number, scratch: number) => void;

function onKernels(law: SpikeLaw, sweep: Sweep): SpikeStep {
  return ({ q, x }, { words }) => {
    const { sites, reach, band, rowStart, projection, logOdds } = law;
    const arena = emptySparseArena();
    arena.kernels.setConditional(
      sites,
      reach,
      putDoubles(arena, band),
      putInts(arena, rowStart),
      putDoubles(arena, projection),
      putDoubles(arena, logOdds),
    );
    const qAt = putBytes(arena, q);
    const xAt = putDoubles(arena, x);
    const wordsAt = putInts(arena, words);
    sweep(arena, qAt, xAt, wordsAt, arena.reserve(0));
    arena.followGrowth();
    q.set(arena.bytes.subarray(qAt, qAt + sites));
    getDoubles(arena, xAt, x);
    for (let i = 0; i < words.length; i++) words[i] = arena.ints[(wordsAt >> 2) + i];
  };
}

export function kernelKTupleStep(law: SpikeLaw, k: number): SpikeStep {
  return onKernels(law, ({ kernels }, q, x, random, scratch) =>
    kernels.sweepTuples(q, x, k, random, scratch),
  );
}

export function kernelMarginalStep(law: SpikeLaw, extraMoves: boolean): SpikeStep {
  return onKernels(law, ({ kernels }, q, x, random, scratch) =>
    kernels.sweepWindows(q, x, 0, extraMoves, random, scratch),
  );
}

export function kernelMarginalKTupleStep(law: SpikeLaw, k: number): SpikeStep {
  return onKernels(law, ({ kernels }, q, x, random, scratch) =>
    kernels.sweepWindows(q, x, k, false, random, scratch),
  );
}
