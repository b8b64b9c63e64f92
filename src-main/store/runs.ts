import { basename } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { RunResult, WaveletEstimate } from '../../src-core/results/result.ts';
import { runSettingsSchema, type RunSettings } from '../../src-core/settings/schema.ts';
import { RELEASE } from '../release.ts';
import type { RunRecord, RunStatus } from '../workbench/api.ts';
import type { Connection } from './database.ts';
import { eraseRun } from './erase.ts';
import { runSummarySchema, waveletSchema } from './schemas.ts';
import { DamagedRecord, fromBlob, fromJson, toBlob } from './stored.ts';

type RunRow = Omit<RunRecord, 'sourceName' | 'settings' | 'summary'> & {
  path: string;
  owner: string | null;
  settings: string;
  summary: string | null;
};

const SELECT_RUNS = `
  SELECT runs.id AS run, source, path, name, notes, status, owner, created, release, settings,
    seconds, error, summary
  FROM runs JOIN sources ON sources.id = source WHERE NOT deleted`;

const UNDER_WAY = `status IN ('queued', 'running')`;

export function isUnderWay(status: RunStatus): boolean {
  return status === 'queued' || status === 'running';
}

/** A row for each run: its settings, its status and what it concluded. */
export class RunStore {
  /** Owners known to have died. Their runs show as interrupted even if that cannot be written. */
  readonly deadOwners = new Set<string | null>();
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

  setSeconds(run: number, seconds: number): void {
    this.connection.prepare('UPDATE runs SET seconds = ? WHERE id = ?').run(seconds, run);
  }

  /** Queues a run again, as `owner`'s, and drops any result that it had. */
  reopen(run: number, owner: string, settings: RunSettings): void {
    this.connection
      .prepare(
        `UPDATE runs SET status = 'queued', owner = ?, settings = ?, error = NULL, summary = NULL,
           wavelet = NULL
         WHERE id = ?`,
      )
      .run(owner, JSON.stringify(settings), run);
  }

  finish(run: number, { settings, summary, wavelet }: RunResult, seconds: number): void {
    this.connection
      .prepare(
        `UPDATE runs SET status = 'done', settings = ?, summary = ?, wavelet = ?, seconds = ?
         WHERE id = ?`,
      )
      .run(JSON.stringify(settings), JSON.stringify(summary), toBlob(wavelet), seconds, run);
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

  /** Removes for good the runs that `owner` discarded, or one of them, and gives their space back. */
  purge(owner: string | null, run: number | null = null): void {
    const query = 'SELECT id FROM runs WHERE deleted AND owner IS ? AND id = coalesce(?, id)';
    for (const id of this.connection.prepare(query).pluck().all(owner, run) as number[]) {
      eraseRun(this.connection, id);
    }
  }

  get(run: number): RunRecord {
    const row = this.connection.prepare(`${SELECT_RUNS} AND runs.id = ?`).get(run);
    if (!row) {
      throw new InputError(
        `${this.connection.name} has no run ${run}. "spikelet runs" lists those that it has.`,
      );
    }
    return this.toRecord(row as RunRow);
  }

  standing(run: number): { status: RunStatus; owner: string | null } {
    const { status } = this.get(run);
    const owner = this.connection.prepare('SELECT owner FROM runs WHERE id = ?').pluck().get(run);
    return { status, owner: owner as string | null };
  }

  /** Oldest first. */
  list(): RunRecord[] {
    const rows = this.connection.prepare(`${SELECT_RUNS} ORDER BY runs.id`).all();
    return (rows as RunRow[]).map((row) => this.toRecord(row));
  }

  result(run: number): RunResult {
    const { status, settings, summary } = this.get(run);
    if (status !== 'done' || !summary) {
      const remedy = isUnderWay(status) ? 'Wait for it' : 'Resume it';
      throw new InputError(
        `Run ${run} is ${status}, so it has no result. ${remedy}, or choose a finished run.`,
      );
    }
    const blob = this.connection.prepare('SELECT wavelet FROM runs WHERE id = ?').pluck().get(run);
    return { settings, summary, wavelet: fromBlob<WaveletEstimate>(waveletSchema, blob) };
  }

  /** The processes that have runs under way, or discarded ones. */
  owners(): (string | null)[] {
    const query = `SELECT DISTINCT owner FROM runs WHERE deleted OR ${UNDER_WAY}`;
    return this.connection.prepare(query).pluck().all() as (string | null)[];
  }

  /** Marks a dead owner's runs as interrupted, and gives their numbers. */
  interrupt(owner: string | null): number[] {
    const query = `UPDATE runs SET status = 'interrupted'
      WHERE owner IS ? AND NOT deleted AND ${UNDER_WAY} RETURNING id`;
    return this.connection.prepare(query).pluck().all(owner) as number[];
  }

  /** One damaged row must not hide the others. */
  private toRecord({ path, owner, settings, summary, ...row }: RunRow): RunRecord {
    const record = { ...row, sourceName: basename(path), settings: {}, summary: null };
    if (isUnderWay(row.status) && this.deadOwners.has(owner)) record.status = 'interrupted';
    try {
      return {
        ...record,
        settings: fromJson(runSettingsSchema, settings),
        summary: summary === null ? null : fromJson(runSummarySchema, summary),
      };
    } catch (error) {
      if (!(error instanceof DamagedRecord)) throw error;
      return { ...record, status: 'failed', error: 'Its record in the project is damaged.' };
    }
  }
}
