/** The record header of miniSEED 3: 40 little-endian bytes, an identifier and extra headers. */
import { latin1, viewOf, type ByteSource } from '../byte-source.ts';
import { epochSecond, type SeedRecord } from './record.ts';

const FIXED_BYTES = 40;
const CHECKSUM_OFFSET = 28;
const STEIM_ENCODINGS = [10, 11];

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0x82f63b78 : crc >>> 1;
  return crc;
});

/** The CRC-32C of a record, with its own field taken as zero. */
export function recordChecksum(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) {
    const byte = i >= CHECKSUM_OFFSET && i < CHECKSUM_OFFSET + 4 ? 0 : bytes[i];
    crc = CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}

/** "FDSN:IU_COLA_00_L_H_Z" is "IU.COLA.00.LHZ". */
function channelOf(identifier: string): string {
  const codes = identifier.replace(/^FDSN:/, '').split('_');
  if (codes.length !== 6) return identifier;
  const channel = codes.splice(3);
  return [...codes, channel.join(channel.every((code) => code.length === 1) ? '' : '_')].join('.');
}

export function readVersion3(source: ByteSource, offset: number): SeedRecord | undefined {
  const bytes = source.read(offset, FIXED_BYTES);
  if (bytes.length < FIXED_BYTES || latin1(bytes.subarray(0, 3)) !== 'MS\x03') return undefined;
  const view = viewOf(bytes);
  const second = epochSecond({
    year: view.getUint16(8, true),
    day: view.getUint16(10, true),
    hour: bytes[12],
    minute: bytes[13],
    second: bytes[14],
  });
  if (second === undefined) return undefined;
  const rateOrPeriod = view.getFloat64(16, true);
  const dt = rateOrPeriod > 0 ? 1 / rateOrPeriod : -rateOrPeriod;
  const dataOffset = offset + FIXED_BYTES + bytes[33] + view.getUint16(34, true);
  return {
    channel: channelOf(latin1(source.read(offset + FIXED_BYTES, bytes[33]))),
    second,
    fraction: view.getUint32(4, true) / 1e9,
    dt: Number.isFinite(dt) ? dt : 0,
    samples: view.getUint32(24, true),
    encoding: bytes[15],
    little: !STEIM_ENCODINGS.includes(bytes[15]),
    offset,
    dataOffset,
    end: dataOffset + view.getUint32(36, true),
    checksum: view.getUint32(CHECKSUM_OFFSET, true),
  };
}
