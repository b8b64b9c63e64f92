import { basename } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { RunSettings } from '../../src-core/model/settings.ts';
import type { RunResult, WaveletEstimate } from '../../src-core/run/result.ts';
import { RELEASE } from '../release.ts';
import type { RunRecord, RunStatus } from '../workbench/api.ts';
import type { Connection } from './database.ts';
import { isOwnerAlive } from './owner-lock.ts';
import { pack, unpack } from './pack.ts';

type RunRow = Omit<RunRecord, 'sourceName' | 'settings' | 'summary'> & {
  path: string;
  settings: string;
  summary: string | null;
};

const SELECT_RUNS = `
  SELECT runs.id AS run, source, path, name, notes, status, created, release, settings, seconds,
    error, summary
  FROM runs JOIN sources ON sources.id = source WHERE NOT deleted`;

const UNFINISHED = `status IN ('queued', 'running')`;

/** A row for each run: its settings, its status and what it concluded. */
export class RunStore {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  create(run: {
    source: number;
    name: string;
    settings: RunSettings;
    owner: string | null;
  }): number {
    const { lastInsertRowid } = this.connection
      .prepare(
        `INSERT INTO runs (source, name, status, owner, created, release, settings)
         VALUES (?, ?, 'queued', ?, ?, ?, ?)`,
      )
      .run(
        run.source,
        run.name,
        run.owner,
        new Date().toISOString(),
        RELEASE,
        JSON.stringify(run.settings),
      );
    return Number(lastInsertRowid);
  }

  setStatus(run: number, status: RunStatus, error: string | null = null): void {
    this.connection
      .prepare('UPDATE runs SET status = ?, error = ? WHERE id = ?')
      .run(status, error, run);
  }

  finish(run: number, { settings, summary, wavelet }: RunResult, seconds: number): void {
    this.connection
      .prepare(
        `UPDATE runs SET status = 'done', settings = ?, summary = ?, wavelet = ?, seconds = ?
         WHERE id = ?`,
      )
      .run(JSON.stringify(settings), JSON.stringify(summary), pack(wavelet), seconds, run);
  }

  describe(run: number, name: string, notes: string): void {
    this.connection
      .prepare('UPDATE runs SET name = ?, notes = ? WHERE id = ?')
      .run(name, notes, run);
  }

  /** Hides a run. It can be restored for as long as `owner` has the project open. */
  discard(run: number, owner: string): void {
    this.connection.prepare('UPDATE runs SET deleted = 1, owner = ? WHERE id = ?').run(owner, run);
  }

  restore(run: number): void {
    this.connection.prepare('UPDATE runs SET deleted = 0 WHERE id = ?').run(run);
  }

  /** Removes for good the runs that `owner` discarded. */
  purge(owner: string): void {
    const discarded = 'FROM runs WHERE deleted AND owner = ?';
    // Looking first spares a write lock, which a read-only or busy project would refuse.
    if (!this.connection.prepare(`SELECT 1 ${discarded}`).get(owner)) return;
    this.connection.prepare(`DELETE ${discarded}`).run(owner);
  }

  get(run: number): RunRecord {
    const row = this.connection.prepare(`${SELECT_RUNS} AND runs.id = ?`).get(run);
    if (!row) {
      throw new InputError(
        `${this.connection.name} has no run ${run}. "spikelet runs" lists those that it has.`,
      );
    }
    return toRecord(row as RunRow);
  }

  /** Oldest first. */
  list(): RunRecord[] {
    const rows = this.connection.prepare(`${SELECT_RUNS} ORDER BY runs.id`).all();
    return (rows as RunRow[]).map(toRecord);
  }

  result(run: number): RunResult {
    const { status, settings, summary } = this.get(run);
    if (status !== 'done' || !summary) {
      throw new InputError(`Run ${run} is ${status}, so it has no result. Choose a finished run.`);
    }
    const blob = this.connection.prepare('SELECT wavelet FROM runs WHERE id = ?').pluck().get(run);
    return { settings, summary, wavelet: unpack<WaveletEstimate>(blob as Buffer) };
  }

  /** Settles the runs of processes that have died. `self` is this process's owner id. */
  markAbandoned(projectPath: string, self?: string): void {
    const query = this.connection.prepare(
      `SELECT DISTINCT owner FROM runs WHERE deleted OR ${UNFINISHED}`,
    );
    for (const owner of query.pluck().all() as string[]) {
      if (owner === self || isOwnerAlive(projectPath, owner)) continue;
      this.connection
        .prepare(`UPDATE runs SET status = 'interrupted' WHERE owner = ? AND ${UNFINISHED}`)
        .run(owner);
      this.purge(owner);
    }
  }
}

function toRecord({ path, settings, summary, ...row }: RunRow): RunRecord {
  return {
    ...row,
    sourceName: basename(path),
    settings: JSON.parse(settings),
    summary: summary === null ? null : JSON.parse(summary),
  };
}
