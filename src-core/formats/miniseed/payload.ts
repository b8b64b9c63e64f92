import { InputError } from '../../errors.ts';
import { viewOf, type ByteSource } from '../byte-source.ts';
import type { SampleFormat } from '../read-options.ts';
import { bytesPerSample, decodeSamples } from '../sample-codec.ts';
import type { SeedRecord } from './record.ts';
import { recordChecksum } from './version3.ts';

/**
 * The `decompress` of seisplotjs. A host passes it in, because that library is slow to load and
 * expects a browser. It throws if the frames do not hold `samples` samples.
 */
export type SteimDecoder = (
  encoding: number,
  frames: DataView,
  samples: number,
  little: boolean,
) => ArrayLike<number>;

export const TEXT_ENCODING = 0;
const STEIM_ENCODINGS = [10, 11];
const FRAME_BYTES = 64;
/** Steim 2 packs at most seven samples into four bytes. */
const MOST_SAMPLES_A_BYTE = 7 / 4;
const LONGEST_RECORD = 2 ** 26;

const PLAIN_ENCODINGS: Partial<Record<number, SampleFormat>> = {
  1: 'int16',
  2: 'int24',
  3: 'int32',
  4: 'float32',
  5: 'float64',
  32: 'int16',
};

export interface Payload {
  samples: ArrayLike<number>;
  /** False if Steim's copy of the last sample disagrees with the one decoded. */
  verified: boolean;
}

function decodeSteim(
  data: Uint8Array,
  record: SeedRecord,
  loadDecoder: () => SteimDecoder,
): Payload | undefined {
  const frames = viewOf(data.subarray(0, data.length - (data.length % FRAME_BYTES)));
  if (record.samples > frames.byteLength * MOST_SAMPLES_A_BYTE) return undefined;
  const decompress = loadDecoder();
  try {
    const samples = decompress(record.encoding, frames, record.samples, record.little);
    return { samples, verified: samples[samples.length - 1] === frames.getInt32(8, record.little) };
  } catch {
    return undefined;
  }
}

/** A record's samples, or undefined if it is damaged. */
export function decodePayload(
  source: ByteSource,
  record: SeedRecord,
  loadDecoder: () => SteimDecoder,
): Payload | undefined {
  if (record.end - record.offset > LONGEST_RECORD) return undefined;
  const bytes = source.read(record.offset, record.end - record.offset);
  if (record.checksum && record.checksum !== recordChecksum(bytes)) return undefined;
  const data = bytes.subarray(record.dataOffset - record.offset);
  if (STEIM_ENCODINGS.includes(record.encoding)) return decodeSteim(data, record, loadDecoder);
  const format = PLAIN_ENCODINGS[record.encoding];
  if (format === undefined) {
    throw new InputError(
      `Its samples are in miniSEED encoding ${record.encoding}, which is obsolete or unknown. ` +
        'Repack them as Steim, integers or floats, for instance with ObsPy.',
    );
  }
  const length = record.samples * bytesPerSample(format);
  if (length > data.length) return undefined;
  return {
    samples: decodeSamples(data.subarray(0, length), format, record.little),
    verified: true,
  };
}
