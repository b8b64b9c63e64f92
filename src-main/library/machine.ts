import { extname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import * as z from 'zod';
import { executeHere, type Execute } from '../../src-core/tasks.ts';
import { childProcessWorkers } from '../jobs/child-process-worker.ts';
import { MOST_WORKERS, WorkerPool } from '../jobs/pool.ts';

// Node runs this file as it stands in src-main/library, and built in out/main.
const WORKER = extname(import.meta.filename) === '.ts' ? '../jobs/worker.ts' : 'worker.js';

export const runOptionsSchema = z
  .strictObject({
    workers: z.int().min(1).max(MOST_WORKERS),
    signal: z.instanceof(AbortSignal),
    onProgress: z.function({ input: [z.number()], output: z.unknown() }),
  })
  .partial();

/** Lends `use` a way to run tasks: in that many processes, or with none on this thread. */
export async function withMachine<T>(
  workers: number | undefined,
  signal: AbortSignal | undefined,
  use: (execute: Execute) => Promise<T>,
): Promise<T> {
  const spawn = childProcessWorkers(join(import.meta.dirname, WORKER));
  const pool = workers === undefined ? undefined : new WorkerPool(spawn, workers);
  // A run that fails leaves tasks in flight, which must start no others.
  const over = new AbortController();
  const stop = (): void => over.abort(signal?.reason);
  signal?.throwIfAborted();
  signal?.addEventListener('abort', stop);
  try {
    return await use(pool?.executor(over.signal) ?? onThisThread(over.signal));
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
    pool?.close();
  }
}

function onThisThread(signal: AbortSignal): Execute {
  return async (name, input) => {
    // Between tasks the caller's timers and events get their turn.
    await setImmediate();
    signal.throwIfAborted();
    return executeHere(name, input);
  };
}
