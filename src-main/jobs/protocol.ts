import type { TaskName } from '../../src-core/tasks.ts';
import type { Failure } from '../failure.ts';
import type { ProjectTaskName } from '../tasks/project-tasks.ts';

/** A worker has one task at a time, so a reply needs no id. */
export type WorkerRequest =
  | { name: TaskName | 'deconvolveBlocks'; input: unknown }
  /** The worker reads the project at this path for itself. */
  | { name: ProjectTaskName; input: unknown; project: string };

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
