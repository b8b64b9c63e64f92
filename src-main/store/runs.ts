import { basename } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { RunResult } from '../../src-core/results/result.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import { RELEASE } from '../release.ts';
import type { RunRecord, RunStatus } from './catalogue.ts';
import type { Connection } from './database.ts';
import { erasingResults, erasingRun } from './erase.ts';
import { settingsRecord } from './records/inputs.ts';
import { runSummaryRecord, waveletRecord } from './records/results.ts';
import type { Steps } from './steps.ts';
import { DamagedRecord } from './stored.ts';

export interface NewRun {
  source: number;
  name: string;
  settings: RunSettings;
}

/** The values of `runs.deleted`. A partial run is being written or erased, and cannot be restored. */
const [SHOWN, DISCARDED, PARTIAL] = [0, 1, 2];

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

  create(run: NewRun & { owner: string | null }): number {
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
        settingsRecord.toJson(run.settings),
      );
    return Number(lastInsertRowid);
  }

  /** A run that nobody sees until it is published, and that is erased if its owner dies first. */
  createDraft(run: NewRun & { owner: string }): number {
    const draft = this.create(run);
    this.move(draft, SHOWN, PARTIAL);
    return draft;
  }

  publish(draft: number): void {
    this.move(draft, PARTIAL, SHOWN);
  }

  /** Erases a draft. Nobody has seen its number, so the next run takes that. */
  *abandoning(draft: number): Steps {
    yield* erasingRun(this.connection, draft, () => {});
    this.connection
      .prepare(`UPDATE sqlite_sequence SET seq = seq - 1 WHERE name = 'runs' AND seq = ?`)
      .run(draft);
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
      .run(owner, settingsRecord.toJson(settings), run);
  }

  /** Notes that the results of a run's traces are those of shorter chains, and are to be dropped. */
  outdateResults(run: number): void {
    this.connection.prepare('INSERT OR IGNORE INTO outdated_results VALUES (?)').run(run);
  }

  *droppingOutdatedResults(run: number): Steps {
    if (!this.connection.prepare('SELECT 1 FROM outdated_results WHERE run = ?').get(run)) return;
    yield* erasingResults(this.connection, run);
    this.connection.prepare('DELETE FROM outdated_results WHERE run = ?').run(run);
  }

  finish(run: number, { settings, summary, wavelet, byTime }: RunResult, seconds: number): void {
    this.connection
      .prepare(
        `UPDATE runs SET status = 'done', settings = ?, summary = ?, wavelet = ?, seconds = ?
         WHERE id = ?`,
      )
      .run(
        settingsRecord.toJson(settings),
        runSummaryRecord.toJson(summary),
        waveletRecord.toBlob({ ...wavelet, byTime }),
        seconds,
        run,
      );
  }

  describe(run: number, name: string, notes: string): void {
    this.connection
      .prepare('UPDATE runs SET name = ?, notes = ? WHERE id = ?')
      .run(name, notes, run);
  }

  /** Hides a run. It can be restored for as long as `owner` has the project open. */
  discard(run: number, owner: string): void {
    this.connection
      .prepare(`UPDATE runs SET deleted = ${DISCARDED}, owner = ? WHERE id = ?`)
      .run(owner, run);
  }

  restore(run: number): void {
    this.move(run, DISCARDED, SHOWN);
  }

  /** The runs that `owner` has discarded or left partial. */
  hidden(owner: string | null): number[] {
    const query = 'SELECT id FROM runs WHERE deleted AND owner IS ? ORDER BY id DESC';
    return this.connection.prepare(query).pluck().all(owner) as number[];
  }

  /** Removes a hidden run for good, and gives its space back. */
  *purging(run: number, report: (fraction: number) => void = () => {}): Steps {
    const condemn = `UPDATE runs SET deleted = ${PARTIAL} WHERE id = ? AND deleted`;
    if (this.connection.prepare(condemn).run(run).changes === 0) return;
    yield;
    yield* erasingRun(this.connection, run, report);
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
    const { byTime, ...wavelet } = waveletRecord.fromBlob(blob);
    return { settings, summary, wavelet, byTime };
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

  private move(run: number, from: number, to: number): void {
    this.connection
      .prepare('UPDATE runs SET deleted = ? WHERE id = ? AND deleted = ?')
      .run(to, run, from);
  }

  /** One damaged row must not hide the others. */
  private toRecord({ path, owner, settings, summary, ...row }: RunRow): RunRecord {
    const record = { ...row, sourceName: basename(path), settings: {}, summary: null };
    if (isUnderWay(row.status) && this.deadOwners.has(owner)) record.status = 'interrupted';
    try {
      return {
        ...record,
        settings: settingsRecord.fromJson(settings),
        summary: summary === null ? null : runSummaryRecord.fromJson(summary),
      };
    } catch (error) {
      if (!(error instanceof DamagedRecord)) throw error;
      return { ...record, status: 'failed', error: 'Its record in the project is damaged.' };
    }
  }
}
