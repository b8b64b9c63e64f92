import { viewOf } from './byte-source.ts';
import type { SampleFormat } from './read-options.ts';

type Decoder = (view: DataView, out: Float64Array, little: boolean) => void;

/** The worth of one unit of an IBM float's 24-bit fraction, by its sign and exponent byte. */
const IBM_UNIT = Float64Array.from(
  { length: 256 },
  (_, byte) => (byte & 0x80 ? -1 : 1) * 2 ** (4 * ((byte & 0x7f) - 64) - 24),
);

function uint24(view: DataView, offset: number, little: boolean): number {
  return little
    ? view.getUint16(offset, true) | (view.getUint8(offset + 2) << 16)
    : (view.getUint16(offset) << 8) | view.getUint8(offset + 2);
}

function float16(view: DataView, offset: number, little: boolean): number {
  const word = view.getUint16(offset, little);
  const [exponent, fraction] = [(word >> 10) & 0x1f, word & 0x3ff];
  if (exponent === 0x1f) return NaN;
  const size = exponent === 0 ? fraction * 2 ** -24 : (0x400 + fraction) * 2 ** (exponent - 25);
  return word & 0x8000 ? -size : size;
}

/** Each common format has a loop of its own, which the compiler can specialise. */
const CODECS: Record<SampleFormat, { bytes: number; decode: Decoder }> = {
  ibm32: {
    bytes: 4,
    decode(view, out, little) {
      for (let i = 0; i < out.length; i++) {
        const word = view.getInt32(4 * i, little);
        out[i] = (word & 0xffffff) * IBM_UNIT[word >>> 24];
      }
    },
  },
  // Subtracting x − x turns an infinity into NaN, the one mark of a missing sample.
  float32: {
    bytes: 4,
    decode(view, out, little) {
      for (let i = 0; i < out.length; i++) {
        const value = view.getFloat32(4 * i, little);
        out[i] = value - (value - value);
      }
    },
  },
  float64: {
    bytes: 8,
    decode(view, out, little) {
      for (let i = 0; i < out.length; i++) {
        const value = view.getFloat64(8 * i, little);
        out[i] = value - (value - value);
      }
    },
  },
  int16: {
    bytes: 2,
    decode(view, out, little) {
      for (let i = 0; i < out.length; i++) out[i] = view.getInt16(2 * i, little);
    },
  },
  int32: {
    bytes: 4,
    decode(view, out, little) {
      for (let i = 0; i < out.length; i++) out[i] = view.getInt32(4 * i, little);
    },
  },
  int8: {
    bytes: 1,
    decode(view, out) {
      out.set(new Int8Array(view.buffer, view.byteOffset, out.length));
    },
  },
  float16: rareCodec(2, float16),
  int24: rareCodec(3, (view, at, little) => (uint24(view, at, little) << 8) >> 8),
  int64: rareCodec(8, (view, at, little) => Number(view.getBigInt64(at, little))),
  uint8: rareCodec(1, (view, at) => view.getUint8(at)),
  uint16: rareCodec(2, (view, at, little) => view.getUint16(at, little)),
  uint24: rareCodec(3, uint24),
  uint32: rareCodec(4, (view, at, little) => view.getUint32(at, little)),
  uint64: rareCodec(8, (view, at, little) => Number(view.getBigUint64(at, little))),
  // SEG-Y's obsolete fixed point: a zero byte, a gain exponent, a sign and a 15-bit magnitude.
  gain32: rareCodec(4, (view, at, little) => {
    const word = view.getUint32(at, little);
    return (word & 0x8000 ? -1 : 1) * (word & 0x7fff) * 2 ** -((word >>> 16) & 0xff);
  }),
};

function rareCodec(
  bytes: number,
  read: (view: DataView, offset: number, little: boolean) => number,
): { bytes: number; decode: Decoder } {
  return {
    bytes,
    decode(view, out, little) {
      for (let i = 0; i < out.length; i++) out[i] = read(view, bytes * i, little);
    },
  };
}

export function bytesPerSample(format: SampleFormat): number {
  return CODECS[format].bytes;
}

/** All the whole samples that `bytes` holds. */
export function decodeSamples(
  bytes: Uint8Array,
  format: SampleFormat,
  little: boolean,
): Float64Array {
  const codec = CODECS[format];
  const samples = new Float64Array(Math.floor(bytes.length / codec.bytes));
  codec.decode(viewOf(bytes), samples, little);
  return samples;
}
