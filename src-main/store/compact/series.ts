/** One series, such as a layer, for a block of traces: to its tiles, and back. */
import { sum } from '../../../src-core/numerics/vectors.ts';
import { checksummed, DamagedRecord, readingRecord, verified } from '../stored.ts';
import type { Layout } from './layout.ts';
import { decodeStretch, encodeStretch, isCountable, PREFIX, STRETCH } from './stretch.ts';
import { deflateTile, foldSigns, Tile, unfoldSigns } from './tile.ts';

/** What a tile's numbers are, by its first byte. */
const KINDS = [
  { array: Int32Array, prefix: PREFIX },
  { array: Float32Array, prefix: 0 },
  { array: Float64Array, prefix: 0 },
] as const;
const [ROUNDED, SINGLES, DOUBLES] = KINDS;

type Kind = (typeof KINDS)[number];
type Numbers = InstanceType<Kind['array']>;

/** `write` fills each piece's part of the tile's numbers. */
function tileBlob<Piece extends { values: Float64Array }>(
  kind: Kind,
  pieces: Piece[],
  write: (piece: Piece, out: Numbers) => void,
): Buffer {
  const sizes = pieces.map(({ values }) => kind.prefix + values.length);
  const numbers = new kind.array(sum(sizes));
  let end = 0;
  pieces.forEach((piece, index) => write(piece, numbers.subarray(end, (end += sizes[index]))));
  if (numbers instanceof Int32Array) foldSigns(numbers);
  const deflated = deflateTile(new Uint8Array(numbers.buffer), numbers.BYTES_PER_ELEMENT);
  return checksummed(Buffer.concat([Uint8Array.of(KINDS.indexOf(kind)), deflated]));
}

function areSingles({ values }: { values: Float64Array }): boolean {
  for (let n = 0; n < values.length; n++) {
    if (Math.fround(values[n]) !== values[n] && !Number.isNaN(values[n])) return false;
  }
  return true;
}

function wholeTile(pieces: { values: Float64Array }[]): Buffer {
  const kind = pieces.every(areSingles) ? SINGLES : DOUBLES;
  return tileBlob(kind, pieces, ({ values }, out) => out.set(values));
}

const stretchAt = (values: Float64Array, first: number): Float64Array =>
  values.subarray(first, first + STRETCH);

/** It loses nothing. */
export function wholeSeries(layout: Layout, series: Float64Array[]): Buffer[] {
  return layout
    .mapPieces((index, first) => ({ values: stretchAt(series[index], first) }))
    .map(wholeTile);
}

/** For each trace, the most that each value may move, and any guess at it. */
export type Allowance = { tolerance: Float64Array; guess?: Float64Array };

/** Rounds in place to single precision, wherever the tolerance allows that. */
function narrow({ values, tolerance }: Allowance & { values: Float64Array }): void {
  for (let n = 0; n < values.length; n++) {
    const single = Math.fround(values[n]);
    if (Math.abs(single - values[n]) <= tolerance[n]) values[n] = single;
  }
}

/** It rounds the series in place. With steps `byOctaves`, 1 and ½ stay as they are. */
export function roundedSeries(
  layout: Layout,
  series: Float64Array[],
  allowances: Allowance[],
  byOctaves = false,
): Buffer[] {
  const tiles = layout.mapPieces((index, first) => {
    const { tolerance, guess } = allowances[index];
    return {
      values: stretchAt(series[index], first),
      tolerance: stretchAt(tolerance, first),
      guess: guess && stretchAt(guess, first),
    };
  });
  return tiles.map((pieces) => {
    if (pieces.every(({ values, tolerance }) => isCountable(values, tolerance))) {
      return tileBlob(ROUNDED, pieces, (piece, out) =>
        encodeStretch(piece.values, piece, byOctaves, out as Int32Array),
      );
    }
    pieces.forEach(narrow);
    return wholeTile(pieces);
  });
}

/** Gives the guesses at one stretch of the trace that is being read. */
export type Guess = (stretch: number) => Float64Array;

function noGuess(): never {
  throw new DamagedRecord();
}

interface Inflated {
  kind: Kind;
  tile: Tile;
  starts: Int32Array;
}

/** A stored series. It asks for a tile's blob when it first needs it. */
export class Series {
  readonly layout: Layout;
  private readonly blobOf: (tile: number) => unknown;
  private readonly tiles = new Map<number, Inflated>();

  constructor(layout: Layout, blobOf: (tile: number) => unknown) {
    this.layout = layout;
    this.blobOf = blobOf;
  }

  whole(trace: number, guess: Guess = noGuess): Float64Array {
    const values = new Float64Array(this.layout.lengths[this.layout.indexOf(trace)]);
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
    const { layout } = this;
    const piece = (stretch % layout.stretches) * layout.traces.length + layout.indexOf(trace);
    const { kind, tile, starts } = this.tileAt(Math.floor(stretch / layout.stretches));
    const numbers = (from: number, to: number): ArrayBuffer =>
      tile.numbers(starts[piece] + from, Math.min(starts[piece] + to, starts[piece + 1]));
    if (kind !== ROUNDED) return new Float64Array(new kind.array(numbers(first, end)));
    // A count may be told by its difference from those before it.
    const counts = unfoldSigns(new Int32Array(numbers(0, PREFIX + end)));
    return decodeStretch(counts, first, () => guess(stretch));
  }

  private tileAt(index: number): Inflated {
    const known = this.tiles.get(index);
    if (known) return known;
    const bytes = verified(this.blobOf(index));
    const inflated = readingRecord(() => {
      const kind = KINDS[bytes[0]];
      const starts = this.layout.pieceStarts(index, kind.prefix);
      const count = starts[starts.length - 1];
      return {
        kind,
        starts,
        tile: new Tile(bytes.subarray(1), count, kind.array.BYTES_PER_ELEMENT),
      };
    });
    this.tiles.set(index, inflated);
    return inflated;
  }
}
