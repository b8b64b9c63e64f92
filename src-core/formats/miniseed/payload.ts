import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import type { SampleFormat } from '../read-options.ts';
import { bytesPerSample, decodeSamples } from '../sample-codec.ts';
import type { SeedRecord } from './record.ts';
import { decodeSteim, type SteimLevel } from './steim.ts';
import { recordChecksum } from './version3.ts';

export const TEXT_ENCODING = 0;
const STEIM_LEVELS: Partial<Record<number, SteimLevel>> = { 10: 1, 11: 2 };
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

/** A record's samples, or undefined if it is damaged. */
export function decodePayload(source: ByteSource, record: SeedRecord): Payload | undefined {
  if (record.end - record.offset > LONGEST_RECORD) return undefined;
  const bytes = source.read(record.offset, record.end - record.offset);
  if (record.checksum && record.checksum !== recordChecksum(bytes)) return undefined;
  const data = bytes.subarray(record.dataOffset - record.offset);
  const level = STEIM_LEVELS[record.encoding];
  if (level) return decodeSteim(data, level, record.samples, record.little);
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
