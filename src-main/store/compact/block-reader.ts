import { LAYERS, type LayerName } from '../../../src-core/layers/registry.ts';
import { ROUNDINGS } from '../../../src-core/layers/rounding.ts';
import { sum } from '../../../src-core/numerics/vectors.ts';
import type { Background } from '../../../src-core/survey/selection.ts';
import type { Statements } from '../statements.ts';
import { DamagedRecord } from '../stored.ts';
import { guessFrom, INPUTS, LAYOUT } from './blocks.ts';
import { Layout } from './layout.ts';
import { Series, type Guess } from './series.ts';

/** All the series of a block, or the data of all the blocks around one: about 10 MB. */
const MOST_HELD_SAMPLES = 2 ** 21;
const MOST_HELD_LAYOUTS = 64;

const FIRST_TRACE = 'SELECT max(trace) FROM blocks WHERE run = :run AND trace <= :trace';
const OF_A_BLOCK = `FROM blocks WHERE run = :run AND trace = (${FIRST_TRACE})`;
const LAYOUT_OF_A_TRACE = `SELECT bytes ${OF_A_BLOCK} AND name = '${LAYOUT}'`;
const OF_A_TILE = 'FROM blocks WHERE run = ? AND trace = ? AND name = ? AND tile = ?';
const ROW_OF_A_TILE = `SELECT rowid ${OF_A_TILE}`;
const BYTES_OF_A_TILE = `SELECT bytes ${OF_A_TILE}`;

/** Reads the series of compact runs. Traces are mostly read in order, so it holds the latest blocks. */
export class BlockReader {
  private readonly statement: Statements;
  private readonly held = new Map<string, Series>();
  private heldSamples = 0;
  private readonly layouts: { run: number; layout: Layout }[] = [];

  constructor(statement: Statements) {
    this.statement = statement;
  }

  /** The series that the block of this trace has. */
  names(run: number, trace: number): string[] {
    return this.statement(`SELECT DISTINCT name ${OF_A_BLOCK}`)
      .pluck()
      .all({ run, trace }) as string[];
  }

  data(run: number, trace: number): Float64Array {
    return this.needed(run, trace, INPUTS.data).whole(trace);
  }

  background(run: number, trace: number): Background | undefined {
    const logImpedance = this.series(run, trace, INPUTS.logImpedance)?.whole(trace);
    const sd = logImpedance && this.series(run, trace, INPUTS.sd)?.whole(trace);
    return logImpedance && { logImpedance, ...(sd && { sd }) };
  }

  layer(run: number, trace: number, name: LayerName): Float64Array | undefined {
    return this.series(run, trace, LAYERS[name].stored)?.whole(trace, this.guess(run, trace, name));
  }

  /** For traces of one run that come in order: one sample of each, with a single look at each block. */
  sampler(run: number, name: LayerName | 'data'): (trace: number, sample: number) => number {
    let series: Series | undefined;
    return (trace, sample) => {
      if (!series?.layout.has(trace))
        series = this.series(run, trace, name === 'data' ? INPUTS.data : LAYERS[name].stored);
      const guess = name === 'data' ? undefined : this.guess(run, trace, name);
      return series?.sample(trace, sample, guess) ?? NaN;
    };
  }

  private guess(run: number, trace: number, name: LayerName): Guess | undefined {
    const guess = ROUNDINGS[name]?.guess;
    if (!guess) return undefined;
    let others: { series: Series; guess?: Guess }[] | undefined;
    return (stretch) => {
      others ??= guess.from.map((other) => ({
        series: this.needed(run, trace, LAYERS[other].stored),
        guess: this.guess(run, trace, other),
      }));
      return guessFrom(
        guess,
        others.map((other) => other.series.stretch(trace, stretch, other.guess)),
      );
    };
  }

  private needed(run: number, trace: number, name: string): Series {
    const series = this.series(run, trace, name);
    if (!series) throw new DamagedRecord();
    return series;
  }

  private series(run: number, trace: number, name: string): Series | undefined {
    const layout = this.layoutOf(run, trace);
    if (!layout) return undefined;
    const tileOf = (query: string, tile: number): unknown =>
      this.statement(query).pluck().get([run, layout.traces[0], name, tile]);
    const row = tileOf(ROW_OF_A_TILE, 0);
    if (row === undefined) return undefined;
    // A longer result takes new rows, so what was held of the old one is never taken for it.
    const key = `${run} ${layout.traces[0]} ${name} ${row}`;
    return (
      this.held.get(key) ??
      this.hold(key, new Series(layout, (tile) => tileOf(BYTES_OF_A_TILE, tile)))
    );
  }

  /** Undefined for an exact run. A block's layout never changes. */
  private layoutOf(run: number, trace: number): Layout | undefined {
    const known = this.layouts.findLast((one) => one.run === run && one.layout.has(trace));
    if (known) return known.layout;
    const blob = this.statement(LAYOUT_OF_A_TRACE).pluck().get({ run, trace });
    if (blob === undefined) return undefined;
    const layout = Layout.fromBlob(blob);
    if (this.layouts.push({ run, layout }) > MOST_HELD_LAYOUTS) this.layouts.shift();
    return layout;
  }

  private hold(key: string, series: Series): Series {
    this.heldSamples += sum(series.layout.lengths);
    for (const [oldest, { layout }] of this.held) {
      if (this.heldSamples <= MOST_HELD_SAMPLES) break;
      this.held.delete(oldest);
      this.heldSamples -= sum(layout.lengths);
    }
    this.held.set(key, series);
    return series;
  }
}
