import { InputError } from '../../src-core/errors.ts';
import { hasWavelet } from './first-stage.ts';
import type { JobFolder } from './job-folder.ts';
import { shardFault } from './shard-file.ts';
import { readNote } from './shard-note.ts';
import { queuedTasks, type QueuedTask } from './slurm.ts';

export const SHARD_STATES = ['done', 'running', 'queued', 'stopped', 'failed', 'missing'] as const;

export interface ShardStatus {
  shard: number;
  state: (typeof SHARD_STATES)[number];
  traces: number;
  /** Traces at its last checkpoint. */
  done: number;
  /** Why it failed. */
  error?: string;
}

export interface JobStatus {
  wavelet: 'done' | 'running' | 'queued' | 'missing';
  /** The Slurm job that is to sample the wavelet, if it has not ended. */
  waveletJob?: string;
  /** Why the queue could not be read. A shard that is being worked on then looks stopped. */
  queueError?: string;
  shards: ShardStatus[];
}

/** A task's comment holds the offset of its array, since squeue cannot show a script's arguments. */
export const offsetComment = (offset: number): string => `offset=${offset}`;

function shardOf({ index, comment }: QueuedTask): number {
  return index + Number(/^offset=(\d+)$/.exec(comment)?.[1] ?? 0);
}

function stateInQueue({ state }: QueuedTask): 'running' | 'queued' {
  return state === 'RUNNING' || state === 'COMPLETING' ? 'running' : 'queued';
}

/** With `verify`, it reads every finished shard through. */
export function jobStatus(folder: JobFolder, verify: boolean): JobStatus {
  const { label, shards } = folder.plan;
  // The queue comes first: a task that ends meanwhile is then seen in one place or the other.
  let tasks: QueuedTask[] | undefined;
  let queueError: string | undefined;
  try {
    tasks = queuedTasks([label, `${label}-wavelet`]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    queueError = error.message;
  }
  const first = tasks?.find(({ name }) => name !== label);
  const inQueue = new Map(tasks?.map((task) => [shardOf(task), stateInQueue(task)]));

  function shardStatus(shard: number): ShardStatus {
    const { traces } = shards[shard - 1];
    const fault = shardFault(folder, shard, verify);
    if (!fault) return { shard, state: 'done', traces, done: traces };
    const note = readNote(folder, shard);
    const known = { shard, traces, done: note && note.done < traces ? note.done : 0 };
    const queued = inQueue.get(shard);
    if (queued) return { ...known, state: queued };
    const error = note?.error ?? (fault === 'missing' ? undefined : `Its file is ${fault}.`);
    if (error) return { ...known, state: 'failed', error };
    return { ...known, state: note && note.done < traces ? 'stopped' : 'missing' };
  }
  return {
    wavelet: hasWavelet(folder) ? 'done' : first ? stateInQueue(first) : 'missing',
    waveletJob: first?.job,
    queueError,
    shards: folder.shards.map(shardStatus),
  };
}
