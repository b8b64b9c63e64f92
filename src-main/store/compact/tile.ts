/**
 * Numbers of one width, deflated: the lowest byte of each, then the next of each, and so on. Bytes of one
 * rank are alike, and the highest ranks are left off while they are all 0.
 */
import { constants, deflateSync, inflateSync } from 'node:zlib';

/** Noise has no repeats to search for. So little memory starts new codes about once a rank. */
const OPTIONS = { strategy: constants.Z_RLE, windowBits: 9, memLevel: 6 };

export function deflateTile(bytes: Uint8Array, width: number): Buffer {
  const count = bytes.length / width;
  const ranked = new Uint8Array(bytes.length);
  let end = 0;
  for (let rank = 0; rank < width; rank++) {
    let any = 0;
    for (let n = 0; n < count; n++) any |= ranked[rank * count + n] = bytes[n * width + rank];
    if (any !== 0) end = (rank + 1) * count;
  }
  return deflateSync(ranked.subarray(0, end), OPTIONS);
}

export class Tile {
  private readonly ranked: Uint8Array;
  private readonly count: number;
  private readonly width: number;

  constructor(deflated: Uint8Array, count: number, width: number) {
    const most = count * width + constants.Z_MIN_CHUNK;
    this.ranked = inflateSync(deflated, { maxOutputLength: most, chunkSize: most });
    this.count = count;
    this.width = width;
    const ranks = this.ranked.length / count;
    if (ranks % 1 > 0 || ranks > width) throw new RangeError('A tile has another size.');
  }

  /** The bytes of the numbers from `first` up to `end`. */
  numbers(first: number, end: number): ArrayBuffer {
    const { ranked, count, width } = this;
    const length = Math.max(0, end - first);
    const bytes = new Uint8Array(length * width);
    for (let rank = 0, from = first; from < ranked.length; rank++, from += count) {
      for (let n = 0; n < length; n++) bytes[n * width + rank] = ranked[from + n];
    }
    return bytes.buffer;
  }
}

/** 0, −1, 1, −2 become 0, 1, 2, 3, so that small numbers of either sign have no high bytes. */
export function foldSigns(numbers: Int32Array): void {
  for (let n = 0; n < numbers.length; n++) numbers[n] = (numbers[n] << 1) ^ (numbers[n] >> 31);
}

export function unfoldSigns(numbers: Int32Array): Int32Array {
  for (let n = 0; n < numbers.length; n++) numbers[n] = (numbers[n] >>> 1) ^ -(numbers[n] & 1);
  return numbers;
}
