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

/** A tile of fewer would spend much of its size on its codes. So a block of few traces has taller ones. */
const PIECES_A_TILE = 24;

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
  readonly tiles: number;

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
    const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
    this.tiles = Math.ceil(longest / (this.stretches * STRETCH));
  }

  toBlob(): Buffer {
    return record.toBlob(this);
  }

  has(trace: number): boolean {
    return this.traces[firstFrom(this.traces, trace)] === trace;
  }

  indexOf(trace: number): number {
    if (!this.has(trace)) throw new DamagedRecord();
    return firstFrom(this.traces, trace);
  }

  /**
   * Where each piece of a tile starts among its numbers, stretch by stretch and then trace by trace; and
   * their end. A piece has `prefix` numbers before those of its samples.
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
