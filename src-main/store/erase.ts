/** Removing many rows. Each step is a transaction of its own. */
import { isOfFormat1, type Connection } from './database.ts';
import { TABLES } from './rows.ts';
import { TRANSACTION_MS, type Steps } from './steps.ts';
import { hasCode } from './troubles.ts';
import { PARTIAL } from './visibility.ts';

/** What was written last goes first. */
const LARGE_TABLES = [...TABLES.toReversed(), 'chunks'];
const LARGE_TABLES_OF_FORMAT_1 = ['estimates', 'outcomes', 'windows', 'chunks'];
/** Rows or pages between looks at the clock: a row can be megabytes. */
const BATCH = 16;
/** Rows or pages in a transaction. Each page that is touched is written twice, mostly in the commit. */
const LARGEST_STEP = 1024;

function isOutOfRoom(error: unknown): boolean {
  return hasCode(error, 'FULL') || hasCode(error, 'IOERR_WRITE');
}

/** A project with no room for its upgrade is otherwise only read, but deleting is how room is made. */
function evenIfOld<T>(connection: Connection, transaction: () => T): T {
  if (!isOfFormat1(connection)) return transaction();
  connection.pragma('query_only = OFF');
  try {
    return transaction();
  } finally {
    connection.pragma('query_only = ON');
  }
}

/**
 * Commits a small transaction of a deletion, even where the disk has no room for its journal. That is
 * then kept in memory: a crash within the commit could damage the project, so it is the last resort.
 */
export function evenIfFull<T>(connection: Connection, transaction: () => T): T {
  try {
    return evenIfOld(connection, transaction);
  } catch (error) {
    if (!isOutOfRoom(error)) throw error;
  }
  connection.pragma('journal_mode = MEMORY');
  try {
    return evenIfOld(connection, transaction);
  } finally {
    connection.pragma('journal_mode = DELETE');
  }
}

/**
 * Repeats a batch while it says that there is more to do. A transaction needs room for its journal, and
 * a full disk is when runs get deleted, so one that does not fit is tried smaller.
 */
function* repeating(connection: Connection, batch: (size: number) => boolean): Steps {
  const step = connection.transaction((size: number) => {
    const end = performance.now() + TRANSACTION_MS;
    for (let done = 0; done < size && performance.now() < end; done += BATCH) {
      if (!batch(Math.min(size, BATCH))) return false;
    }
    return true;
  });
  for (let size = LARGEST_STEP; ; yield) {
    try {
      const commit = size === 1 ? evenIfFull : evenIfOld;
      if (!commit(connection, () => step.immediate(size))) return;
      size = Math.min(LARGEST_STEP, 2 * size);
    } catch (error) {
      if (size === 1 || !isOutOfRoom(error)) throw error;
      size = Math.ceil(size / 8);
    }
  }
}

/** Gives free pages back to the disk. */
export function* shrinking(connection: Connection): Steps {
  const query = connection.prepare('PRAGMA freelist_count').pluck();
  const free = (): number => query.get() as number;
  yield* repeating(connection, (pages) => {
    const before = free();
    connection.exec(`PRAGMA incremental_vacuum(${pages})`);
    return free() > 0 && free() < before;
  });
}

/** The latest rows go first: they lie at the file's end, which can then be cut off without moving any. */
function emptying(connection: Connection, table: string, run: number): Steps {
  const erase = connection.prepare(
    `DELETE FROM ${table} WHERE rowid IN
       (SELECT rowid FROM ${table} WHERE run = ? ORDER BY trace DESC LIMIT ?)`,
  );
  return repeating(connection, (rows) => erase.run(run, rows).changes > 0);
}

/** Removes a run, and gives its space back. It reports about what share is gone. */
export function* erasingRun(
  connection: Connection,
  run: number,
  report: (fraction: number) => void,
): Steps {
  const tables = isOfFormat1(connection) ? LARGE_TABLES_OF_FORMAT_1 : LARGE_TABLES;
  const lastTrace = (table: string): number =>
    connection.prepare(`SELECT max(trace) FROM ${table} WHERE run = ?`).pluck().get(run) as number;
  const largest = tables.find(lastTrace) ?? tables[0];
  const last = lastTrace(largest);
  for (const table of tables) {
    for (const step of emptying(connection, table, run)) {
      yield step;
      yield* shrinking(connection);
      report(1 - lastTrace(largest) / (last || 1));
    }
    yield;
  }
  evenIfFull(connection, () => connection.prepare('DELETE FROM runs WHERE id = ?').run(run));
  yield;
  yield* shrinking(connection);
}

/**
 * Makes a hidden run partial, and so past restoring, for `owner` to erase if one is given. It is for a
 * transaction. A row that changes size is written anew, so it is emptied too: a full disk has no new page.
 */
export function condemn(connection: Connection, run: number, owner: string | null = null): boolean {
  const { changes } = connection
    .prepare(
      `UPDATE runs SET deleted = ${PARTIAL}, owner = coalesce(?, owner), name = '', notes = '',
         settings = '{}', error = NULL, summary = NULL, wavelet = NULL
       WHERE id = ? AND deleted`,
    )
    .run(owner, run);
  if (changes > 0) connection.prepare('DELETE FROM jobs WHERE run = ?').run(run);
  return changes > 0;
}
