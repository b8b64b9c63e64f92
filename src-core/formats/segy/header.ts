import { viewOf } from '../byte-source.ts';
import type { FieldFormat, SampleFormat } from '../read-options.ts';
import { bytesPerSample, decodeSamples } from '../sample-codec.ts';

export const TEXT_HEADER_BYTES = 3200;
export const FILE_HEADER_BYTES = 3600;
export const TRACE_HEADER_BYTES = 240;
export const BYTE_ORDER_MARK = 0x01020304;

/** Fields of the file header, by their first byte counted from 1 as the standard does. */
export const FILE = {
  interval: 3217,
  samples: 3221,
  sampleFormat: 3225,
  sorting: 3229,
  firstUnassignedInRev1: 3261,
  extendedSamples: 3269,
  extendedInterval: 3273,
  byteOrder: 3297,
  revision: 3501,
  fixedLength: 3503,
  extendedTextHeaders: 3505,
  extraTraceHeaders: 3507,
  traces: 3513,
  firstTraceOffset: 3521,
  trailers: 3529,
} as const;

/** Fields of the standard trace header. */
export const TRACE = {
  numberInLine: 1,
  numberInFile: 5,
  fieldRecord: 9,
  channel: 13,
  cdp: 21,
  kind: 29,
  offset: 37,
  coordinateScalar: 71,
  sourceX: 73,
  sourceY: 77,
  receiverX: 81,
  coordinateUnits: 89,
  firstTime: 95,
  delay: 109,
  lastTime: 113,
  samples: 115,
  interval: 117,
  x: 181,
  y: 185,
  inline: 189,
  crossline: 193,
  timeScalar: 215,
} as const;

/** Fields of revision 2's trace header extension 1. Where not zero they override the standard. */
export const EXTENSION = {
  samples: 137,
  interval: 145,
  headers: 157,
  x: 161,
  y: 169,
  name: 233,
} as const;

export const SAMPLE_FORMAT_OF_CODE: Partial<Record<number, SampleFormat>> = {
  1: 'ibm32',
  2: 'int32',
  3: 'int16',
  4: 'gain32',
  5: 'float32',
  6: 'float64',
  7: 'int24',
  8: 'int8',
  9: 'int64',
  10: 'uint32',
  11: 'uint16',
  12: 'uint64',
  15: 'uint24',
  16: 'uint8',
};

/** A number in a trace header, wherever and however a file keeps it. */
export interface Field {
  byte: number;
  format: FieldFormat;
}

export function lastByte({ byte, format }: Field): number {
  return byte + bytesPerSample(format) - 1;
}

/** A header's bytes in a known byte order, addressed from 1. */
export class Header {
  readonly bytes: Uint8Array;
  readonly little: boolean;
  private readonly view: DataView;

  constructor(bytes: Uint8Array, little = false) {
    this.bytes = bytes;
    this.little = little;
    this.view = viewOf(bytes);
  }

  int16(byte: number): number {
    return this.view.getInt16(byte - 1, this.little);
  }

  uint16(byte: number): number {
    return this.view.getUint16(byte - 1, this.little);
  }

  int32(byte: number): number {
    return this.view.getInt32(byte - 1, this.little);
  }

  uint64(byte: number): number {
    return Number(this.view.getBigUint64(byte - 1, this.little));
  }

  float64(byte: number): number {
    return this.view.getFloat64(byte - 1, this.little);
  }

  number({ byte, format }: Field): number {
    if (format === 'int32') return this.int32(byte);
    const bytes = this.bytes.subarray(byte - 1, lastByte({ byte, format }));
    return decodeSamples(bytes, format, this.little)[0];
  }

  set16(byte: number, value: number): void {
    this.view.setInt16(byte - 1, value, this.little);
  }

  set32(byte: number, value: number): void {
    this.view.setInt32(byte - 1, value, this.little);
  }

  setFloat64(byte: number, value: number): void {
    this.view.setFloat64(byte - 1, value, this.little);
  }

  /** A copy in the standard's byte order. */
  toBigEndian(fields: FieldRuns): Uint8Array {
    const copy = new Uint8Array(this.bytes);
    if (!this.little) return copy;
    for (const [first, last, width] of fields) {
      for (let start = first - 1; start < last; start += width) {
        for (let i = 0; i < width; i++) copy[start + i] = this.bytes[start + width - 1 - i];
      }
    }
    return copy;
  }
}

/** Runs of equally wide numbers: first byte, last byte, width. */
type FieldRuns = readonly (readonly [number, number, number])[];

const TRACE_FIELDS: FieldRuns = [
  [1, 28, 4],
  [29, 36, 2],
  [37, 68, 4],
  [69, 72, 2],
  [73, 88, 4],
  [89, 180, 2],
  [181, 200, 4],
  [201, 204, 2],
  [205, 208, 4],
  [209, 224, 2],
  [225, 228, 4],
  [229, 232, 2],
];

/** The standard's fields, overlaid with those that a file keeps at other places or widths. */
export function traceFieldsWith(fields: Field[]): FieldRuns {
  const own = fields.map(
    (field) => [field.byte, lastByte(field), bytesPerSample(field.format)] as const,
  );
  // What is left of a four-byte field that one of them cuts into can only be two-byte numbers.
  const halves = TRACE_FIELDS.filter(([, , width]) => width === 4).flatMap(([first, last]) =>
    own
      .flatMap(([from, to]) => [from, to])
      .filter((byte) => byte >= first && byte <= last)
      .map((byte) => byte - ((byte - first) % 4))
      .map((start) => [start, start + 3, 2] as const),
  );
  return [...TRACE_FIELDS, ...halves, ...own];
}

export const FILE_FIELDS: FieldRuns = [
  [3201, 3212, 4],
  [3213, 3260, 2],
  [3261, 3272, 4],
  [3273, 3288, 8],
  [3289, 3300, 4],
  [3503, 3512, 2],
  [3513, 3528, 8],
  [3529, 3532, 4],
];

/** The major revision, or 0 for nonsense. Many writers store the two bytes the wrong way round. */
export function revisionOf(file: Header): number {
  const [major, minor] = file.bytes.subarray(FILE.revision - 1);
  if (major === 0) return minor <= 2 ? minor : 0;
  return major <= 2 && minor <= 1 ? major : 0;
}
