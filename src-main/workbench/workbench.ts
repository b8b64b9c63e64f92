import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import type { Job } from '../../src-core/planning/job.ts';
import { parseSettings } from '../../src-core/settings/schema.ts';
import type { Execute } from '../../src-core/tasks.ts';
import { fingerprint } from '../files/file-source.ts';
import { withFileSource, withTraceFile } from '../files/trace-source.ts';
import { Activities, stretchOf } from '../jobs/activities.ts';
import { WorkerPool } from '../jobs/pool.ts';
import type { SpawnWorker } from '../jobs/protocol.ts';
import { RunQueue } from '../jobs/run-queue.ts';
import { seeded } from '../seed.ts';
import { Project } from '../store/project.ts';
import { isUnderWay, type KnownFile } from '../store/runs.ts';
import { OpenSource } from '../tasks/open-source.ts';
import type { Perform } from '../tasks/project-tasks.ts';
import type {
  RunDetail,
  RunRecord,
  RunRequest,
  SourceRecord,
  TraceDetail,
  WorkbenchEvent,
} from './api.ts';
import { abandonLengthening, reopenRun } from './reopen.ts';
import { saveJob } from './save-job.ts';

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

function known(path: string): KnownFile {
  return { path: resolve(path), fingerprint: withFileSource(path, fingerprint) };
}

/** The operations on one project, the same for every host. */
export class Workbench {
  readonly project: Project;
  /** Has a worker do one short task. Longer work is one of the `activities`. */
  readonly perform: Perform;
  readonly activities: Activities;
  private readonly pool: WorkerPool;
  private readonly queue: RunQueue;
  private readonly openSource = new OpenSource();

  constructor({ projectPath, spawnWorker, workers, onEvent = () => {} }: WorkbenchOptions) {
    this.project = new Project(resolve(projectPath));
    this.pool = new WorkerPool(spawnWorker, workers ?? availableParallelism());
    this.perform = this.pool.performer(this.project.path);
    this.activities = new Activities(this.project, this.pool, onEvent);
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

  /** Starts the workers, for a caller that has other things to do before it needs them. */
  warm(most?: number): void {
    this.pool.warm(most);
  }

  /** Runs the core's tasks on the workers, until the signal is aborted. */
  executor(signal: AbortSignal): Execute {
    return this.pool.executor(signal);
  }

  /** Checks the settings against the data, and draws a seed if they have none. It saves nothing. */
  prepareRun({ source, settings }: RunRequest, perform = this.perform): Promise<Job> {
    return perform('prepareJob', { source, settings: seeded(parseSettings(settings)) });
  }

  /** Saves and queues all the runs, or none. `foresee` is shown each job before anything is saved. */
  startRuns(
    requests: (RunRequest & { sideFiles?: string[] })[],
    foresee?: (job: Job) => void,
  ): Promise<StartedRun[]> {
    const title = requests.length === 1 ? 'Starting the run' : 'Starting the runs';
    return this.activities.run(title, async (activity) => {
      const started = performance.now();
      const { project } = this;
      this.pool.warm();
      const jobs: Job[] = [];
      for (const request of requests) jobs.push(await this.prepareRun(request, activity.perform));
      for (const job of jobs) foresee?.(job);
      const runs = await project.draftRuns(async (draft) => {
        const drafts: number[] = [];
        for (const [index, job] of jobs.entries()) {
          const { source, name = '', sideFiles = [] } = requests[index];
          const run = draft({
            source,
            name,
            settings: job.settings,
            sideFiles: sideFiles.concat(job.settings.background?.file?.path ?? []).map(known),
          });
          const stretch = stretchOf(activity, index / jobs.length, (index + 1) / jobs.length);
          await saveJob(stretch, { run, job, source });
          drafts.push(run);
        }
        return drafts;
      });
      const secondsSpent = (performance.now() - started) / 1000 / runs.length;
      return runs.map((run, index) => ({
        run,
        ended: this.queue.add({ run, job: jobs[index], secondsSpent }),
      }));
    });
  }

  /** Goes on with a stopped run, or with a finished one to a new total. It needs no source. */
  resumeRun(run: number, iterations?: number): StartedRun {
    const { project } = this;
    project.markAbandonedRuns();
    const reopened = project.atomically(() => {
      this.checkNotElsewhere(run);
      return this.queue.runs.includes(run) ? null : reopenRun(project, run, iterations);
    });
    if (!reopened) this.queue.announce(run);
    return { run, ended: reopened ? this.queue.add(reopened) : Promise.resolve() };
  }

  /** Gives up a lengthening, stopped or not, and its space back. The earlier result stays. */
  abandonLengthening(run: number): Promise<void> {
    const { project } = this;
    project.markAbandonedRuns();
    if (project.runs.get(run).summary) this.queue.stop(run, 'cancelled');
    project.deleting(() => {
      this.checkNotElsewhere(run);
      abandonLengthening(project, run);
    });
    this.queue.announce(run);
    return project.clearUpLengthenings();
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
    project.deleting(() => {
      runs.forEach((run) => this.checkNotElsewhere(run));
      runs.forEach((run) => project.runs.discard(run, project.owner));
    });
  }

  /** Removes for good some runs that were deleted here. Closing the project finishes what is cancelled. */
  purgeRuns(runs: number[]): Promise<void> {
    return this.activities.run('Giving space back', async (activity) => {
      const { project } = this;
      const own = project.runs.hidden(project.owner).filter((run) => runs.includes(run));
      for (const [index, run] of own.entries()) {
        const { report } = stretchOf(activity, index / own.length, (index + 1) / own.length);
        await project.writer.pace(project.runs.purging(run, report), activity.signal);
      }
    });
  }

  listRuns(): RunRecord[] {
    this.project.markAbandonedRuns();
    return this.project.runs.list();
  }

  runDetail(run: number): RunDetail {
    const { runs, traces } = this.project;
    return { ...runs.result(run), traces: traces.numbers(run), layers: traces.layersOf(run) };
  }

  traceDetail(run: number, trace: number): TraceDetail {
    return this.project.traces.read(run, trace);
  }

  /** Unfinished runs are saved, and left as interrupted. */
  close(): void {
    try {
      this.activities.cancelAll();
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
