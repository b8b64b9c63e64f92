/** The data record header of SEED 2.4: 48 bytes, then a chain of blockettes. */
import { latin1, viewOf, type ByteSource } from '../byte-source.ts';
import { FLOAT32_TOLERANCE, roundInterval } from '../round-number.ts';
import { epochSecond, type SeedRecord } from './record.ts';

const FIXED_BYTES = 48;
const MOST_BLOCKETTES = 64;
const SIGNATURE = /^[\d \0]{6}[DRQM][ \0]/;
const CORRECTION_APPLIED = 0x02;
const STEIM1 = 10;
/** Records are 128 bytes to 1 MiB long, in powers of two. */
const RECORD_LENGTHS = Array.from({ length: 14 }, (_, power) => 128 << power);

function startSecond(view: DataView, little: boolean): number | undefined {
  const year = view.getUint16(20, little);
  if (year < 1900 || year > 2100) return undefined;
  const [hour, minute, second] = [24, 25, 26].map((at) => view.getUint8(at));
  return epochSecond({ year, day: view.getUint16(22, little), hour, minute, second });
}

/** A positive factor or multiplier scales the rate, and a negative one the interval. */
function nominalInterval(factor: number, multiplier: number): number {
  if (factor === 0) return 0;
  const scale = (sign: number): number =>
    Math.max(sign * factor, 1) * Math.max(sign * multiplier, 1);
  return scale(-1) / scale(1);
}

/** The first eight bytes of each blockette, by type. */
function blockettesOf(
  source: ByteSource,
  offset: number,
  first: number,
  little: boolean,
): Map<number, DataView> {
  const found = new Map<number, DataView>();
  for (let at = first, count = 0; at >= FIXED_BYTES && count < MOST_BLOCKETTES; count++) {
    const view = viewOf(source.read(offset + at, 8));
    if (view.byteLength < 8) break;
    found.set(view.getUint16(0, little), view);
    const next = view.getUint16(2, little);
    at = next > at ? next : 0;
  }
  return found;
}

/** Without blockette 1000, a record runs to the next one. */
function lengthByNext(source: ByteSource, offset: number): number {
  const endsAt = (length: number): boolean =>
    offset + length >= source.size || SIGNATURE.test(latin1(source.read(offset + length, 8)));
  return RECORD_LENGTHS.find(endsAt) ?? 0;
}

export function readVersion2(source: ByteSource, offset: number): SeedRecord | undefined {
  const bytes = source.read(offset, FIXED_BYTES);
  if (bytes.length < FIXED_BYTES || !SIGNATURE.test(latin1(bytes.subarray(0, 8)))) return undefined;
  const view = viewOf(bytes);
  // Nothing states the header's byte order, but only one order gives a date.
  const little = startSecond(view, false) === undefined;
  const second = startSecond(view, little);
  if (second === undefined) return undefined;

  const blockettes = blockettesOf(source, offset, view.getUint16(46, little), little);
  const format = blockettes.get(1000);
  const length = format ? 2 ** format.getUint8(6) : lengthByNext(source, offset);
  const dataStart = view.getUint16(44, little);
  if (!RECORD_LENGTHS.includes(length) || dataStart > length) return undefined;

  const rate = blockettes.get(100)?.getFloat32(4, little) ?? 0;
  const correction = view.getUint8(36) & CORRECTION_APPLIED ? 0 : view.getInt32(40, little);
  const microseconds = blockettes.get(1001)?.getInt8(5) ?? 0;
  const field = (start: number, end: number): string =>
    latin1(bytes.subarray(start, end)).replace(/[ \0]/g, '');
  return {
    channel: [field(18, 20), field(8, 13), field(13, 15), field(15, 18)].join('.'),
    second,
    fraction: (view.getUint16(28, little) + correction) / 1e4 + microseconds / 1e6,
    dt:
      rate > 0 && rate < Infinity
        ? roundInterval(1 / rate, FLOAT32_TOLERANCE / 4 / rate)
        : nominalInterval(view.getInt16(32, little), view.getInt16(34, little)),
    samples: dataStart < FIXED_BYTES ? 0 : view.getUint16(30, little),
    encoding: format?.getUint8(4) ?? STEIM1,
    little: format ? format.getUint8(5) === 0 : little,
    offset,
    dataOffset: offset + dataStart,
    end: offset + length,
  };
}
