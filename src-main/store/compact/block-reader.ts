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

const FIRST_TRACE = 'SELECT max(trace) FROM blocks WHERE run = :run AND trace <= :trace';
const BYTES = 'SELECT bytes FROM blocks WHERE run = ? AND trace = ? AND name = ? AND tile = ?';

/** Reads the series of compact runs. Traces are mostly read in order, so it holds the latest blocks. */
export class BlockReader {
  private readonly statement: Statements;
  private readonly held = new Map<string, Series>();
  private heldSamples = 0;

  constructor(statement: Statements) {
    this.statement = statement;
  }

  /** The series that the block of this trace has. */
  names(run: number, trace: number): string[] {
    const query = `SELECT DISTINCT name FROM blocks WHERE run = :run AND trace = (${FIRST_TRACE})`;
    return this.statement(query).pluck().all({ run, trace }) as string[];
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
    const query = `SELECT rowid, trace FROM blocks
      WHERE run = :run AND trace = (${FIRST_TRACE}) AND name = :name AND tile = 0`;
    const place = this.statement(query).raw().get({ run, trace, name }) as number[] | undefined;
    if (!place) return undefined;
    // A longer result takes new rows, so what was held of the old one is never taken for it.
    const key = [run, name, ...place].join();
    const known = this.held.get(key);
    if (known) return known;
    const read = this.statement(BYTES).pluck();
    const [, first] = place;
    const layout = Layout.fromBlob(read.get([run, first, LAYOUT, 0]));
    return this.hold(key, new Series(layout, (tile) => read.get([run, first, name, tile])));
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
