import type { DrawChunk } from '../../src-core/estimates/draws.ts';
import type { TraceResult } from '../../src-core/run/result.ts';
import type { Checkpoint } from '../../src-core/run/sampling/checkpoint.ts';
import type { Project } from '../store/project.ts';

const SAVE_INTERVAL_MS = 1000;

/**
 * Holds a run's work, and commits it at most once a second. It does so on a timer, when the workers
 * already have their next tasks, so that they do not wait for the disk.
 */
export class RunSaver {
  private readonly project: Project;
  private readonly run: number;
  private readonly key: number;
  private readonly controller: AbortController;
  private checkpoint?: Checkpoint;
  private rounds: DrawChunk[][] = [];
  private results: TraceResult[] = [];
  private timer?: NodeJS.Timeout;

  /** A commit that fails aborts `controller` with the error. */
  constructor(project: Project, run: number, key: number, controller: AbortController) {
    this.project = project;
    this.run = run;
    this.key = key;
    this.controller = controller;
    controller.signal.addEventListener('abort', () => clearTimeout(this.timer));
  }

  addRound(checkpoint: Checkpoint, chunks: DrawChunk[]): void {
    this.checkpoint = checkpoint;
    this.rounds.push(chunks);
    this.saveSoon();
  }

  addTraces(results: TraceResult[]): void {
    this.results.push(...results);
    this.saveSoon();
  }

  save(): void {
    const { project, run, checkpoint } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    project.atomically(() => {
      if (checkpoint) project.chains.saveRounds(run, this.key, checkpoint, this.rounds);
      project.traces.saveResults(run, this.results);
    });
    this.checkpoint = undefined;
    this.rounds = [];
    this.results = [];
  }

  private saveSoon(): void {
    this.controller.signal.throwIfAborted();
    this.timer ??= setTimeout(() => {
      try {
        this.save();
      } catch (error) {
        this.controller.abort(error);
      }
    }, SAVE_INTERVAL_MS);
  }
}
