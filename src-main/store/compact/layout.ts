/**
 * How a block's series are cut. Time is cut into stretches, and a tile is some stretches of all the block's
 * traces. Each tile is a row of its own, so that a time slice need read only one.
 */
import * as z from 'zod';
import { firstFrom } from '../../../src-core/numerics/search.ts';
import { LIMITS } from '../../../src-core/settings/schema.ts';
import { asIs, object, versioned } from '../records/codec.ts';
import { DamagedRecord } from '../stored.ts';
import { STRETCH } from './stretch.ts';

/** Each row wastes part of a page, so a block of few traces has taller tiles, and about four to a series. */
const PIECES_A_TILE = 64;

const integers = asIs<Int32Array>(z.instanceof(Int32Array));
const record = versioned(
  object<Pick<Layout, 'traces' | 'lengths'>>({
    traces: ['traces', integers],
    lengths: ['lengths', integers],
  }),
);

export class Layout {
  /** The traces' numbers, rising, and how many samples each has. */
  readonly traces: Int32Array;
  readonly lengths: Int32Array;
  /** In a tile. */
  readonly stretches: number;

  static of(windows: { trace: number; samples: Float64Array }[]): Layout {
    return new Layout(
      Int32Array.from(windows, ({ trace }) => trace),
      Int32Array.from(windows, ({ samples }) => samples.length),
    );
  }

  static fromBlob(blob: unknown): Layout {
    const { traces, lengths } = record.fromBlob(blob);
    const fits = lengths.every((length) => length >= 0 && length <= LIMITS.windowSamples);
    if (!fits || traces.length !== lengths.length) throw new DamagedRecord();
    return new Layout(traces, lengths);
  }

  private constructor(traces: Int32Array, lengths: Int32Array) {
    this.traces = traces;
    this.lengths = lengths;
    this.stretches = Math.ceil(PIECES_A_TILE / traces.length);
  }

  toBlob(): Buffer {
    return record.toBlob(this);
  }

  has(trace: number): boolean {
    return this.traces[firstFrom(this.traces, trace)] === trace;
  }

  indexOf(trace: number): number {
    const index = firstFrom(this.traces, trace);
    if (this.traces[index] !== trace) throw new DamagedRecord();
    return index;
  }

  /** By tile, its pieces: stretch by stretch, and then trace by trace. `first` is a piece's first sample. */
  mapPieces<Piece>(make: (index: number, first: number) => Piece): Piece[][] {
    const tiles: Piece[][] = [];
    const longest = Math.max(...this.lengths);
    for (let stretch = 0; stretch * STRETCH < longest; stretch++) {
      const pieces = (tiles[Math.floor(stretch / this.stretches)] ??= []);
      this.lengths.forEach((length, index) => {
        if (stretch * STRETCH < length) pieces.push(make(index, stretch * STRETCH));
      });
    }
    return tiles;
  }

  /**
   * Where each of a tile's pieces starts among its numbers, with those beyond a trace's end as empty; and where
   * the last ends. A piece has `prefix` numbers before those of its samples.
   */
  pieceStarts(tile: number, prefix: number): Int32Array {
    const { lengths, stretches } = this;
    const starts = new Int32Array(stretches * lengths.length + 1);
    for (let piece = 0; piece < starts.length - 1; piece++) {
      const first = (tile * stretches + Math.floor(piece / lengths.length)) * STRETCH;
      const samples = Math.min(STRETCH, lengths[piece % lengths.length] - first);
      starts[piece + 1] = starts[piece] + (samples > 0 ? prefix + samples : 0);
    }
    return starts;
  }
}
