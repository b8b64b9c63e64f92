import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { parseSettings } from '../../src-core/model/settings.ts';
import type { ChainViews } from '../../src-core/run/results/chain-views.ts';
import { jobWindows, prepareJob } from '../../src-core/run/job.ts';
import type { Execute } from '../../src-core/tasks.ts';
import { fingerprint } from '../files/file-source.ts';
import { withTraceFile } from '../files/trace-source.ts';
import { WorkerPool } from '../jobs/pool.ts';
import type { SpawnWorker } from '../jobs/protocol.ts';
import { RunQueue } from '../jobs/run-queue.ts';
import { Project } from '../store/project.ts';
import type {
  RunDetail,
  RunRecord,
  RunRequest,
  SourceRecord,
  TraceDetail,
  WorkbenchEvent,
} from './api.ts';
import { OpenSource } from './open-source.ts';

export interface WorkbenchOptions {
  projectPath: string;
  spawnWorker: SpawnWorker;
  /** By default, one a core. */
  workers?: number;
  onEvent?: (event: WorkbenchEvent) => void;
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

  /**
   * Checks the settings against the data, then saves and queues the run; a refusal saves nothing.
   * `ended` rejects if the run fails, and may be ignored: the run's record says so too.
   */
  startRun({ source, settings, name = '' }: RunRequest): { run: number; ended: Promise<void> } {
    const started = performance.now();
    const asked = parseSettings(settings);
    const seeded = { ...asked, seed: asked.seed ?? randomInt(1, 2 ** 31) };
    const { project } = this;
    const { run, job } = this.withSource(source, (file) => {
      const job = prepareJob(file, seeded);
      return project.atomically(() => {
        const run = project.runs.create({
          source,
          name,
          settings: job.settings,
          owner: project.owner,
        });
        project.traces.saveWindows(run, jobWindows(file, job));
        return { run, job };
      });
    });
    return { run, ended: this.queue.add(run, job, (performance.now() - started) / 1000) };
  }

  cancelRun(run: number): void {
    if (this.queue.stop(run, 'cancelled')) return;
    const { status } = this.project.runs.get(run);
    if (status === 'queued' || status === 'running') {
      throw new InputError(`Run ${run} belongs to another Spikelet process. Stop it there.`);
    }
  }

  /** The runs can be restored until the project is closed. */
  deleteRuns(runs: number[]): void {
    const { project } = this;
    for (const run of runs) this.cancelRun(run);
    project.atomically(() => runs.forEach((run) => project.runs.discard(run, project.owner)));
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

  /** Unfinished runs are left as interrupted. */
  close(): void {
    try {
      this.queue.stopAll('interrupted');
    } finally {
      this.pool.close();
      this.openSource.close();
      this.project.close();
    }
  }
}
