import { availableParallelism } from 'node:os';
import type { Machine } from '../../cluster/work.ts';
import { childProcessWorkers } from '../../jobs/child-process-worker.ts';
import { MOST_WORKERS, WorkerPool } from '../../jobs/pool.ts';
import { pacedProgress } from '../../jobs/progress-pacer.ts';
import { onInterrupt } from '../interrupt.ts';
import { ProgressBar } from '../progress-bar.ts';
import { parseWorkers, type Installation } from '../project-flags.ts';

/** Slurm sets the first only when it was asked for, and may not confine a task to its cores. */
function coresGiven(): number {
  const { SLURM_CPUS_PER_TASK, SLURM_CPUS_ON_NODE } = process.env;
  const cores = Number(SLURM_CPUS_PER_TASK ?? SLURM_CPUS_ON_NODE);
  return Math.min(
    MOST_WORKERS,
    Number.isInteger(cores) && cores > 0 ? cores : availableParallelism(),
  );
}

/** Lends workers to a piece of work. A signal, such as Slurm's before it pre-empts, checkpoints it. */
export async function withMachine<T>(
  { workerEntry }: Installation,
  flags: { workers?: string },
  work: { checkpoint(): void },
  use: (machine: Machine) => Promise<T>,
): Promise<T> {
  const workers = flags.workers === undefined ? coresGiven() : parseWorkers(flags.workers);
  const pool = new WorkerPool(childProcessWorkers(workerEntry), workers);
  const over = new AbortController();
  const bar = new ProgressBar();
  const stopListening = onInterrupt(() => {
    bar.stop();
    work.checkpoint();
    process.stderr.write('Interrupted. What was done is saved, and the work will go on from it.\n');
  });
  try {
    const report = pacedProgress((progress, secondsLeft) => bar.show(progress, secondsLeft));
    const deconvolveBlocks = pool.blockDeconvolver(over.signal);
    return await use({ execute: pool.executor(over.signal), deconvolveBlocks, workers, report });
  } finally {
    bar.stop();
    stopListening();
    over.abort();
    pool.close();
  }
}
