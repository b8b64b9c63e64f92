/** Values to and from the project. What is read is checked: a project may be damaged, or hostile. */
import { createHash } from 'node:crypto';
import type * as z from 'zod';
import { pack, unpack } from '../../src-core/pack.ts';

const CHECKSUM_BYTES = 4;

/** SQLite has found its pages whole, and yet they hold what Spikelet never wrote. */
export class DamagedRecord extends Error {}

function checksumOf(bytes: Uint8Array): number {
  return createHash('sha256').update(bytes).digest().readUInt32LE();
}

/** Writes, into a blob's last four bytes, the first four of the SHA-256 of the rest. */
function sealed(blob: Buffer): Buffer {
  const end = blob.length - CHECKSUM_BYTES;
  blob.writeUInt32LE(checksumOf(blob.subarray(0, end)), end);
  return blob;
}

export function checksummed(bytes: Uint8Array): Buffer {
  return sealed(Buffer.concat([bytes], bytes.length + CHECKSUM_BYTES));
}

export function verified(blob: unknown): Uint8Array {
  if (!(blob instanceof Uint8Array) || blob.length < CHECKSUM_BYTES) throw new DamagedRecord();
  const bytes = blob.subarray(0, -CHECKSUM_BYTES);
  const checksum = new DataView(blob.buffer, blob.byteOffset).getUint32(bytes.length, true);
  if (checksumOf(bytes) !== checksum) throw new DamagedRecord();
  return bytes;
}

/** Whatever goes wrong in `read` means that the record is damaged. */
export function readingRecord<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new DamagedRecord(undefined, { cause });
  }
}

/** The schema need check only as much of T as the main process relies on. */
function checked<T>(schema: z.ZodType, read: () => unknown): T {
  return readingRecord(() => {
    const value = read();
    schema.parse(value);
    return value as T;
  });
}

export function fromJson<T>(schema: z.ZodType, text: unknown): T {
  return checked(schema, () => JSON.parse(text as string));
}

/** Anything that JSON can hold, and typed arrays. */
export function toBlob(value: unknown): Buffer {
  return sealed(Buffer.from(pack(value, CHECKSUM_BYTES).buffer));
}

export function fromBlob<T>(schema: z.ZodType, blob: unknown): T {
  return checked(schema, () => unpack(verified(blob)));
}

export function samplesToBlob({ buffer, byteOffset, byteLength }: Float64Array): Buffer {
  return checksummed(new Uint8Array(buffer, byteOffset, byteLength));
}

export function samplesFromBlob(blob: unknown): Float64Array {
  const bytes = verified(blob);
  if (bytes.length % Float64Array.BYTES_PER_ELEMENT !== 0) throw new DamagedRecord();
  // A copy, since the bytes in the blob need not be aligned.
  return new Float64Array(new Uint8Array(bytes).buffer);
}
