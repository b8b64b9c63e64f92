import { existsSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '../../src-core/errors.ts';
import { makeFolder } from '../files/folders.ts';
import { APPLICATION_ID } from '../files/inputs.ts';
import { scratchPath } from '../files/scratch.ts';
import { explainingRefusal } from '../files/system-error.ts';
import { MIGRATIONS } from './migrations.ts';
import { checkSchema, makeWayFor } from './schema.ts';
import { explainStoreError, hasCode, TROUBLES } from './troubles.ts';

export type Connection = Database.Database;

/** Many times Spikelet's own longest hold, and yet a wait that a person will sit through. */
const BUSY_TIMEOUT_MS = 15_000;
/** 4 MB, which take a few milliseconds to copy. */
const PAGES_A_STEP = 1024;

/** Opens a project, making it if it is missing, and brings it to the current format if it can. */
export function openDatabase(path: string, migrations = MIGRATIONS): Connection {
  checkName(path);
  explainingRefusal('write', path, () => makeFolder(dirname(path)));
  return connect(path, { fileMustExist: false }, (connection) => migrate(connection, migrations));
}

/** The driver trims a name, and so would open another file. */
function checkName(path: string): void {
  const untrimmed = [path, existsSync(path) ? realpathSync(path) : ''].find((one) =>
    /\s$/.test(one),
  );
  if (untrimmed === undefined) return;
  throw new InputError(
    `A project's name cannot end with a space, as ${JSON.stringify(untrimmed)} does. Remove the space.`,
  );
}

/** A worker's view of a project that its parent has already opened, and so checked. */
export function openToRead(path: string): Connection {
  // SQLite's own read-only mode could not roll back the journal of a process that died meanwhile.
  return connect(path, { fileMustExist: true }, forbidWriting);
}

/** A project that could not be upgraded is read as it stands, and lacks the newer tables. */
export function isOfFormat1(connection: Connection): boolean {
  return connection.pragma('user_version', { simple: true }) === 1;
}

function forbidWriting(connection: Connection): void {
  connection.pragma('query_only = ON');
}

function connect(
  path: string,
  options: Database.Options,
  prepare: (connection: Connection) => void,
): Connection {
  let connection: Connection | undefined;
  try {
    connection = new Database(path, { ...options, timeout: BUSY_TIMEOUT_MS });
    // The default rollback journal stays: WAL does not work on network file systems.
    connection.exec('PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL');
    // On macOS a plain fsync leaves the bytes in the drive's cache. Other systems ignore this.
    connection.exec('PRAGMA fullfsync = ON');
    connection.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON');
    prepare(connection);
    return connection;
  } catch (error) {
    connection?.close();
    throw explainStoreError(error, path);
  }
}

function migrate(connection: Connection, migrations: readonly string[]): void {
  const version = formatVersion(connection, migrations);
  if (version > 0) checkSchema(connection, migrations.slice(0, version));
  if (version === migrations.length) return;
  // Only an empty file can take this, which lets deleting a run give its space back.
  if (version === 0) connection.pragma('auto_vacuum = INCREMENTAL');
  else if (!readyToUpgrade(connection, version)) return forbidWriting(connection);
  const upgrade = connection.transaction(() => {
    // Read again under the lock, in case another process has just done this.
    const reached = formatVersion(connection, migrations);
    if (reached > 0) makeWayFor(connection, migrations, reached);
    for (const sql of migrations.slice(reached)) connection.exec(sql);
    connection.pragma(`application_id = ${APPLICATION_ID}`);
    connection.pragma(`user_version = ${migrations.length}`);
  });
  // A table is changed by making it anew, which must not take with it the rows that refer to it.
  connection.pragma('foreign_keys = OFF');
  upgrade.immediate();
  connection.pragma('foreign_keys = ON');
}

/** Makes the backup, unless the file or its folder is read-only, or there is no room for one. */
function readyToUpgrade(connection: Connection, version: number): boolean {
  try {
    // Only a write tells whether the file can be written.
    connection.exec(`BEGIN IMMEDIATE; PRAGMA user_version = ${version}; ROLLBACK`);
    backUp(connection, version);
    return true;
  } catch (error) {
    if (connection.inTransaction) connection.exec('ROLLBACK');
    const cause = error instanceof InputError ? error.cause : error;
    const refusals = ['READONLY', 'CANTOPEN', 'FULL', 'IOERR_WRITE'];
    if (refusals.some((family) => hasCode(cause, family))) return false;
    throw error;
  }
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
  if (id !== APPLICATION_ID || version < 1) {
    throw new InputError(`${connection.name} ${TROUBLES.foreign}`);
  }
  if (version > migrations.length) {
    throw new InputError(
      `${connection.name} was saved by a newer Spikelet (format ${version}; this one reads up to ` +
        `${migrations.length}). Update Spikelet to open it.`,
    );
  }
  return version;
}

/** Writes a copy a few pages at a time, which has its name only once it is whole. */
export async function copyDatabaseInSteps(
  connection: Connection,
  path: string,
  { signal, report }: { signal: AbortSignal; report(fraction: number): void },
): Promise<void> {
  explainingRefusal('write', path, () => makeFolder(dirname(path)));
  const scratch = scratchPath(dirname(path));
  let left = Infinity;
  try {
    const { totalPages } = await connection.backup(scratch, {
      progress({ totalPages, remainingPages }) {
        signal.throwIfAborted();
        report(1 - remainingPages / totalPages);
        // Another process's write starts the copy again, so beside a run it would never end in steps.
        const restarted = remainingPages > left;
        left = remainingPages;
        return restarted ? totalPages : PAGES_A_STEP;
      },
    });
    // The driver takes a lock that it could not get for a copy with nothing left to do.
    if (totalPages === 0) throw new InputError(`${connection.name} ${TROUBLES.locked}`);
    explainingRefusal('write', path, () => renameSync(scratch, path));
  } catch (error) {
    throw explainStoreError(error, path);
  } finally {
    rmSync(scratch, { force: true });
  }
}

/** The same at one go, before anything else may use the project. */
function copyDatabase(connection: Connection, path: string): void {
  const scratch = scratchPath(dirname(path));
  try {
    connection.prepare('VACUUM INTO ?').run(scratch);
    explainingRefusal('write', path, () => renameSync(scratch, path));
  } catch (error) {
    throw explainStoreError(error, path);
  } finally {
    rmSync(scratch, { force: true });
  }
}

/** An earlier backup is never replaced: the project may since have been restored and changed. */
function backUp(connection: Connection, version: number): void {
  const stem = `${connection.name}.format-${version}`;
  let path = `${stem}.backup`;
  for (let copy = 2; existsSync(path); copy++) path = `${stem}-${copy}.backup`;
  copyDatabase(connection, path);
}
