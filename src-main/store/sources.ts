import { basename } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFileInfo } from '../../src-core/formats/trace-file.ts';
import type { SourceRecord } from '../workbench/api.ts';
import type { Connection } from './database.ts';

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

  /** The same content read the same way is one source, whose path follows the file. */
  save({ path, fingerprint, readOptions, info, fileHeader }: NewSource): SourceRecord {
    const options = JSON.stringify(readOptions, Object.keys(readOptions).sort());
    const header = fileHeader ? Buffer.from(fileHeader) : null;
    const row = this.connection
      .prepare(
        `INSERT INTO sources (path, fingerprint, read_options, info, file_header)
         VALUES (?, ?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET path = excluded.path, info = excluded.info
         RETURNING ${COLUMNS}`,
      )
      .all(path, fingerprint, options, JSON.stringify(info), header)[0];
    return toRecord(row as SourceRow);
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

  fileHeader(id: number): Uint8Array | undefined {
    const query = this.connection.prepare('SELECT file_header FROM sources WHERE id = ?');
    const header = query.pluck().get(id) as Buffer | null;
    return header ? new Uint8Array(header) : undefined;
  }
}

function toRecord(row: SourceRow): SourceRecord {
  return {
    source: row.id,
    name: basename(row.path),
    path: row.path,
    fingerprint: row.fingerprint,
    readOptions: JSON.parse(row.read_options),
    info: JSON.parse(row.info),
  };
}
