/**
 * A shard's file is a heading, a record for each of its blocks in order, and its own length. A record
 * is its length in 4 bytes and then a checksummed blob, so whatever was whole before a cut can be used.
 */
import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import * as z from 'zod';
import { explainingRefusal } from '../files/system-error.ts';
import { DamagedRecord, fromBlob, toBlob, verified } from '../store/stored.ts';
import type { StoredBlock } from '../tasks/row-tasks.ts';
import type { JobFolder } from './job-folder.ts';
import { blockFromBlob } from './shard-record.ts';

const LENGTH_BYTES = 4;
const ENDING_BYTES = 8;
const headingSchema = z.object({ release: z.string(), plan: z.string(), shard: z.int() });

export type ShardFault =
  'missing' | 'damaged' | 'of another release' | 'of another plan' | 'misnamed';

export function toRecord(value: unknown): Buffer {
  return framed(toBlob(value));
}

export function framed(blob: Buffer): Buffer {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(blob.length);
  return Buffer.concat([length, blob]);
}

export function headingOf({ plan }: JobFolder, shard: number): z.infer<typeof headingSchema> {
  return { release: plan.release, plan: plan.id, shard };
}

/** What ends a file whose records take so many bytes. */
export function endingAfter(bytes: number): Buffer {
  const ending = Buffer.alloc(ENDING_BYTES);
  ending.writeBigUInt64LE(BigInt(bytes));
  return ending;
}

export class ShardReader {
  private readonly path: string;
  private readonly descriptor: number;
  private readonly size: number;
  private offset = 0;

  /** Lends `use` a reader of a shard's file, or of its journal. */
  static with<T>(path: string, use: (reader: ShardReader) => T): T {
    const reader = new ShardReader(path);
    try {
      return use(reader);
    } finally {
      reader.close();
    }
  }

  constructor(path: string) {
    this.path = path;
    this.descriptor = explainingRefusal('read', path, () => openSync(path, 'r'));
    this.size = fstatSync(this.descriptor).size;
  }

  /** It reads the first record, and says how that differs from this shard's. */
  headingFault(folder: JobFolder, shard: number): ShardFault | undefined {
    const blob = this.nextBlob();
    const expected = headingOf(folder, shard);
    try {
      const found = fromBlob<typeof expected>(headingSchema, blob);
      if (found.release !== expected.release) return 'of another release';
      if (found.plan !== expected.plan) return 'of another plan';
      return found.shard === shard ? undefined : 'misnamed';
    } catch {
      return 'damaged';
    }
  }

  /** Undefined where the records end, or are cut short or damaged. */
  nextBlob(): Buffer | undefined {
    return this.next((blob) => verified(blob) && blob);
  }

  nextBlock(): StoredBlock | undefined {
    return this.next(blockFromBlob);
  }

  /** Whether the file ends as a whole one does, and, if it has been read through, ends here. */
  endsWell(readThrough: boolean): boolean {
    const records = this.size - ENDING_BYTES;
    if (records < 0 || (readThrough && this.offset !== records)) return false;
    return this.read(records, ENDING_BYTES)?.equals(endingAfter(records)) ?? false;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private next<T>(check: (blob: Buffer) => T): T | undefined {
    const length = this.read(this.offset, LENGTH_BYTES)?.readUInt32LE();
    // The ending could pass for the start of a record, but never of one that fits.
    const blob = length && this.read(this.offset + LENGTH_BYTES, length);
    if (!blob) return undefined;
    try {
      const record = check(blob);
      this.offset += LENGTH_BYTES + length;
      return record;
    } catch (error) {
      if (error instanceof DamagedRecord) return undefined;
      throw error;
    }
  }

  private read(offset: number, length: number): Buffer | undefined {
    if (offset + length > this.size) return undefined;
    const bytes = Buffer.allocUnsafe(length);
    for (let filled = 0; filled < length;) {
      const count = explainingRefusal('read', this.path, () =>
        readSync(this.descriptor, bytes, filled, length - filled, offset + filled),
      );
      if (count === 0) return undefined;
      filled += count;
    }
    return bytes;
  }
}

/** What is wrong with a published shard. Unless it is `thorough`, it reads only the two ends. */
export function shardFault(
  folder: JobFolder,
  shard: number,
  thorough: boolean,
): ShardFault | undefined {
  const path = folder.shardPath(shard);
  if (!existsSync(path)) return 'missing';
  return ShardReader.with(path, (reader) => {
    const fault = reader.headingFault(folder, shard);
    if (fault) return fault;
    const records = thorough ? folder.blocksIn(shard) : 0;
    for (let record = 0; record < records; record++) if (!reader.nextBlob()) return 'damaged';
    return reader.endsWell(thorough) ? undefined : 'damaged';
  });
}
