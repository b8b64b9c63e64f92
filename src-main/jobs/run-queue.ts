import { setImmediate } from 'node:timers/promises';
import { blockSize, chainsKey, type Job } from '../../src-core/planning/job.ts';
import { deconvolve } from '../../src-core/run/deconvolve.ts';
import type { Host, Saved } from '../../src-core/run/host.ts';
import { toFailure } from '../failure.ts';
import type { RunStatus } from '../store/catalogue.ts';
import type { Project } from '../store/project.ts';
import { resultRows } from '../store/rows.ts';
import { explainStoreError } from '../store/troubles.ts';
import { savingBlocks } from '../tasks/row-tasks.ts';
import type { RunEvent } from './events.ts';
import type { WorkerPool } from './pool.ts';
import { pacedProgress } from './progress-pacer.ts';
import { RunSaver } from './run-saver.ts';

export type StopStatus = Extract<RunStatus, 'paused' | 'cancelled' | 'interrupted'>;

export interface QueuedRun {
  run: number;
  /** Where the work is saved, if the run is being lengthened. */
  draft?: number;
  job: Job;
  /** Spent before the run was queued: on reading and planning, or before it was stopped. */
  secondsSpent: number;
}

interface Entry extends QueuedRun {
  controller: AbortController;
  saver?: RunSaver;
  stoppedAs?: StopStatus;
}

/** Does one run at a time on all the workers, and saves it as it goes. */
export class RunQueue {
  private readonly project: Project;
  private readonly pool: WorkerPool;
  private readonly emit: (event: RunEvent) => void;
  private readonly unfinished = new Map<number, Entry>();
  private tail: Promise<unknown> = Promise.resolve();

  constructor(project: Project, pool: WorkerPool, emit: (event: RunEvent) => void) {
    this.project = project;
    this.pool = pool;
    this.emit = emit;
  }

  /** Resolves when the run is done or stopped, and rejects with what made it fail. */
  add(queued: QueuedRun): Promise<void> {
    const { run } = queued;
    const entry: Entry = { ...queued, controller: new AbortController() };
    this.unfinished.set(run, entry);
    const ended = this.tail.then(() => (entry.stoppedAs ? undefined : this.perform(entry)));
    this.tail = ended.catch(() => {});
    this.pool.warm();
    this.announce(run);
    return ended;
  }

  /** Whether this queue had that run to stop. */
  stop(run: number, status: StopStatus): boolean {
    const entry = this.unfinished.get(run);
    if (!entry) return false;
    this.unfinished.delete(run);
    entry.stoppedAs = status;
    entry.controller.abort();
    try {
      entry.saver?.save();
      this.project.runs.setStatus(run, status);
    } catch (error) {
      throw this.fail(run, error);
    }
    this.announce(run);
    return true;
  }

  stopAll(status: StopStatus): void {
    for (const run of this.unfinished.keys()) this.stop(run, status);
  }

  /** The runs that are queued or running here. */
  get runs(): number[] {
    return [...this.unfinished.keys()];
  }

  announce(run: number): void {
    this.emit({ type: 'run', record: this.project.runs.get(run) });
  }

  private async perform(entry: Entry): Promise<void> {
    const { run, draft, controller } = entry;
    const { lengthenings, writer } = this.project;
    try {
      this.project.runs.setStatus(run, 'running');
      this.announce(run);
      if (!lengthenings.of(run)?.whole) await this.sample(entry);
      if (draft !== undefined) await writer.write(lengthenings.replacing(run), controller.signal);
    } catch (caught) {
      if (entry.stoppedAs) return;
      // The run's other tasks have no use now.
      controller.abort();
      throw this.fail(run, caught);
    } finally {
      // A run that was stopped may already have been resumed.
      if (this.unfinished.get(run) === entry) this.unfinished.delete(run);
    }
    this.announce(run);
    if (draft !== undefined) await this.project.clearUpLengthenings();
  }

  private async sample(entry: Entry): Promise<void> {
    const { run, draft = run, job, controller, secondsSpent } = entry;
    const saving = { run: draft, key: chainsKey(job), secondsSpent };
    const saver = (entry.saver = new RunSaver(this.project, saving, controller));
    const saved = await this.savedWork(entry);
    const result = await deconvolve(job, { ...this.hostFor(entry, saver), saved });
    controller.signal.throwIfAborted();
    saver.save(result);
  }

  /** Records why a run cannot go on, and gives that in the user's words. */
  private fail(run: number, caught: unknown): unknown {
    const error = explainStoreError(caught, this.project.path);
    const { message } = toFailure(error);
    try {
      this.emit({
        type: 'run',
        record: { ...this.project.runs.get(run), status: 'failed', error: message },
      });
      this.project.runs.setStatus(run, 'failed', message);
    } catch {
      // The store may be what failed. The run then shows as interrupted once this process ends.
    }
    return error;
  }

  /** What a run goes on from. */
  private async savedWork({ run, draft = run, controller: { signal } }: Entry): Promise<Saved> {
    const { chains, traces } = this.project;
    const done: Saved['traces'] = [];
    for (const page of traces.summaryPages(draft)) {
      done.push(...page);
      await setImmediate();
      signal.throwIfAborted();
    }
    signal.throwIfAborted();
    return { ...chains.saved(draft, run), traces: done };
  }

  private hostFor({ run, job, controller }: Entry, saver: RunSaver): Host {
    const { chains, traces, surroundings } = this.project;
    const deconvolveBlocks = this.pool.blockDeconvolver(controller.signal);
    return {
      execute: this.pool.executor(controller.signal),
      workers: this.pool.size,
      readWindow: (trace) => traces.window(run, trace),
      surroundings: surroundings.of(run),
      savePlan: (plan) => chains.savePlan(run, plan),
      saveRound: (checkpoint, chunks) => saver.addRound(checkpoint, chunks),
      saveTraces: (results) =>
        saver.addTraces(resultRows(results, job.waveletWindows, job.settings)),
      blocks: savingBlocks(blockSize(job), deconvolveBlocks, ({ rows }) => saver.addTraces(rows)),
      report: pacedProgress((progress, secondsLeft) =>
        this.emit({ type: 'progress', run, progress, secondsLeft }),
      ),
    };
  }
}
