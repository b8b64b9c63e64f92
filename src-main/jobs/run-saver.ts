import type { DrawChunk } from '../../src-core/estimates/draws.ts';
import type { RunResult, TraceResult } from '../../src-core/run/result.ts';
import type { Checkpoint } from '../../src-core/run/sampling/checkpoint.ts';
import type { Project } from '../store/project.ts';
import { hasCode } from '../store/troubles.ts';

const SAVE_INTERVAL_MS = 1000;
/** Each has waited its turn for a while, so this allows another program some minutes. */
const MOST_BUSY_COMMITS = 20;

/**
 * Holds a run's work, and commits it at most once a second. It does so on a timer, when the workers
 * already have their next tasks, so that they do not wait for the disk.
 */
export class RunSaver {
  private readonly project: Project;
  private readonly run: number;
  private readonly key: number;
  private readonly controller: AbortController;
  /** When the run would have started, had it never stopped. */
  private readonly origin: number;
  private checkpoint?: Checkpoint;
  private rounds: DrawChunk[][] = [];
  private results: TraceResult[] = [];
  private timer?: NodeJS.Timeout;

  /** `key` is the trace that the chains are kept under. A commit that fails aborts `controller`. */
  constructor(
    project: Project,
    { run, key, secondsSpent }: { run: number; key: number; secondsSpent: number },
    controller: AbortController,
  ) {
    this.project = project;
    this.run = run;
    this.key = key;
    this.controller = controller;
    this.origin = performance.now() - 1000 * secondsSpent;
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

  /** Given the run's result, the same commit finishes the run. */
  save(result?: RunResult): void {
    const { project, run, checkpoint } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    project.atomically(() => {
      if (checkpoint) project.chains.saveRounds(run, this.key, checkpoint, this.rounds);
      project.traces.saveResults(run, this.results);
      const seconds = (performance.now() - this.origin) / 1000;
      if (result) project.runs.finish(run, result, seconds);
      else project.runs.setSeconds(run, seconds);
    });
    this.checkpoint = undefined;
    this.rounds = [];
    this.results = [];
  }

  private saveSoon(attempt = 1): void {
    this.controller.signal.throwIfAborted();
    this.timer ??= setTimeout(() => {
      try {
        this.save();
      } catch (error) {
        if (hasCode(error, 'BUSY') && attempt < MOST_BUSY_COMMITS) this.saveSoon(attempt + 1);
        else this.controller.abort(error);
      }
    }, SAVE_INTERVAL_MS);
  }
}
