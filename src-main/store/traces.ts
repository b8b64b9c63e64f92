import { InputError } from '../../src-core/errors.ts';
import type { TracePosition } from '../../src-core/formats/trace-file.ts';
import type { TraceEstimate } from '../../src-core/layers/registry.ts';
import type { TraceResult, TraceSummary } from '../../src-core/results/result.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import { ESTIMATE_COLUMNS, POSITION_COLUMNS } from '../export/columns.ts';
import type { Connection } from './database.ts';
import { traceSummarySchema } from './schemas.ts';
import { DamagedRecord, fromJson, samplesFromBlob, samplesToBlob } from './stored.ts';

type PositionName = (typeof POSITION_COLUMNS)[number];

type WindowRow = Record<PositionName, number | null> & {
  t0: number;
  dt: number;
  name: string | null;
  header: Buffer | null;
  samples?: Buffer;
};

const HEADER_BYTES = 240;
const TRACES_A_READ = 32;
const PLACE = `t0, dt, ${POSITION_COLUMNS.join(', ')}, windows.name, header`;
const STORED_NAMES = new Map(Object.entries(ESTIMATE_COLUMNS).map(([name, key]) => [key, name]));

/** For each trace of a run: a copy of the window that was run, its verdict and its estimates. */
export class TraceStore {
  private readonly connection: Connection;
  private readonly statements = new Map<string, ReturnType<Connection['prepare']>>();

  constructor(connection: Connection) {
    this.connection = connection;
  }

  saveWindows(run: number, windows: Iterable<TraceWindow>): void {
    const insert = this.statement('INSERT INTO windows VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?)');
    this.connection.transaction(() => {
      for (const { trace, t0, dt, position, name = null, header = null, samples } of windows) {
        const place = [t0, dt, ...POSITION_COLUMNS.map((key) => position[key] ?? null), name];
        insert.run([run, trace, samples.length, ...place, header, samplesToBlob(samples)]);
      }
    })();
  }

  saveResults(run: number, results: TraceResult[]): void {
    const insertOutcome = this.statement('INSERT OR REPLACE INTO outcomes VALUES (?, ?, ?)');
    const insertEstimate = this.statement('INSERT OR REPLACE INTO estimates VALUES (?, ?, ?, ?)');
    this.connection.transaction(() => {
      for (const { trace, summary, estimate } of results) {
        insertOutcome.run([run, trace, JSON.stringify(summary)]);
        for (const [key, name] of STORED_NAMES) {
          insertEstimate.run([run, trace, name, samplesToBlob(estimate[key])]);
        }
      }
    })();
  }

  dropResults(run: number): void {
    this.statement('DELETE FROM estimates WHERE run = ?').run(run);
    this.statement('DELETE FROM outcomes WHERE run = ?').run(run);
  }

  /** The numbers of a run's traces, rising. */
  numbers(run: number): number[] {
    const query = this.statement('SELECT trace FROM windows WHERE run = ? ORDER BY trace');
    return query.pluck().all(run) as number[];
  }

  /** The samples in a run's longest window, and the positions that any of its traces has. */
  shape(run: number): { longest: number; positions: PositionName[] } {
    const counts = POSITION_COLUMNS.map((name) => `count(${name})`).join(', ');
    const query = `SELECT max(length), sum(length(samples) != 8 * length + 4), ${counts}
      FROM windows WHERE run = ?`;
    const [longest, inconsistent, ...known] = this.statement(query).raw().get(run) as number[];
    if (inconsistent !== 0) throw new DamagedRecord();
    return { longest, positions: POSITION_COLUMNS.filter((_, i) => known[i] > 0) };
  }

  /** The sample interval, which all of a run's traces share. */
  interval(run: number): number {
    const first = this.statement('SELECT min(trace) FROM windows WHERE run = ?').pluck().get(run);
    return this.window(run, first as number).dt;
  }

  /** The inline or crossline numbers that a run's traces have, rising. */
  lines(run: number, axis: 'inline' | 'crossline'): number[] {
    const query = `SELECT DISTINCT ${axis} FROM windows WHERE run = ? AND ${axis} NOT NULL ORDER BY 1`;
    return this.statement(query).pluck().all(run) as number[];
  }

  /** The first of a run's traces at a crossing of lines, if it has one there. */
  traceAt(run: number, inline: number, crossline: number): number | undefined {
    const query = 'SELECT trace FROM windows WHERE run = ? AND inline = ? AND crossline = ?';
    return this.statement(query).pluck().get([run, inline, crossline]) as number | undefined;
  }

  window(run: number, trace: number): TraceWindow {
    const query = `SELECT ${PLACE}, samples FROM windows WHERE run = ? AND trace = ?`;
    const row = this.row<WindowRow>(query, run, trace);
    return toWindow(trace, row, samplesFromBlob(row.samples));
  }

  /** The trace's window, with one estimate in place of its data. */
  layer(run: number, trace: number, key: keyof TraceEstimate): TraceWindow {
    const query = `SELECT ${PLACE} FROM windows WHERE run = ? AND trace = ?`;
    return toWindow(trace, this.row(query, run, trace), this.estimate(run, trace, key));
  }

  /** The same for all of a run's traces. Each query takes a lock and frees it, so each reads many. */
  *layers(run: number, key: keyof TraceEstimate): Iterable<TraceWindow> {
    const query = this.statement(`SELECT windows.trace, ${PLACE}, estimates.samples
      FROM windows LEFT JOIN estimates ON (estimates.run, estimates.trace, estimates.name) = (windows.run, windows.trace, ?)
      WHERE windows.run = ? AND windows.trace > ? ORDER BY windows.trace LIMIT ${TRACES_A_READ}`);
    for (let last = 0; ;) {
      const rows = query.all([STORED_NAMES.get(key), run, last]) as (WindowRow & {
        trace: number;
      })[];
      for (const row of rows) yield toWindow(row.trace, row, samplesFromBlob(row.samples));
      if (rows.length < TRACES_A_READ) return;
      last = rows[rows.length - 1].trace;
    }
  }

  result(run: number, trace: number): TraceResult {
    const entries = [...STORED_NAMES.keys()].map((key) => [key, this.estimate(run, trace, key)]);
    return { trace, summary: this.summary(run, trace), estimate: Object.fromEntries(entries) };
  }

  summary(run: number, trace: number): TraceSummary {
    const query = 'SELECT summary FROM outcomes WHERE run = ? AND trace = ?';
    return fromJson(traceSummarySchema, this.row<{ summary: string }>(query, run, trace).summary);
  }

  /** Of the traces that are done. */
  summaries(run: number): (TraceSummary & { trace: number })[] {
    const query = this.statement('SELECT trace FROM outcomes WHERE run = ? ORDER BY trace');
    const done = query.pluck().all(run) as number[];
    return done.map((trace) => ({ trace, ...this.summary(run, trace) }));
  }

  private estimate(run: number, trace: number, key: keyof TraceEstimate): Float64Array {
    const query = 'SELECT samples FROM estimates WHERE run = ? AND trace = ? AND name = ?';
    const row = this.row<{ samples: Buffer }>(query, run, trace, STORED_NAMES.get(key));
    return samplesFromBlob(row.samples);
  }

  private row<Row>(sql: string, run: number, trace: number, ...more: unknown[]): Row {
    const row = this.statement(sql).get([run, trace, ...more]);
    if (row) return row as Row;
    throw new InputError(`Run ${run} has no result for trace ${trace}. Choose one of its traces.`);
  }

  /** A survey asks the same few things a million times. */
  private statement(sql: string): ReturnType<Connection['prepare']> {
    const statement = this.statements.get(sql) ?? this.connection.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

function toWindow(trace: number, row: WindowRow, samples: Float64Array): TraceWindow {
  const { t0, dt, name, header } = row;
  const timed = Number.isFinite(t0) && dt > 0 && dt < Infinity;
  if (!timed || (header && header.length !== HEADER_BYTES)) throw new DamagedRecord();
  const position: TracePosition = {};
  for (const key of POSITION_COLUMNS) if (row[key] !== null) position[key] = row[key];
  const window: TraceWindow = { trace, t0, dt, position, samples };
  if (name !== null) window.name = name;
  if (header) window.header = new Uint8Array(header);
  return window;
}
