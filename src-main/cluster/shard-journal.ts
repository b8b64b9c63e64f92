import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { makeFolder } from '../files/folders.ts';
import { explainingRefusal } from '../files/system-error.ts';
import { writeFiles } from '../files/write-files.ts';
import type { JobFolder } from './job-folder.ts';
import { endingAfter, framed, headingOf, ShardReader, toRecord } from './shard-file.ts';

const COPY_BYTES = 2 ** 20;

/**
 * A shard's file while it grows. Each attempt has its own, which starts as a copy of the best of the
 * earlier ones, so two attempts at once never write to one file. Publishing it is a rename.
 */
export class ShardJournal {
  /** How many of the shard's blocks it holds. They are the first so many. */
  count = 0;
  private readonly path: string;
  private readonly published: string;
  private readonly descriptor: number;
  private bytes = 0;

  constructor(folder: JobFolder, shard: number) {
    const prefix = folder.shardPath(shard, 'partial-');
    this.published = folder.shardPath(shard);
    this.path = prefix + randomBytes(6).toString('hex');
    const earlier = this.writing(() => {
      makeFolder(dirname(prefix));
      return fs
        .readdirSync(dirname(prefix))
        .filter((name) => name.startsWith(basename(prefix)))
        .map((name) => join(dirname(prefix), name));
    });
    this.descriptor = this.writing(() => fs.openSync(this.path, 'wx+'));
    this.write(toRecord(headingOf(folder, shard)));
    for (const path of [...earlier, this.published]) this.salvage(path, folder, shard);
    this.flush();
    for (const path of earlier) this.writing(() => fs.rmSync(path, { force: true }));
  }

  append(record: Buffer): void {
    this.write(record);
    this.count++;
  }

  flush(): void {
    this.writing(() => fs.fsyncSync(this.descriptor));
  }

  publish(): void {
    this.write(endingAfter(this.bytes));
    this.flush();
    try {
      this.writing(() => fs.renameSync(this.path, this.published));
    } catch (error) {
      if (fs.existsSync(this.path)) throw error;
      // A later attempt has taken this journal over and removed its name, but it is still open here.
      writeFiles([{ path: this.published, content: this.content() }], true);
    }
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }

  /** Takes whatever whole records a file has beyond those here. */
  private salvage(path: string, folder: JobFolder, shard: number): void {
    let reader: ShardReader;
    try {
      reader = new ShardReader(path);
    } catch {
      // It was never there, or another attempt has just removed it.
      return;
    }
    try {
      if (reader.headingFault(folder, shard)) return;
      for (let record = 0; record < folder.blocksIn(shard); record++) {
        const blob = reader.nextBlob();
        if (!blob) return;
        if (record === this.count) this.append(framed(blob));
      }
    } finally {
      reader.close();
    }
  }

  private *content(): Iterable<Uint8Array> {
    const piece = Buffer.alloc(COPY_BYTES);
    for (let offset = 0, count = 1; count > 0; offset += count) {
      count = fs.readSync(this.descriptor, piece, 0, COPY_BYTES, offset);
      yield piece.subarray(0, count);
    }
  }

  private write(bytes: Buffer): void {
    this.writing(() => fs.writeFileSync(this.descriptor, bytes));
    this.bytes += bytes.length;
  }

  private writing<T>(work: () => T): T {
    return explainingRefusal('write', this.published, work);
  }
}
