import { statSync } from 'node:fs';
import { InputError } from '../../src-core/errors.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { fingerprint, openFileSource } from '../files/file-source.ts';
import { explainingRefusal } from '../files/system-error.ts';
import { openNamedTraceFile } from '../files/trace-source.ts';
import type { SourceRecord } from '../store/catalogue.ts';

/** Keeps the latest source open, so that panning a section does not parse its file again. */
export class OpenSource {
  private open?: { key: string; file: TraceFile; close(): void };

  /** Valid until the next call. */
  of(record: SourceRecord): TraceFile {
    const { source, path, readOptions } = record;
    const stats = explainingRefusal('read', path, () => statSync(path, { bigint: true }));
    const key = [source, path, stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
    if (this.open?.key === key) return this.open.file;
    this.close();
    const bytes = openFileSource(path);
    try {
      // Before any parsing: someone else's project could name any file of this machine.
      if (fingerprint(bytes) !== record.fingerprint) {
        throw new InputError(`${path} has changed since it was imported. Open it again.`);
      }
      this.open = { key, file: openNamedTraceFile(path, bytes, readOptions), close: bytes.close };
      return this.open.file;
    } catch (error) {
      bytes.close();
      throw error;
    }
  }

  close(): void {
    this.open?.close();
    this.open = undefined;
  }
}

/** The one that all a worker's tasks share. */
export const workersSource = new OpenSource();
