import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { jobWindows, prepareJob, type Job } from '../../src-core/planning/job.ts';
import type { ChainViews } from '../../src-core/results/chain-views.ts';
import { parseSettings } from '../../src-core/settings/schema.ts';
import type { Execute } from '../../src-core/tasks.ts';
import { fingerprint } from '../files/file-source.ts';
import { withTraceFile } from '../files/trace-source.ts';
import { WorkerPool } from '../jobs/pool.ts';
import type { SpawnWorker } from '../jobs/protocol.ts';
import { RunQueue } from '../jobs/run-queue.ts';
import { seeded } from '../seed.ts';
import { Project } from '../store/project.ts';
import { isUnderWay } from '../store/runs.ts';
import type {
  RunDetail,
  RunRecord,
  RunRequest,
  SourceRecord,
  TraceDetail,
  WorkbenchEvent,
} from './api.ts';
import { OpenSource } from './open-source.ts';
import { reopenRun } from './reopen.ts';

export interface WorkbenchOptions {
  projectPath: string;
  spawnWorker: SpawnWorker;
  /** By default, one a core. */
  workers?: number;
  onEvent?: (event: WorkbenchEvent) => void;
}

export interface StartedRun {
  run: number;
  /** It rejects if the run fails, and may be ignored: the run's record says so too. */
  ended: Promise<void>;
}

/** The operations on one project, the same for every host. */
export class Workbench {
  readonly project: Project;
  /** Runs a task on the workers. */
  readonly execute: Execute;
  private readonly pool: WorkerPool;
  private readonly queue: RunQueue;
  private readonly openSource = new OpenSource();

  constructor({ projectPath, spawnWorker, workers, onEvent = () => {} }: WorkbenchOptions) {
    this.project = new Project(resolve(projectPath));
    this.pool = new WorkerPool(spawnWorker, workers ?? availableParallelism());
    this.execute = this.pool.executor();
    this.queue = new RunQueue(this.project, this.pool, onEvent);
  }

  importFile(path: string, readOptions: ReadOptions): SourceRecord {
    return withTraceFile(path, readOptions, ({ info, fileHeader }, bytes) =>
      this.project.sources.save({
        path: resolve(path),
        fingerprint: fingerprint(bytes),
        readOptions,
        info,
        fileHeader,
      }),
    );
  }

  /** Lends a source's traces to `use`, unless the file has changed since it was imported. */
  withSource<T>(source: number, use: (file: TraceFile) => T): T {
    return use(this.openSource.of(this.project.sources.get(source)));
  }

  /** Like `execute`, but aborting the signal stops the task. */
  executor(signal: AbortSignal): Execute {
    return this.pool.executor(signal);
  }

  /** Checks the settings against the data, and draws a seed if they have none. It saves nothing. */
  prepareRun({ source, settings }: RunRequest): Job {
    const asked = seeded(parseSettings(settings));
    return this.withSource(source, (file) => prepareJob(file, asked));
  }

  /** Saves and queues a run; a refusal saves nothing. `foresee` is shown the job before that. */
  startRun(request: RunRequest, foresee?: (job: Job) => void): StartedRun {
    const started = performance.now();
    const { source, name = '' } = request;
    const job = this.prepareRun(request);
    foresee?.(job);
    const { project } = this;
    const run = project.atomically(() => {
      const { settings } = job;
      const run = project.runs.create({ source, name, settings, owner: project.owner });
      project.chains.saveJob(run, job);
      this.withSource(source, (file) => project.traces.saveWindows(run, jobWindows(file, job)));
      return run;
    });
    return { run, ended: this.queue.add(run, job, (performance.now() - started) / 1000) };
  }

  /** Goes on with a stopped run, or with a finished one to a new total. It needs no source. */
  resumeRun(run: number, iterations?: number): StartedRun {
    const { project } = this;
    project.markAbandonedRuns();
    const reopened = project.atomically(() => {
      this.checkNotElsewhere(run);
      return this.queue.runs.includes(run) ? null : reopenRun(project, run, iterations);
    });
    const ended = reopened
      ? this.queue.add(run, reopened.job, reopened.seconds)
      : Promise.resolve();
    return { run, ended };
  }

  /** Saves what a run has done, so that it can be resumed. */
  stopRun(run: number, status: 'paused' | 'cancelled'): void {
    if (!this.queue.stop(run, status)) this.checkNotElsewhere(run);
  }

  /** The runs that are queued or running in this process. */
  get runsUnderWay(): number[] {
    return this.queue.runs;
  }

  /** The runs can be restored until they are purged, or the project is closed. */
  deleteRuns(runs: number[]): void {
    const { project } = this;
    project.markAbandonedRuns();
    runs.forEach((run) => this.checkNotElsewhere(run));
    for (const run of runs) this.queue.stop(run, 'cancelled');
    project.atomically(() => {
      runs.forEach((run) => this.checkNotElsewhere(run));
      runs.forEach((run) => project.runs.discard(run, project.owner));
    });
  }

  listRuns(): RunRecord[] {
    this.project.markAbandonedRuns();
    return this.project.runs.list();
  }

  runDetail(run: number): RunDetail {
    return { ...this.project.runs.result(run), traces: this.project.traces.summaries(run) };
  }

  traceDetail(run: number, trace: number): TraceDetail {
    const { traces } = this.project;
    return { ...traces.result(run, trace), window: traces.window(run, trace) };
  }

  /** Trace plots, autocorrelations, rank histograms and the MPSRF curve of a finished run. */
  viewChains(run: number): Promise<ChainViews> {
    this.project.runs.result(run);
    return this.execute('viewChains', this.project.chains.load(run));
  }

  /** Unfinished runs are saved, and left as interrupted. */
  close(): void {
    try {
      this.queue.stopAll('interrupted');
    } finally {
      this.pool.close();
      this.openSource.close();
      this.project.close();
    }
  }

  private checkNotElsewhere(run: number): void {
    const { status, owner } = this.project.runs.standing(run);
    if (!isUnderWay(status) || owner === this.project.owner) return;
    throw new InputError(
      `Run ${run} is ${status} in another Spikelet process. Stop it there first.`,
    );
  }
}
