import { randomUUID } from 'node:crypto';
import type { Execute } from '../../src-core/tasks.ts';
import { fromFailure } from '../failure.ts';
import type { Perform } from '../tasks/project-tasks.ts';
import type { DeconvolveBlocks } from '../tasks/row-tasks.ts';
import type { SpawnWorker, WorkerProcess, WorkerReply, WorkerRequest } from './protocol.ts';

/** More than one machine has cores; a larger number is a slip, and each worker takes memory. */
export const MOST_WORKERS = 256;
/** A task that kills this many workers would kill any number. */
const MOST_ATTEMPTS = 4;

interface Task {
  request: WorkerRequest;
  signal?: AbortSignal;
  attempts: number;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

interface Worker {
  process: WorkerProcess;
  ready: boolean;
  /** Sent as soon as the worker is ready. */
  task?: Task;
}

export class WorkerCrash extends Error {
  constructor() {
    super(
      `A worker process stopped ${MOST_ATTEMPTS} times at the same work, perhaps for lack of memory. ` +
        'Close other programs or use fewer workers, and resume the run or try again.',
    );
  }
}

/** Up to `size` workers, started when there is work for them and then kept warm. */
export class WorkerPool {
  readonly size: number;
  private readonly spawn: SpawnWorker;
  private readonly workers = new Set<Worker>();
  private waiting: Task[] = [];

  constructor(spawn: SpawnWorker, size: number) {
    this.spawn = spawn;
    this.size = size;
  }

  /** Runs tasks on the pool. Aborting the signal rejects them at once, and stops their workers. */
  executor(signal?: AbortSignal): Execute {
    const submit = this.submitter(signal);
    return ((name, input) => submit({ name, input })) as Execute;
  }

  /** The same for the tasks that read a project. */
  performer(project: string, signal?: AbortSignal): Perform {
    const submit = this.submitter(signal);
    return ((name, input) => submit({ name, input, project })) as Perform;
  }

  /** The same for the traces of one run, whose results are to be stored. */
  blockDeconvolver(signal?: AbortSignal): DeconvolveBlocks {
    const submit = this.submitter(signal);
    const key = randomUUID();
    return ((request) =>
      submit({ name: 'deconvolveBlocks', input: { ...request, key } })) as DeconvolveBlocks;
  }

  /** Starts the workers, or so many of them, so that they are ready by the time there is work. */
  warm(most = this.size): void {
    while (this.workers.size < Math.min(most, this.size)) this.start();
  }

  close(): void {
    this.abandon(() => true, new Error('The workers were shut down.'));
    for (const worker of this.workers) this.retire(worker);
  }

  private submitter(signal?: AbortSignal): (request: WorkerRequest) => Promise<unknown> {
    signal?.addEventListener('abort', () =>
      this.abandon((task) => task.signal === signal, signal.reason),
    );
    return (request) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        this.waiting.push({ request, signal, attempts: 0, resolve, reject });
        this.dispatch();
      });
  }

  private dispatch(): void {
    while (this.waiting.length > 0) {
      const idle = [...this.workers].find((worker) => !worker.task);
      if (!idle && this.workers.size >= this.size) return;
      const worker = idle ?? this.start();
      const [task] = this.waiting.splice(0, 1);
      worker.task = task;
      if (worker.ready) worker.process.send(task.request);
    }
  }

  private start(): Worker {
    const worker: Worker = {
      ready: false,
      process: this.spawn({
        onReply: (reply) => this.receive(worker, reply),
        // A killed worker may exit with 0, so a task is done only when its worker says so.
        onExit: () => {
          if (!this.workers.has(worker)) return;
          this.retire(worker);
          const { task } = worker;
          if (task && ++task.attempts < MOST_ATTEMPTS) this.waiting.unshift(task);
          else task?.reject(new WorkerCrash());
          this.dispatch();
        },
      }),
    };
    this.workers.add(worker);
    return worker;
  }

  private receive(worker: Worker, reply: WorkerReply): void {
    if (!this.workers.has(worker)) return;
    const { task } = worker;
    if (reply.type === 'ready') {
      worker.ready = true;
      if (task) worker.process.send(task.request);
      return;
    }
    worker.task = undefined;
    if (reply.type === 'done') task?.resolve(reply.output);
    else task?.reject(fromFailure(reply.failure));
    this.dispatch();
  }

  private abandon(matches: (task: Task) => boolean, reason: unknown): void {
    for (const task of this.waiting.filter(matches)) task.reject(reason);
    this.waiting = this.waiting.filter((task) => !matches(task));
    for (const worker of this.workers) {
      if (!worker.task || !matches(worker.task)) continue;
      this.retire(worker);
      worker.task.reject(reason);
    }
    this.dispatch();
  }

  private retire(worker: Worker): void {
    this.workers.delete(worker);
    worker.process.kill();
  }
}
