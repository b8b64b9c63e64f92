import { basename } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../src-core/errors.ts';
import type { RunResult } from '../../src-core/results/result.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import type { PlacedTrace } from '../../src-core/wells/placing.ts';
import { RELEASE } from '../release.ts';
import type { RunRecord, RunStatus } from './catalogue.ts';
import { isOfFormat1, type Connection } from './database.ts';
import { condemn, erasingRun, evenIfFull } from './erase.ts';
import { LengtheningStore } from './lengthenings.ts';
import { settingsRecord } from './records/inputs.ts';
import { runSummaryRecord, waveletRecord } from './records/results.ts';
import { POSITION_COLUMNS } from './rows.ts';
import type { Steps } from './steps.ts';
import { DamagedRecord, fromJson } from './stored.ts';
import { DISCARDED, PARTIAL, SHOWN } from './visibility.ts';

export interface NewRun {
  source: number;
  name: string;
  settings: RunSettings;
  /** The files that gave it a wavelet or a horizon. */
  sideFiles?: KnownFile[];
  /** The run that it is a correction of, and whose files it was therefore made from. */
  derivedFrom?: number;
}

const knownFiles = z.array(z.object({ path: z.string(), fingerprint: z.string() }));
export type KnownFile = z.infer<typeof knownFiles>[number];

type RunRow = Omit<RunRecord, 'sourceName' | 'settings' | 'summary'> & {
  path: string;
  owner: string | null;
  settings: string;
  summary: string | null;
};

/** A project of format 1 that is read as it stands knows only where its sources are now. */
const ORIGINS_OF_FORMAT_1 = `(SELECT runs.id AS run, path AS source_path, '[]' AS side_files
  FROM runs JOIN sources ON sources.id = source)`;

const HIDDEN = `deleted IN (${DISCARDED}, ${PARTIAL})`;

const UNDER_WAY = `status IN ('queued', 'running')`;

export function isUnderWay(status: RunStatus): boolean {
  return status === 'queued' || status === 'running';
}

/** A row for each run: its settings, its status and what it concluded. */
export class RunStore {
  /** Owners known to have died. Their runs show as interrupted even if that cannot be written. */
  readonly deadOwners = new Set<string | null>();
  private readonly connection: Connection;
  private readonly origins: string;
  private readonly selectRuns: string;

  constructor(connection: Connection) {
    this.connection = connection;
    this.origins = isOfFormat1(connection) ? ORIGINS_OF_FORMAT_1 : 'origins';
    this.selectRuns = `
      SELECT run, source, source_path AS path, name, notes, status, owner, created, release,
        settings, seconds, error, summary
      FROM runs JOIN ${this.origins} ON run = runs.id WHERE NOT deleted`;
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
    const id = Number(lastInsertRowid);
    const origin = this.connection.prepare(
      run.derivedFrom === undefined
        ? 'INSERT INTO origins SELECT :id, path, :sideFiles FROM sources WHERE id = :source'
        : 'INSERT INTO origins SELECT :id, source_path, side_files FROM origins WHERE run = :derivedFrom',
    );
    origin.run({ ...run, id, sideFiles: JSON.stringify(run.sideFiles ?? []) });
    return id;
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

  /** Queues a run again, as `owner`'s. */
  reopen(run: number, owner: string): void {
    this.connection
      .prepare(`UPDATE runs SET status = 'queued', owner = ?, error = NULL WHERE id = ?`)
      .run(owner, run);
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
    const query = `SELECT id FROM runs WHERE ${HIDDEN} AND owner IS ? ORDER BY id DESC`;
    return this.connection.prepare(query).pluck().all(owner) as number[];
  }

  /** Removes a hidden run for good, and gives its space back. */
  *purging(run: number, report: (fraction: number) => void = () => {}): Steps {
    const { connection } = this;
    const begin = connection.transaction(() => {
      if (!condemn(connection, run)) return [];
      const owner = connection.prepare('SELECT owner FROM runs WHERE id = ?').pluck().get(run);
      const draft = new LengtheningStore(connection).drop(run, owner as string | null);
      return draft === undefined ? [run] : [draft, run];
    });
    for (const condemned of evenIfFull(connection, begin.immediate)) {
      yield;
      yield* erasingRun(connection, condemned, report);
    }
  }

  get(run: number): RunRecord {
    const row = this.connection.prepare(`${this.selectRuns} AND runs.id = ?`).get(run);
    if (!row) {
      throw new InputError(
        `${this.connection.name} has no run ${run}. "spikelet runs" lists those that it has.`,
      );
    }
    return this.toRecord(row as RunRow);
  }

  /** The files that a run was made from, where they were then and where its source is now. */
  inputs(run: number): KnownFile[] {
    const query = `SELECT source_path, path, fingerprint, side_files
      FROM runs JOIN ${this.origins} ON run = runs.id JOIN sources ON sources.id = source
      WHERE run = ?`;
    const rows = this.connection.prepare(query).raw().all(run) as string[][];
    return rows.flatMap(([then, now, fingerprint, sideFiles]) => [
      ...[then, now].map((path) => ({ path, fingerprint })),
      ...fromJson<KnownFile[]>(knownFiles, sideFiles),
    ]);
  }

  /** Where a run's traces lie, without their samples. */
  placedTraces(run: number): PlacedTrace[] {
    const query = `SELECT trace, ${POSITION_COLUMNS.join()} FROM windows WHERE run = ? ORDER BY trace`;
    const rows = this.connection.prepare(query).all(run) as { trace: number }[];
    return rows.map(({ trace, ...columns }) => ({
      trace,
      position: Object.fromEntries(Object.entries(columns).filter(([, value]) => value !== null)),
    }));
  }

  standing(run: number): { status: RunStatus; owner: string | null } {
    const { status } = this.get(run);
    const owner = this.connection.prepare('SELECT owner FROM runs WHERE id = ?').pluck().get(run);
    return { status, owner: owner as string | null };
  }

  /** Oldest first. */
  list(): RunRecord[] {
    const rows = this.connection.prepare(`${this.selectRuns} ORDER BY runs.id`).all();
    return (rows as RunRow[]).map((row) => this.toRecord(row));
  }

  /** A run that is being lengthened has its earlier result. */
  result(run: number): RunResult {
    const { status, settings, summary } = this.get(run);
    if (!summary) {
      const remedy = isUnderWay(status) ? 'Wait for it' : 'Resume it';
      throw new InputError(
        `Run ${run} is ${status}, so it has no result. ${remedy}, or choose a finished run.`,
      );
    }
    const blob = this.connection.prepare('SELECT wavelet FROM runs WHERE id = ?').pluck().get(run);
    const { byTime, ...wavelet } = waveletRecord.fromBlob(blob);
    return { settings, summary, wavelet, byTime };
  }

  /** For work that reads results over a while. What it gives throws if one has been replaced since. */
  watchResults(runs: number[]): () => void {
    const iterationsOf = (run: number): number | undefined => this.get(run).summary?.iterations;
    const before = runs.map(iterationsOf);
    return () => {
      const changed = runs.find((run, index) => iterationsOf(run) !== before[index]);
      if (changed === undefined) return;
      throw new InputError(`Run ${changed} got a longer result meanwhile. Try again.`);
    };
  }

  /** The processes that have runs under way, or discarded ones. */
  owners(): (string | null)[] {
    const query = `SELECT DISTINCT owner FROM runs WHERE ${HIDDEN} OR (NOT deleted AND ${UNDER_WAY})`;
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
