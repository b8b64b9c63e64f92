import { realpathSync } from 'node:fs';
import Database from 'better-sqlite3';
import { ChainStore } from './chains.ts';
import { copyDatabase, openDatabase, type Connection } from './database.ts';
import { isOwnerAlive, OwnerLock, removeDeadLocks } from './owner-lock.ts';
import { RunStore } from './runs.ts';
import { SourceStore } from './sources.ts';
import { TraceStore } from './traces.ts';
import { explainStoreError } from './troubles.ts';

/** An open project file. */
export class Project {
  readonly path: string;
  readonly sources: SourceStore;
  readonly runs: RunStore;
  readonly traces: TraceStore;
  readonly chains: ChainStore;
  /** The runs whose process this one was the first to find dead. */
  readonly foundInterrupted: number[] = [];
  private readonly connection: Connection;
  private lock?: OwnerLock;

  constructor(path: string) {
    this.connection = openDatabase(path);
    // Processes that reach one project by different links must look for the same locks.
    this.path = realpathSync(path);
    this.sources = new SourceStore(this.connection);
    this.runs = new RunStore(this.connection);
    this.traces = new TraceStore(this.connection);
    this.chains = new ChainStore(this.connection);
    try {
      this.markAbandonedRuns();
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

  /** Settles the runs of processes that have died. */
  markAbandonedRuns(): void {
    const { runs } = this;
    for (const owner of runs.owners()) {
      if (owner === this.lock?.id || isOwnerAlive(this.path, owner)) continue;
      runs.deadOwners.add(owner);
      ifWritable(() => {
        this.foundInterrupted.push(...runs.interrupt(owner));
        runs.purge(owner);
      });
    }
  }

  /** Saves all that `work` writes, or none of it. */
  atomically<T>(work: () => T): T {
    return this.connection.transaction(work).immediate();
  }

  /** Writes a whole copy to a file that does not exist yet. */
  copyTo(path: string): void {
    copyDatabase(this.connection, path);
  }

  close(): void {
    try {
      const owner = this.lock?.id;
      if (owner && this.connection.open) ifWritable(() => this.runs.purge(owner));
    } finally {
      this.connection.close();
      this.lock?.release();
    }
  }
}

/** Tidying is left to a later opening if the file refuses it: it can still be read. */
function ifWritable(tidy: () => void): void {
  try {
    tidy();
  } catch (error) {
    if (!(error instanceof Database.SqliteError)) throw error;
  }
}
