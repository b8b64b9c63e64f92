import { InputError } from '../../src-core/errors.ts';
import { TRACE_HEADER_BYTES } from '../../src-core/formats/segy/header.ts';
import type { TracePosition } from '../../src-core/formats/trace-file.ts';
import {
  LAYER_NAMES,
  LAYERS,
  layersIn,
  mapLayers,
  type LayerName,
} from '../../src-core/layers/registry.ts';
import type { TraceResult, TraceSummary } from '../../src-core/results/result.ts';
import type { Background, TraceWindow } from '../../src-core/survey/selection.ts';
import { BackgroundStore } from './backgrounds.ts';
import type { Connection } from './database.ts';
import { absentLayer } from './records/layers.ts';
import { traceSummaryRecord } from './records/results.ts';
import type { Steps } from './steps.ts';
import { DamagedRecord, samplesFromBlob, samplesToBlob } from './stored.ts';

export const POSITION_COLUMNS = ['cdp', 'inline', 'crossline', 'x', 'y'] as const;
export type PositionName = (typeof POSITION_COLUMNS)[number];

export interface SavedTrace extends TraceResult {
  window: TraceWindow;
}

type WindowRow = Record<PositionName, number | null> & {
  t0: number;
  dt: number;
  name: string | null;
  header: Buffer | null;
  samples?: Buffer;
};

/** Each query takes a lock and frees it, so it reads many; this many take a few milliseconds. */
const SUMMARIES_A_READ = 500;
const PLACE = `t0, dt, ${POSITION_COLUMNS.join(', ')}, name, header`;

/** For each trace of a run: a copy of the window that was run, its verdict and its estimates. */
export class TraceStore {
  private readonly connection: Connection;
  private readonly backgrounds: BackgroundStore;
  private readonly statements = new Map<string, ReturnType<Connection['prepare']>>();

  constructor(connection: Connection) {
    this.connection = connection;
    this.backgrounds = new BackgroundStore(connection);
  }

  saveWindows(run: number, windows: Iterable<TraceWindow>): void {
    const insert = this.statement('INSERT INTO windows VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?)');
    for (const window of windows) {
      const { trace, t0, dt, position, name = null, header = null, samples, background } = window;
      const place = [t0, dt, ...POSITION_COLUMNS.map((key) => position[key] ?? null), name];
      insert.run([run, trace, samples.length, ...place, header, samplesToBlob(samples)]);
      if (background) this.backgrounds.save(run, trace, background);
    }
  }

  /** For windows that were saved without theirs. */
  *savingBackgrounds(run: number, backgrounds: [trace: number, Background][]): Steps {
    for (const [trace, background] of backgrounds)
      yield this.backgrounds.save(run, trace, background);
  }

  /** It is for a transaction, so that no trace is saved in part. */
  saveResults(run: number, results: TraceResult[], layers = LAYER_NAMES): void {
    const insertOutcome = this.statement('INSERT OR REPLACE INTO outcomes VALUES (?, ?, ?)');
    const insertEstimate = this.statement('INSERT OR REPLACE INTO estimates VALUES (?, ?, ?, ?)');
    for (const { trace, summary, estimate } of results) {
      insertOutcome.run([run, trace, traceSummaryRecord.toJson(summary)]);
      for (const name of layersIn(estimate).filter((one) => layers.includes(one))) {
        insertEstimate.run([run, trace, LAYERS[name].stored, samplesToBlob(estimate[name])]);
      }
    }
  }

  /** Saves each trace's window with its result. */
  *saving(run: number, traces: Iterable<SavedTrace>, layers = LAYER_NAMES): Steps {
    for (const trace of traces) {
      this.saveWindows(run, [trace.window]);
      this.saveResults(run, [trace], layers);
      yield;
    }
  }

  /** The layers that a run has. One that is older than a layer lacks it, and impedance needs a background. */
  layersOf(run: number): LayerName[] {
    const query = `SELECT name FROM estimates
      WHERE run = ? AND trace = (SELECT min(trace) FROM windows WHERE run = ?)`;
    const stored = this.statement(query).pluck().all([run, run]);
    return LAYER_NAMES.filter((name) => stored.includes(LAYERS[name].stored));
  }

  has(run: number, trace: number): boolean {
    const query = this.statement('SELECT 1 FROM windows WHERE run = ? AND trace = ?');
    return query.get([run, trace]) !== undefined;
  }

  /** The numbers of a run's traces, rising. */
  numbers(run: number): number[] {
    const query = this.statement('SELECT trace FROM windows WHERE run = ? ORDER BY trace');
    return query.pluck().all(run) as number[];
  }

  /** The samples in the longest window of some traces in a row, and the positions that any has. */
  shape(run: number, first: number, last: number): { longest: number; positions: PositionName[] } {
    const counts = POSITION_COLUMNS.map((name) => `count(${name})`).join(', ');
    const query = `SELECT max(length), sum(length(samples) != 8 * length + 4), ${counts}
      FROM windows WHERE run = ? AND trace BETWEEN ? AND ?`;
    const row = this.statement(query).raw().get([run, first, last]);
    const [longest, inconsistent, ...known] = row as number[];
    if (inconsistent !== 0) throw new DamagedRecord();
    return { longest, positions: POSITION_COLUMNS.filter((_, i) => known[i] > 0) };
  }

  firstWindow(run: number): TraceWindow {
    const first = this.statement('SELECT min(trace) FROM windows WHERE run = ?').pluck().get(run);
    return this.window(run, first as number);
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
    const window = toWindow(trace, row, samplesFromBlob(row.samples));
    const background = this.backgrounds.of(run, trace);
    if (!background) return window;
    if (background.logImpedance.length !== window.samples.length) throw new DamagedRecord();
    return { ...window, background };
  }

  /** The trace's window, with one estimate in place of its data. */
  layer(run: number, trace: number, name: LayerName): TraceWindow {
    const { stored } = LAYERS[name];
    const query = `SELECT ${PLACE}, length,
        (SELECT samples FROM estimates WHERE run = ? AND trace = ? AND name = ?) AS samples
      FROM windows WHERE run = ? AND trace = ?`;
    const row = this.row<WindowRow & { length: number }>(query, run, trace, stored, run, trace);
    const samples = row.samples ? samplesFromBlob(row.samples) : absentLayer(stored, row.length);
    return toWindow(trace, row, samples);
  }

  /** A layer that the run lacks is NaN. */
  result(run: number, trace: number): TraceResult {
    const query = 'SELECT summary FROM outcomes WHERE run = ? AND trace = ?';
    const { summary } = this.row<{ summary: string }>(query, run, trace);
    const rows = this.statement('SELECT name, samples FROM estimates WHERE run = ? AND trace = ?')
      .raw()
      .all([run, trace]) as [string, Buffer][];
    const found = new Map(rows.map(([name, blob]) => [name, samplesFromBlob(blob)]));
    const length = found.values().next().value?.length ?? 0;
    return {
      trace,
      summary: traceSummaryRecord.fromJson(summary),
      estimate: mapLayers(({ stored }) => found.get(stored) ?? absentLayer(stored, length)),
    };
  }

  read(run: number, trace: number): SavedTrace {
    return { ...this.result(run, trace), window: this.window(run, trace) };
  }

  /** Of the traces that are done, rising, a page at a time. */
  *summaryPages(run: number): Iterable<(TraceSummary & { trace: number })[]> {
    const query = this.statement(`SELECT trace, summary FROM outcomes
      WHERE run = ? AND trace > ? ORDER BY trace LIMIT ${SUMMARIES_A_READ}`);
    for (let last = 0; ;) {
      const rows = query.all([run, last]) as { trace: number; summary: string }[];
      if (rows.length === 0) return;
      yield rows.map(({ trace, summary }) => ({ trace, ...traceSummaryRecord.fromJson(summary) }));
      last = rows[rows.length - 1].trace;
    }
  }

  summaries(run: number): (TraceSummary & { trace: number })[] {
    return [...this.summaryPages(run)].flat();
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
  if (!timed || (header && header.length !== TRACE_HEADER_BYTES)) throw new DamagedRecord();
  const position: TracePosition = {};
  for (const key of POSITION_COLUMNS) if (row[key] !== null) position[key] = row[key];
  const window: TraceWindow = { trace, t0, dt, position, samples };
  if (name !== null) window.name = name;
  if (header) window.header = new Uint8Array(header);
  return window;
}
