import { realpathSync } from 'node:fs';
import Database from 'better-sqlite3';
import { ChainStore } from './chains.ts';
import { copyDatabaseInSteps, openDatabase, openToRead, type Connection } from './database.ts';
import { evenIfFull, shrinking } from './erase.ts';
import { HorizonStore } from './horizons.ts';
import { LengtheningStore } from './lengthenings.ts';
import { isOwnerAlive, OwnerLock, removeDeadLocks } from './owner-lock.ts';
import { RunStore, type NewRun } from './runs.ts';
import { SourceStore } from './sources.ts';
import { inTransactions, StepWriter, type Steps } from './steps.ts';
import { SurroundingsStore } from './surroundings.ts';
import { TieStore } from './ties.ts';
import { TraceStore } from './traces.ts';
import { explainStoreError } from './troubles.ts';
import { WellStore } from './wells.ts';

/** An open project file. */
export class Project {
  readonly path: string;
  readonly sources: SourceStore;
  readonly runs: RunStore;
  readonly traces: TraceStore;
  readonly chains: ChainStore;
  readonly lengthenings: LengtheningStore;
  readonly surroundings: SurroundingsStore;
  readonly horizons: HorizonStore;
  readonly wells: WellStore;
  readonly ties: TieStore;
  readonly writer: StepWriter;
  /** The runs whose process this one was the first to find dead. */
  readonly foundInterrupted: number[] = [];
  private readonly connection: Connection;
  private readonly closing = new AbortController();
  private lock?: OwnerLock;

  /** A worker opens its parent's project `toRead`, and changes nothing. */
  constructor(path: string, { toRead = false } = {}) {
    this.connection = toRead ? openToRead(path) : openDatabase(path);
    // Processes that reach one project by different links must look for the same locks.
    this.path = realpathSync(path);
    try {
      this.sources = new SourceStore(this.connection);
      this.runs = new RunStore(this.connection);
      this.traces = new TraceStore(this.connection);
      this.chains = new ChainStore(this.connection);
      this.lengthenings = new LengtheningStore(this.connection);
      this.surroundings = new SurroundingsStore(this.connection, this.traces);
      this.horizons = new HorizonStore(this.connection);
      this.wells = new WellStore(this.connection);
      this.ties = new TieStore(this.connection);
      this.writer = new StepWriter(this.connection);
      if (!toRead) this.markAbandonedRuns();
    } catch (error) {
      this.connection.close();
      throw explainStoreError(error, path);
    }
  }

  /** This process's mark on the runs that it works on. */
  get owner(): string {
    if (!this.lock) {
      this.lock = new OwnerLock(this.path);
      removeDeadLocks(this.path);
    }
    return this.lock.id;
  }

  /** Marks the runs of processes that have died as interrupted. `tidy` erases their hidden ones. */
  markAbandonedRuns(): void {
    const { runs } = this;
    for (const owner of runs.owners()) {
      if (owner === this.lock?.id || isOwnerAlive(this.path, owner)) continue;
      runs.deadOwners.add(owner);
      try {
        this.foundInterrupted.push(...runs.interrupt(owner));
      } catch (error) {
        leaveForLater(error);
      }
    }
  }

  /** Saves all that `work` writes, or none of it. */
  atomically<T>(work: () => T): T {
    return this.connection.transaction(work).immediate();
  }

  /** The same for the small write that starts a deletion, which a full disk must not prevent. */
  deleting<T>(work: () => T): T {
    return evenIfFull(this.connection, () => this.atomically(work));
  }

  /** Has `work` read the project as it is at one moment, under one lock. It must be brief. */
  reading<T>(work: () => T): T {
    return this.connection.transaction(work).deferred();
  }

  /**
   * Has `fill` draft new runs, and write them in as many transactions as it needs. They are hidden until
   * it returns and erased if it throws, so whatever stops the work, nobody sees half a run.
   */
  async draftRuns<T>(fill: (draft: (run: NewRun) => number) => Promise<T>): Promise<T> {
    const { runs } = this;
    const drafts: number[] = [];
    try {
      const outcome = await fill((run) => {
        const draft = this.atomically(() => runs.createDraft({ ...run, owner: this.owner }));
        drafts.push(draft);
        return draft;
      });
      this.atomically(() => drafts.forEach((draft) => runs.publish(draft)));
      return outcome;
    } catch (error) {
      for (const draft of drafts.reverse()) await this.inBackground(runs.abandoning(draft));
      throw error;
    }
  }

  /** Erases the hidden runs of dead processes, and of this one too if it is `leaving`. */
  tidy({ leaving = false } = {}): Promise<void> {
    return this.inBackground(this.tidying(leaving));
  }

  /** Puts in place each longer result that was whole when its process stopped. */
  finishLengthenings(): Promise<void> {
    return this.inBackground(this.finishingLengthenings());
  }

  /** Erases what this process has left of lengthenings: abandoned drafts, and replaced results. */
  clearUpLengthenings(): Promise<void> {
    return this.inBackground(this.clearingUpLengthenings());
  }

  /** Writes a whole copy to a file that does not exist yet. */
  copyTo(path: string, progress: Parameters<typeof copyDatabaseInSteps>[2]): Promise<void> {
    return copyDatabaseInSteps(this.connection, path, progress);
  }

  close(): void {
    this.closing.abort();
    try {
      if (this.connection.open) this.writer.paceBlocking(this.tidying(true));
    } catch (error) {
      leaveForLater(error);
    } finally {
      this.connection.close();
      this.lock?.release();
    }
  }

  /** Closing the project takes over whatever is left. */
  private async inBackground(steps: Steps): Promise<void> {
    const { signal } = this.closing;
    try {
      await this.writer.pace(steps, signal);
    } catch (error) {
      if (!signal.aborted) leaveForLater(error);
    }
  }

  private *tidying(leaving: boolean): Steps {
    const owners = [...this.runs.deadOwners];
    if (leaving && this.lock) owners.push(this.lock.id);
    for (const run of owners.flatMap((owner) => this.runs.hidden(owner))) {
      yield* this.runs.purging(run);
    }
    yield* this.finishingLengthenings();
  }

  private *finishingLengthenings(): Steps {
    for (const run of this.lengthenings.leftWhole()) {
      yield* inTransactions(this.connection, this.lengthenings.replacing(run));
    }
  }

  private *clearingUpLengthenings(): Steps {
    const drafts = this.runs.hidden(this.owner).filter((run) => run < 0);
    for (const draft of drafts) yield* this.runs.purging(draft);
    yield* shrinking(this.connection);
  }
}

/** Tidying is left to a later opening if the file refuses it: it can still be read. */
function leaveForLater(error: unknown): void {
  if (!(error instanceof Database.SqliteError)) throw error;
}
