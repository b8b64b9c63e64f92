import type { DrawChunk } from '../draws/chunk.ts';
import type { Reference } from '../draws/reference.ts';
import type { Plan } from '../planning/plan.ts';
import type { Chain } from './chain.ts';

/** The chains at the end of a round. `reference` is null for a known wavelet, and in the burn-in. */
export interface Checkpoint {
  chains: Chain[];
  reference: Reference | null;
  /** What the user should know of the burn-in. */
  notes: string[];
}

/** How far some chains have come. `chunks` has a list for each chain. */
export interface Progressed {
  checkpoint: Checkpoint;
  chunks: DrawChunk[][];
}

/** Everything that some chains of a run have sampled. */
export interface Sampled extends Progressed {
  plan: Plan;
}
