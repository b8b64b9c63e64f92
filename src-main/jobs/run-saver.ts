import type { Checkpoint } from '../../src-core/chains/checkpoint.ts';
import type { DrawChunk } from '../../src-core/draws/chunk.ts';
import type { RunResult } from '../../src-core/results/result.ts';
import type { Project } from '../store/project.ts';
import { bytesIn, type Rows } from '../store/rows.ts';
import { hasCode } from '../store/troubles.ts';

/** The most work that a crash should lose, for one flush of the disk. */
const SAVE_INTERVAL_MS = 1000;
/** These take some 40 ms to commit. Many workers make more in a second. */
const MOST_HELD_BYTES = 5_000_000;
/** Time enough for the next tasks to be sent. */
const HAND_OUT_MS = 15;
/** Each has waited its turn for a while, so this allows another program some minutes. */
const MOST_BUSY_COMMITS = 20;

/**
 * Holds a run's work, and commits it once a second, or sooner if there is much. Where it can, it does
 * so just after more work has come in, when the workers have new tasks and so do not wait for the disk.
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
  private blocks: Rows[] = [];
  private heldBytes = 0;
  private planned?: { when: number; timer: NodeJS.Timeout };
  private lastTried = performance.now();
  private busyCommits = 0;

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
    controller.signal.addEventListener('abort', () => clearTimeout(this.planned?.timer));
  }

  addRound(checkpoint: Checkpoint, chunks: DrawChunk[]): void {
    this.checkpoint = checkpoint;
    this.rounds.push(chunks);
    this.saveSoon();
  }

  addTraces(rows: Rows): void {
    this.blocks.push(rows);
    this.heldBytes += bytesIn(rows);
    this.saveSoon();
  }

  /** Given the run's result, the same commit finishes the run. */
  save(result?: RunResult): void {
    const { project, run, checkpoint } = this;
    clearTimeout(this.planned?.timer);
    this.planned = undefined;
    project.atomically(() => {
      if (checkpoint) project.chains.saveRounds(run, this.key, checkpoint, this.rounds);
      for (const rows of this.blocks) project.traces.save(run, rows);
      const seconds = (performance.now() - this.origin) / 1000;
      if (result) project.runs.finish(run, result, seconds);
      else project.runs.setSeconds(run, seconds);
    });
    this.checkpoint = undefined;
    this.rounds = [];
    this.blocks = [];
    this.heldBytes = 0;
    this.busyCommits = 0;
  }

  /** Work that comes before a commit is due waits for the next to come, but not for long. */
  private saveSoon(): void {
    this.controller.signal.throwIfAborted();
    const now = performance.now();
    const due = this.lastTried + SAVE_INTERVAL_MS;
    const mayWait = this.heldBytes < MOST_HELD_BYTES || this.busyCommits > 0;
    const when = now < due && mayWait ? due + SAVE_INTERVAL_MS / 2 : now + HAND_OUT_MS;
    if (this.planned && this.planned.when <= when) return;
    clearTimeout(this.planned?.timer);
    this.planned = { when, timer: setTimeout(() => this.tryToSave(), when - now) };
  }

  private tryToSave(): void {
    try {
      this.save();
      this.lastTried = performance.now();
    } catch (error) {
      if (!hasCode(error, 'BUSY') || ++this.busyCommits >= MOST_BUSY_COMMITS) {
        return this.controller.abort(error);
      }
      this.lastTried = performance.now();
      this.saveSoon();
    }
  }
}
