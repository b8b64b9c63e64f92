import type { Checkpoint, Progressed } from '../chains/checkpoint.ts';
import type { DrawChunk } from '../draws/chunk.ts';
import type { Plan } from '../planning/plan.ts';
import type { Tally } from '../results/outcomes.ts';
import type { Preview } from '../results/preview.ts';
import type { TraceResult, TraceSummary } from '../results/result.ts';
import type { SharedWavelet } from '../results/shared-wavelet.ts';
import type { Gather, Surroundings } from '../survey/neighbours.ts';
import type { TraceWindow } from '../survey/selection.ts';
import type { ExecuteRunTask } from './tasks.ts';

export interface Progress {
  /** A line samples its wavelet in the first three stages, then its `traces`. */
  stage: 'warm-up' | 'sampling' | 'diagnosing' | 'traces';
  /** Iterations a chain, up to the next place where the chains may stop; or traces. */
  done: number;
  total: number;
  /** The share of the whole run's work that is done, if it stops at its next chance. */
  fraction: number;
  preview?: Preview;
}

/** What a host was given to save before a run stopped. Any part may be missing. */
export interface Saved {
  plan?: Plan;
  /** The last checkpoint that was kept, and each chain's chunks up to it. */
  rounds?: Progressed;
  /** The traces of a line that are done, in any order. */
  traces?: (TraceSummary & { trace: number })[];
}

/** Has blocks of a line's traces sampled and kept, for a host whose workers encode what it stores. */
export interface BlockHost {
  /** In a block. They are counted from the run's first. */
  traces: number;
  deconvolve(blocks: Gather[][], shared: SharedWavelet): Promise<Tally[]>;
}

/** The machine that a run needs: somewhere to work, and somewhere to keep what is done. */
export interface Host {
  execute: ExecuteRunTask;
  /** How many tasks can run at once. It has no effect on the result. */
  workers: number;
  readWindow(trace: number): TraceWindow;
  surroundings: Surroundings;
  /** Where to go on from. The result is that of a run that never stopped. */
  saved?: Saved;
  /** Called before the first round, unless the plan was `saved`. */
  savePlan?(plan: Plan): void;
  /**
   * Called after each round with the new chunk of each chain, to be saved together. A host may save
   * several rounds at once, but if `execute` works in place the next round changes the checkpoint.
   */
  saveRound?(checkpoint: Checkpoint, chunks: DrawChunk[]): void;
  saveTraces(results: TraceResult[]): void;
  /** With this, a line's traces go to it and not to `saveTraces`. */
  blocks?: BlockHost;
  report?(progress: Progress): void;
}
