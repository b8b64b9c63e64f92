/**
 * One series, such as a layer, for a block of traces. Time is cut into stretches, and each stretch of all
 * the traces is deflated apart from the others, so that a time slice need inflate only one.
 */
import * as z from 'zod';
import { firstFrom } from '../../../src-core/numerics/search.ts';
import { sum } from '../../../src-core/numerics/vectors.ts';
import { LIMITS } from '../../../src-core/settings/schema.ts';
import { asIs, count, object, versioned } from '../records/codec.ts';
import { DamagedRecord, readingRecord } from '../stored.ts';
import { decodeStretch, encodeStretch, isCountable, PREFIX, STRETCH } from './stretch.ts';
import { deflateTile, foldSigns, Tile, unfoldSigns } from './tile.ts';

const ARRAYS = { rounded: Int32Array, singles: Float32Array, doubles: Float64Array };
type Kind = keyof typeof ARRAYS;

/** A tile of fewer would spend much of its size on its codes. So a block of few traces has taller ones. */
const PIECES_A_TILE = 24;

interface Stored {
  kind: Kind;
  /** The traces' numbers, rising, and how many samples each has. */
  traces: Int32Array;
  lengths: Int32Array;
  /** How many stretches a tile holds, and where in `tiles` each ends. */
  stretches: number;
  ends: Int32Array;
  tiles: Uint8Array;
}

const integers = asIs<Int32Array>(z.instanceof(Int32Array));

const record = versioned(
  object<Stored>({
    kind: ['kind', asIs(z.enum(Object.keys(ARRAYS)))],
    traces: ['traces', integers],
    lengths: ['lengths', integers],
    stretches: ['stretches', count],
    ends: ['ends', integers],
    tiles: ['tiles', asIs(z.instanceof(Uint8Array))],
  }),
);

type Shape = Pick<Stored, 'kind' | 'lengths' | 'stretches'>;

function tileCount({ lengths, stretches }: Shape): number {
  return Math.ceil(Math.max(...lengths) / (stretches * STRETCH));
}

/** Where each piece of a tile starts among its numbers, stretch by stretch and then trace by trace; and their end. */
function pieceStarts({ kind, lengths, stretches }: Shape, tile: number): Int32Array {
  const prefix = kind === 'rounded' ? PREFIX : 0;
  const starts = new Int32Array(stretches * lengths.length + 1);
  for (let piece = 0; piece < starts.length - 1; piece++) {
    const first = (tile * stretches + Math.floor(piece / lengths.length)) * STRETCH;
    const samples = Math.min(STRETCH, lengths[piece % lengths.length] - first);
    starts[piece + 1] = starts[piece] + (samples > 0 ? prefix + samples : 0);
  }
  return starts;
}

type Numbers = InstanceType<(typeof ARRAYS)[Kind]>;

function toBlob(
  kind: Kind,
  traces: number[],
  series: Float64Array[],
  writePiece: (index: number, first: number, out: Numbers) => void,
): Buffer {
  const lengths = Int32Array.from(series, ({ length }) => length);
  const shape = { kind, lengths, stretches: Math.ceil(PIECES_A_TILE / traces.length) };
  const tiles = Array.from({ length: tileCount(shape) }, (_, tile) => {
    const starts = pieceStarts(shape, tile);
    const numbers = new ARRAYS[kind](starts[starts.length - 1]);
    for (let piece = 0; piece < starts.length - 1; piece++) {
      const stretch = tile * shape.stretches + Math.floor(piece / traces.length);
      const out = numbers.subarray(starts[piece], starts[piece + 1]);
      if (out.length > 0) writePiece(piece % traces.length, stretch * STRETCH, out);
    }
    if (numbers instanceof Int32Array) foldSigns(numbers);
    return deflateTile(new Uint8Array(numbers.buffer), numbers.BYTES_PER_ELEMENT);
  });
  let end = 0;
  const ends = Int32Array.from(tiles, ({ length }) => (end += length));
  const numbers = Int32Array.from(traces);
  return record.toBlob({ ...shape, traces: numbers, ends, tiles: Buffer.concat(tiles) });
}

function areSingles(values: Float64Array): boolean {
  for (let n = 0; n < values.length; n++) {
    if (Math.fround(values[n]) !== values[n] && !Number.isNaN(values[n])) return false;
  }
  return true;
}

/** It loses nothing. */
export function wholeSeries(traces: number[], series: Float64Array[]): Buffer {
  const kind = series.every(areSingles) ? 'singles' : 'doubles';
  return toBlob(kind, traces, series, (index, first, out) =>
    out.set(series[index].subarray(first, first + STRETCH)),
  );
}

/** For each trace, the most that each value may move, and any guess at it. */
export type Allowance = { tolerance: Float64Array; guess?: Float64Array };

/** Rounds in place to single precision, wherever the tolerance allows that. */
function narrow(values: Float64Array, tolerance: Float64Array): Float64Array {
  for (let n = 0; n < values.length; n++) {
    const single = Math.fround(values[n]);
    if (Math.abs(single - values[n]) <= tolerance[n]) values[n] = single;
  }
  return values;
}

/** It rounds the series in place. With steps `byOctaves`, 1 and ½ stay as they are. */
export function roundedSeries(
  traces: number[],
  series: Float64Array[],
  allowances: Allowance[],
  byOctaves = false,
): Buffer {
  if (!series.every((values, index) => isCountable(values, allowances[index].tolerance))) {
    const narrowed = series.map((values, index) => narrow(values, allowances[index].tolerance));
    return wholeSeries(traces, narrowed);
  }
  return toBlob('rounded', traces, series, (index, first, out) => {
    const cut = (values: Float64Array): Float64Array => values.subarray(first, first + STRETCH);
    const { tolerance, guess } = allowances[index];
    const allowance = { tolerance: cut(tolerance), guess: guess && cut(guess) };
    encodeStretch(cut(series[index]), allowance, byOctaves, out as Int32Array);
  });
}

/** Gives the guesses at one stretch of the trace that is being read. */
export type Guess = (stretch: number) => Float64Array;

function noGuess(): never {
  throw new DamagedRecord();
}

/** A stored series. It inflates a tile when it is first read. */
export class Series {
  /** Of all its traces. */
  readonly samples: number;
  private readonly stored: Stored;
  private readonly tiles = new Map<number, { tile: Tile; starts: Int32Array }>();

  constructor(blob: unknown) {
    const stored = (this.stored = record.fromBlob(blob));
    const { traces, lengths, stretches, ends } = stored;
    const fits =
      traces.length === lengths.length &&
      lengths.every((length) => length >= 0 && length <= LIMITS.windowSamples) &&
      stretches === Math.ceil(PIECES_A_TILE / traces.length) &&
      ends.length === readingRecord(() => tileCount(stored));
    if (!fits) throw new DamagedRecord();
    this.samples = sum(lengths);
  }

  has(trace: number): boolean {
    const { traces } = this.stored;
    return traces[firstFrom(traces, trace)] === trace;
  }

  whole(trace: number, guess: Guess = noGuess): Float64Array {
    const values = new Float64Array(this.stored.lengths[this.indexOf(trace)]);
    for (let first = 0; first < values.length; first += STRETCH)
      values.set(this.stretch(trace, first / STRETCH, guess), first);
    return values;
  }

  stretch(trace: number, stretch: number, guess: Guess = noGuess): Float64Array {
    return this.part(trace, stretch, [0, STRETCH], guess);
  }

  sample(trace: number, sample: number, guess: Guess = noGuess): number {
    const at = sample % STRETCH;
    return this.part(trace, Math.floor(sample / STRETCH), [at, at + 1], guess)[0] ?? NaN;
  }

  /** The values of a stretch from `first` up to `end`. */
  private part(trace: number, stretch: number, [first, end]: number[], guess: Guess): Float64Array {
    const { kind, traces, stretches } = this.stored;
    const piece = (stretch % stretches) * traces.length + this.indexOf(trace);
    return readingRecord(() => {
      const { tile, starts } = this.tileAt(Math.floor(stretch / stretches));
      const numbers = (from: number, to: number): ArrayBuffer =>
        tile.numbers(starts[piece] + from, Math.min(starts[piece] + to, starts[piece + 1]));
      if (kind !== 'rounded') return new Float64Array(new ARRAYS[kind](numbers(first, end)));
      // A count may be told by its difference from those before it.
      const counts = unfoldSigns(new Int32Array(numbers(0, PREFIX + end)));
      return decodeStretch(counts, first, () => guess(stretch));
    });
  }

  private indexOf(trace: number): number {
    if (!this.has(trace)) throw new DamagedRecord();
    return firstFrom(this.stored.traces, trace);
  }

  private tileAt(index: number): { tile: Tile; starts: Int32Array } {
    const known = this.tiles.get(index);
    if (known) return known;
    const { kind, ends, tiles } = this.stored;
    const starts = pieceStarts(this.stored, index);
    const deflated = tiles.subarray(ends[index - 1] ?? 0, ends[index]);
    const width = ARRAYS[kind].BYTES_PER_ELEMENT;
    const inflated = { tile: new Tile(deflated, starts[starts.length - 1], width), starts };
    this.tiles.set(index, inflated);
    return inflated;
  }
}
