import { deconvolve } from '../../src-core/run/deconvolve.ts';
import type { Host, Progress } from '../../src-core/run/host.ts';
import { chainsKey, type Job } from '../../src-core/run/job.ts';
import { toFailure } from '../failure.ts';
import { explainStoreError } from '../store/database.ts';
import type { Project } from '../store/project.ts';
import type { RunRecord, RunStatus, WorkbenchEvent } from '../workbench/api.ts';
import type { WorkerPool } from './pool.ts';
import { RunSaver } from './run-saver.ts';

const PROGRESS_INTERVAL_MS = 100;
/** Before this share of the work is done, the time left would be a wild guess. */
const LEAST_FRACTION_TO_FORECAST = 0.03;

export type StopStatus = Extract<RunStatus, 'cancelled' | 'interrupted'>;

interface Entry {
  run: number;
  job: Job;
  /** Spent on reading and planning, before the run was queued. */
  secondsSpent: number;
  controller: AbortController;
  saver?: RunSaver;
  stoppedAs?: StopStatus;
}

/** Does one run at a time on all the workers, and saves it as it goes. */
export class RunQueue {
  private readonly project: Project;
  private readonly pool: WorkerPool;
  private readonly emit: (event: WorkbenchEvent) => void;
  private readonly unfinished = new Map<number, Entry>();
  private tail: Promise<unknown> = Promise.resolve();

  constructor(project: Project, pool: WorkerPool, emit: (event: WorkbenchEvent) => void) {
    this.project = project;
    this.pool = pool;
    this.emit = emit;
  }

  /** Resolves when the run is done or stopped, and rejects with what made it fail. */
  add(run: number, job: Job, secondsSpent: number): Promise<void> {
    const entry: Entry = { run, job, secondsSpent, controller: new AbortController() };
    this.unfinished.set(run, entry);
    const ended = this.tail.then(() => (entry.stoppedAs ? undefined : this.perform(entry)));
    this.tail = ended.catch(() => {});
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
    entry.saver?.save();
    this.project.runs.setStatus(run, status);
    this.announce(run);
    return true;
  }

  stopAll(status: StopStatus): void {
    for (const run of this.unfinished.keys()) this.stop(run, status);
  }

  private async perform(entry: Entry): Promise<void> {
    const { run, job, controller } = entry;
    const { runs } = this.project;
    const started = performance.now();
    try {
      runs.setStatus(run, 'running');
      this.announce(run);
      const saver = new RunSaver(this.project, run, chainsKey(job), controller);
      entry.saver = saver;
      const result = await deconvolve(job, this.hostFor(entry, saver, started));
      controller.signal.throwIfAborted();
      saver.save();
      runs.finish(run, result, entry.secondsSpent + (performance.now() - started) / 1000);
    } catch (caught) {
      if (entry.stoppedAs) return;
      // The run's other tasks have no use now.
      controller.abort();
      const error = explainStoreError(caught, this.project.path);
      this.recordFailure(run, toFailure(error).message);
      throw error;
    } finally {
      this.unfinished.delete(run);
    }
    this.announce(run);
  }

  private recordFailure(run: number, message: string): void {
    const record: RunRecord = { ...this.project.runs.get(run), status: 'failed', error: message };
    this.emit({ type: 'run', record });
    try {
      this.project.runs.setStatus(run, 'failed', message);
    } catch {
      // The store may be what failed. The run then shows as interrupted once this process ends.
    }
  }

  private hostFor({ run, job, controller }: Entry, saver: RunSaver, started: number): Host {
    const { chains, traces } = this.project;
    let lastReport = -Infinity;
    return {
      execute: this.pool.executor(controller.signal),
      workers: this.pool.size,
      readWindow: (trace) => traces.window(run, trace),
      savePlan: (plan) => chains.savePlan(run, chainsKey(job), plan),
      saveRound: (checkpoint, chunks) => saver.addRound(checkpoint, chunks),
      saveTraces: (results) => saver.addTraces(results),
      report: (progress: Progress) => {
        const now = performance.now();
        if (now - lastReport < PROGRESS_INTERVAL_MS && progress.done < progress.total) return;
        lastReport = now;
        const { fraction } = progress;
        const secondsLeft =
          fraction < LEAST_FRACTION_TO_FORECAST
            ? null
            : ((now - started) / 1000) * (1 / fraction - 1);
        this.emit({ type: 'progress', run, progress, secondsLeft });
      },
    };
  }

  private announce(run: number): void {
    this.emit({ type: 'run', record: this.project.runs.get(run) });
  }
}
