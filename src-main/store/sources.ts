import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { readOptionsSchema, type ReadOptions } from '../../src-core/formats/read-options.ts';
import { FILE_HEADER_BYTES } from '../../src-core/formats/segy/header.ts';
import type { TraceFileInfo } from '../../src-core/formats/trace-file.ts';
import type { Truth } from '../../src-core/simulation/truth.ts';
import type { SourceRecord } from './catalogue.ts';
import type { Connection } from './database.ts';
import { sourceInfoRecord, truthRecord } from './records/inputs.ts';
import { DamagedRecord, fromJson } from './stored.ts';

interface SourceRow {
  id: number;
  path: string;
  fingerprint: string;
  read_options: string;
  info: string;
}

export interface NewSource {
  path: string;
  fingerprint: string;
  readOptions: ReadOptions;
  info: TraceFileInfo;
  fileHeader?: Uint8Array;
}

const COLUMNS = 'id, path, fingerprint, read_options, info';

/** The files that a project's runs were read from. */
export class SourceStore {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /**
   * A large file's fingerprint only samples it, so files that lie apart are never taken for one. A source
   * follows its file only if that has gone, and one of its name and fingerprint appears elsewhere.
   */
  save({ path, fingerprint, readOptions, info, fileHeader }: NewSource): SourceRecord {
    const { connection } = this;
    const options = JSON.stringify(readOptions, Object.keys(readOptions).sort());
    const header = fileHeader ? Buffer.from(fileHeader) : null;
    const save = connection.transaction(() => {
      const alike = connection
        .prepare('SELECT id, path FROM sources WHERE fingerprint = ? AND read_options = ?')
        .all(fingerprint, options) as Pick<SourceRow, 'id' | 'path'>[];
      const known =
        alike.find((one) => one.path === path) ??
        alike.find((one) => basename(one.path) === basename(path) && !existsSync(one.path));
      return connection
        .prepare(
          `INSERT INTO sources VALUES (?, ?, ?, ?, ?, ?)
           ON CONFLICT DO UPDATE SET path = excluded.path, info = excluded.info
           RETURNING ${COLUMNS}`,
        )
        .all(known?.id ?? null, path, fingerprint, options, sourceInfoRecord.toJson(info), header);
    });
    return toRecord(save.immediate()[0] as SourceRow);
  }

  /** The user has said where the file now is. Its runs keep the name that they were made from. */
  relocate(id: number, path: string): void {
    this.connection.prepare('UPDATE sources SET path = ? WHERE id = ?').run(path, id);
  }

  get(id: number): SourceRecord {
    const row = this.connection.prepare(`SELECT ${COLUMNS} FROM sources WHERE id = ?`).get(id);
    if (!row) throw new InputError(`This project has no source ${id}. Open the file again.`);
    return toRecord(row as SourceRow);
  }

  list(): SourceRecord[] {
    const rows = this.connection.prepare(`SELECT ${COLUMNS} FROM sources ORDER BY id`).all();
    return (rows as SourceRow[]).map(toRecord);
  }

  /** Drops a source, unless a run or a simulation's truth depends on it. */
  forgetIfUnused(id: number): void {
    this.connection
      .prepare(
        `DELETE FROM sources WHERE id = ?
         AND id NOT IN (SELECT source FROM runs UNION SELECT source FROM truths)`,
      )
      .run(id);
  }

  /** The runs that were read from a source, hidden ones included. */
  runsOf(id: number): number[] {
    const query = this.connection.prepare('SELECT id FROM runs WHERE source = ?');
    return query.pluck().all(id) as number[];
  }

  /** Drops a source with its truths, and says whether it could: not while a run depends on it. */
  remove(id: number): boolean {
    const query = 'DELETE FROM sources WHERE id = ? AND id NOT IN (SELECT source FROM runs)';
    return this.connection.prepare(query).run(id).changes > 0;
  }

  /** One for each trace of a simulated source, in order. */
  saveTruths(id: number, truths: Truth[]): void {
    const insert = this.connection.prepare('INSERT OR REPLACE INTO truths VALUES (?, ?, ?)');
    this.connection.transaction(() => {
      truths.forEach((truth, index) => insert.run(id, index + 1, truthRecord.toBlob(truth)));
    })();
  }

  truth(id: number, trace: number): Truth | undefined {
    const query = this.connection.prepare(
      'SELECT truth FROM truths WHERE source = ? AND trace = ?',
    );
    const blob = query.pluck().get(id, trace) as Buffer | undefined;
    return blob && truthRecord.fromBlob(blob);
  }

  fileHeader(id: number): Uint8Array | undefined {
    const query = this.connection.prepare('SELECT file_header FROM sources WHERE id = ?');
    const header = query.pluck().get(id) as Buffer | null;
    if (header && header.length !== FILE_HEADER_BYTES) throw new DamagedRecord();
    return header ? new Uint8Array(header) : undefined;
  }
}

function toRecord(row: SourceRow): SourceRecord {
  return {
    source: row.id,
    name: basename(row.path),
    path: row.path,
    fingerprint: row.fingerprint,
    readOptions: fromJson(readOptionsSchema, row.read_options),
    info: sourceInfoRecord.fromJson(row.info),
  };
}
