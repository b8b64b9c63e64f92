import { realpathSync } from 'node:fs';
import { ChainStore } from './chains.ts';
import { openDatabase, type Connection } from './database.ts';
import { OwnerLock } from './owner-lock.ts';
import { RunStore } from './runs.ts';
import { SourceStore } from './sources.ts';
import { TraceStore } from './traces.ts';

/** An open project file. */
export class Project {
  readonly path: string;
  readonly sources: SourceStore;
  readonly runs: RunStore;
  readonly traces: TraceStore;
  readonly chains: ChainStore;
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
    this.markAbandonedRuns();
  }

  /** This process's mark on the runs that it works on. */
  get owner(): string {
    return (this.lock ??= new OwnerLock(this.path)).id;
  }

  markAbandonedRuns(): void {
    this.runs.markAbandoned(this.path, this.lock?.id);
  }

  /** Saves all that `work` writes, or none of it. */
  atomically<T>(work: () => T): T {
    return this.connection.transaction(work).immediate();
  }

  /** Writes a whole copy to a file that does not exist yet. */
  copyTo(path: string): void {
    this.connection.prepare('VACUUM INTO ?').run(path);
  }

  close(): void {
    try {
      if (this.lock && this.connection.open) this.runs.purge(this.lock.id);
    } finally {
      this.connection.close();
      this.lock?.release();
    }
  }
}
