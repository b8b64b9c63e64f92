import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '../../src-core/errors.ts';
import { explainingRefusal } from '../files/system-error.ts';
import { MIGRATIONS } from './migrations.ts';

export type Connection = Database.Database;

/** "SPKL", in the header of every project file. */
const APPLICATION_ID = 0x53504b4c;
const BUSY_TIMEOUT_MS = 15_000;

/** Opens a project, making it if it is missing, and brings it to the current format. */
export function openDatabase(path: string, migrations = MIGRATIONS): Connection {
  explainingRefusal('write', path, () => mkdirSync(dirname(path), { recursive: true }));
  let connection: Connection | undefined;
  try {
    connection = new Database(path, { timeout: BUSY_TIMEOUT_MS });
    // The default rollback journal stays: WAL does not work on network file systems.
    connection.pragma('foreign_keys = ON');
    migrate(connection, migrations);
    return connection;
  } catch (error) {
    connection?.close();
    throw explainStoreError(error, path);
  }
}

function migrate(connection: Connection, migrations: readonly string[]): void {
  if (formatVersion(connection, migrations) === migrations.length) return;
  const upgrade = connection.transaction(() => {
    // Read again under the lock, in case another process has just done this.
    for (const sql of migrations.slice(formatVersion(connection, migrations))) connection.exec(sql);
    connection.pragma(`application_id = ${APPLICATION_ID}`);
    connection.pragma(`user_version = ${migrations.length}`);
  });
  upgrade.immediate();
}

function formatVersion(connection: Connection, migrations: readonly string[]): number {
  const { id, version, objects } = connection
    .prepare(
      `SELECT application_id AS id, user_version AS version,
         (SELECT count(*) FROM sqlite_schema) AS objects
       FROM pragma_application_id, pragma_user_version`,
    )
    .get() as { id: number; version: number; objects: number };
  if (id === 0 && objects === 0) return 0;
  if (id !== APPLICATION_ID) {
    throw new InputError(`${connection.name} ${STORE_TROUBLES.SQLITE_NOTADB}`);
  }
  if (version > migrations.length) {
    throw new InputError(
      `${connection.name} was saved by a newer Spikelet (format ${version}; this one reads up to ` +
        `${migrations.length}). Update Spikelet to open it.`,
    );
  }
  return version;
}

const STORE_TROUBLES: Record<string, string> = {
  SQLITE_NOTADB: 'is not a Spikelet project. Name a project, or a new file to start one.',
  SQLITE_CANTOPEN: 'cannot be opened as a project. Name a file in a folder that you can write to.',
  SQLITE_READONLY: 'is read-only. Copy the project to a folder that you can write to.',
  SQLITE_BUSY: 'is locked by another program. Close that program, and try again.',
  SQLITE_FULL: 'cannot grow, because the disk is full. Free some space; saved runs are intact.',
  SQLITE_CORRUPT: 'is damaged. Restore it from a backup, or start a new project.',
  SQLITE_IOERR: 'could not be read or written. Check its disk, and that there is room on it.',
};

/** The user's version of a SQLite error that they can mend; any other error, unchanged. */
export function explainStoreError(error: unknown, path: string): unknown {
  if (!(error instanceof Database.SqliteError)) return error;
  const trouble = STORE_TROUBLES[error.code.split('_', 2).join('_')];
  return trouble ? new InputError(`${path} ${trouble}`, { cause: error }) : error;
}
