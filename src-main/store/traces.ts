import { InputError } from '../../src-core/errors.ts';
import { TRACE_HEADER_BYTES } from '../../src-core/formats/segy/header.ts';
import type { TracePosition } from '../../src-core/formats/trace-file.ts';
import { LAYER_NAMES, LAYERS, mapLayers, type LayerName } from '../../src-core/layers/registry.ts';
import type { TraceResult, TraceSummary } from '../../src-core/results/result.ts';
import type { TraceRange } from '../../src-core/settings/schema.ts';
import type { Background, TraceWindow } from '../../src-core/survey/selection.ts';
import { BlockReader } from './compact/block-reader.ts';
import { isOfFormat1, type Connection } from './database.ts';
import { backgroundRecord } from './records/inputs.ts';
import { absentLayer, isInEveryRun } from './records/layers.ts';
import { traceSummaryRecord } from './records/results.ts';
import { POSITION_COLUMNS, TABLES, type PositionName, type Rows } from './rows.ts';
import { statementsOf, type Statements } from './statements.ts';
import type { Steps } from './steps.ts';
import { DamagedRecord, samplesFromBlob } from './stored.ts';

export interface SavedTrace extends TraceResult {
  window: TraceWindow;
}

type WindowRow = Record<PositionName, number | null> & {
  t0: number;
  dt: number;
  name: string | null;
  header: Buffer | null;
  length: number;
  /** 1 if its series are in blocks. */
  compact: number;
};

/** Where a trace lies in a volume, and what it takes to find one of its samples. */
export type Crossing = Pick<WindowRow, 't0' | 'dt' | 'length' | 'compact'> & {
  trace: number;
  crossline: number;
};

/** Each query takes a lock and frees it, so it reads many; this many take a few milliseconds. */
const SUMMARIES_A_READ = 500;
const AXIS = 't0, dt, length, length(samples) = 0 AS compact';
const PLACE = `${AXIS}, ${POSITION_COLUMNS.join(', ')}, name, header`;
/** Blocks have neighbours in common, and each brings its own copy. */
const SHARED_TABLES: string[] = ['neighbours', 'margins'];

/** For each trace of a run: a copy of the window that was run, its verdict and its estimates. */
export class TraceStore {
  private readonly statement: Statements;
  private readonly blocks: BlockReader;
  private readonly hasBackgrounds: boolean;

  constructor(connection: Connection) {
    this.statement = statementsOf(connection);
    this.blocks = new BlockReader(this.statement);
    this.hasBackgrounds = !isOfFormat1(connection);
  }

  /** It is for a transaction, so that no trace is saved in part. */
  save(run: number, rows: Rows): void {
    for (const table of TABLES) {
      const [first] = rows[table] ?? [];
      if (!first) continue;
      const clash = SHARED_TABLES.includes(table) ? 'IGNORE' : 'REPLACE';
      const values = `(?${', ?'.repeat(first.length)})`;
      const insert = this.statement(`INSERT OR ${clash} INTO ${table} VALUES ${values}`);
      for (const row of rows[table] ?? []) insert.run([run, ...row]);
    }
  }

  *saving(run: number, blocks: Iterable<Rows>): Steps {
    for (const rows of blocks) yield this.save(run, rows);
  }

  /**
   * The layers that a run has. One that is older than a layer lacks it, and impedance needs a background.
   * A layer that has been lost is listed, so that reading it tells of the damage.
   */
  layersOf(run: number): LayerName[] {
    const first = this.first(run);
    const query = 'SELECT name FROM estimates WHERE run = ? AND trace = ?';
    const found = this.place(run, first).compact
      ? this.blocks.names(run, first)
      : this.statement(query).pluck().all([run, first]);
    return LAYER_NAMES.filter((name) => {
      const { stored } = LAYERS[name];
      return isInEveryRun(stored) || found.includes(stored);
    });
  }

  /** Whether the trace has been sampled. */
  isDone(run: number, trace: number): boolean {
    const query = this.statement('SELECT 1 FROM outcomes WHERE run = ? AND trace = ?');
    return query.get([run, trace]) !== undefined;
  }

  /** The highest number of a trace that has been; null if none has. */
  lastDone(run: number): number | null {
    const query = this.statement('SELECT max(trace) FROM outcomes WHERE run = ?');
    return query.pluck().get(run) as number | null;
  }

  count(run: number): number {
    return this.statement('SELECT count(*) FROM windows WHERE run = ?').pluck().get(run) as number;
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
    const query = `SELECT max(length), sum(length(samples) NOT IN (0, 8 * length + 4)), ${counts}
      FROM windows WHERE run = ? AND trace BETWEEN ? AND ?`;
    const row = this.statement(query).raw().get([run, first, last]);
    const [longest, inconsistent, ...known] = row as number[];
    if (inconsistent !== 0) throw new DamagedRecord();
    return { longest, positions: POSITION_COLUMNS.filter((_, i) => known[i] > 0) };
  }

  firstWindow(run: number): TraceWindow {
    return this.window(run, this.first(run));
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

  /** Those of an inline's traces that are on some crosslines. */
  crossings(run: number, inline: number, { first, last, step }: TraceRange): Crossing[] {
    const query = `SELECT trace, crossline, ${AXIS} FROM windows
      WHERE run = :run AND inline = :inline AND crossline BETWEEN :first AND :last
        AND (crossline - :first) % :step = 0`;
    return this.statement(query).all({ run, inline, first, last, step }) as Crossing[];
  }

  /** Reads one time of trace after trace; NaN outside a trace's window. */
  atTime(run: number, name: LayerName | 'data', time: number): (crossing: Crossing) => number {
    const sampler = this.blocks.sampler(run, name);
    return ({ trace, t0, dt, length, compact }) => {
      const sample = Math.round((time - t0) / dt);
      if (!(sample >= 0 && sample < length)) return NaN;
      if (compact) return sampler(trace, sample);
      return (name === 'data' ? this.samples(run, trace) : this.estimate(run, trace, name, length))[
        sample
      ];
    };
  }

  /** The window without its background. */
  data(run: number, trace: number): TraceWindow {
    const place = this.place(run, trace);
    const samples = place.compact ? this.blocks.data(run, trace) : this.samples(run, trace);
    return toWindow(trace, place, samples);
  }

  window(run: number, trace: number): TraceWindow {
    const window = this.data(run, trace);
    const background = this.background(run, trace);
    if (!background) return window;
    if (background.logImpedance.length !== window.samples.length) throw new DamagedRecord();
    return { ...window, background };
  }

  /** The trace's window, with one estimate in place of its data. */
  layer(run: number, trace: number, name: LayerName): TraceWindow {
    const place = this.place(run, trace);
    return toWindow(trace, place, this.layerAt(place, run, trace, name));
  }

  /** A layer that the run lacks is NaN, and one that is not `wanted` is empty. */
  result(run: number, trace: number, wanted: LayerName[] = LAYER_NAMES): TraceResult {
    const query = 'SELECT summary FROM outcomes WHERE run = ? AND trace = ?';
    const { summary } = this.row<{ summary: string }>(query, run, trace);
    const place = this.place(run, trace);
    return {
      trace,
      summary: traceSummaryRecord.fromJson(summary),
      estimate: mapLayers((_, name) =>
        wanted.includes(name) ? this.layerAt(place, run, trace, name) : new Float64Array(),
      ),
    };
  }

  read(run: number, trace: number, wanted?: LayerName[]): SavedTrace {
    return { ...this.result(run, trace, wanted), window: this.window(run, trace) };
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

  private first(run: number): number {
    return this.statement('SELECT min(trace) FROM windows WHERE run = ?')
      .pluck()
      .get(run) as number;
  }

  private place(run: number, trace: number): WindowRow {
    return this.row(`SELECT ${PLACE} FROM windows WHERE run = ? AND trace = ?`, run, trace);
  }

  private samples(run: number, trace: number): Float64Array {
    const query = 'SELECT samples FROM windows WHERE run = ? AND trace = ?';
    return samplesFromBlob(this.row<{ samples: Buffer }>(query, run, trace).samples);
  }

  private estimate(run: number, trace: number, name: LayerName, length: number): Float64Array {
    const { stored } = LAYERS[name];
    const query = 'SELECT samples FROM estimates WHERE run = ? AND trace = ? AND name = ?';
    const blob = this.statement(query).pluck().get([run, trace, stored]);
    return blob ? samplesFromBlob(blob) : absentLayer(stored, length);
  }

  private layerAt(place: WindowRow, run: number, trace: number, name: LayerName): Float64Array {
    const { compact, length } = place;
    if (!compact) return this.estimate(run, trace, name, length);
    return this.blocks.layer(run, trace, name) ?? absentLayer(LAYERS[name].stored, length);
  }

  private background(run: number, trace: number): Background | undefined {
    if (!this.hasBackgrounds) return undefined;
    const query = 'SELECT background FROM backgrounds WHERE run = ? AND trace = ?';
    const blob = this.statement(query).pluck().get([run, trace]);
    return blob ? backgroundRecord.fromBlob(blob) : this.blocks.background(run, trace);
  }

  private row<Row>(sql: string, run: number, trace: number): Row {
    const row = this.statement(sql).get([run, trace]);
    if (row) return row as Row;
    throw new InputError(`Run ${run} has no result for trace ${trace}. Choose one of its traces.`);
  }
}

function toWindow(trace: number, row: WindowRow, samples: Float64Array): TraceWindow {
  const { t0, dt, name, header, length } = row;
  const timed = Number.isFinite(t0) && dt > 0 && dt < Infinity && samples.length === length;
  if (!timed || (header && header.length !== TRACE_HEADER_BYTES)) throw new DamagedRecord();
  const position: TracePosition = {};
  for (const key of POSITION_COLUMNS) if (row[key] !== null) position[key] = row[key];
  const window: TraceWindow = { trace, t0, dt, position, samples };
  if (name !== null) window.name = name;
  if (header) window.header = new Uint8Array(header);
  return window;
}
