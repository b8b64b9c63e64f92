import type { TaskName } from '../../src-core/tasks.ts';
import type { Failure } from '../failure.ts';

/** A worker has one task at a time, so a reply needs no id. */
export interface WorkerRequest {
  name: TaskName;
  input: unknown;
}

export type WorkerReply =
  { type: 'ready' } | { type: 'done'; output: unknown } | { type: 'failed'; failure: Failure };

/** A worker process, whichever host started it. */
export interface WorkerProcess {
  send(request: WorkerRequest): void;
  kill(): void;
}

export type SpawnWorker = (listeners: {
  onReply(reply: WorkerReply): void;
  onExit(): void;
}) => WorkerProcess;
