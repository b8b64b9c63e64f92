/** Removing many rows. Each step is a transaction of its own. */
import type { Connection } from './database.ts';
import { TRANSACTION_MS, type Steps } from './steps.ts';
import { hasCode } from './troubles.ts';

const RESULT_TABLES = ['estimates', 'outcomes'];
const LARGE_TABLES = [...RESULT_TABLES, 'windows', 'margins', 'neighbours', 'chunks'];
/** Rows or pages between looks at the clock: a row can be megabytes. */
const BATCH = 16;
/** Rows or pages in a transaction. Each page that is touched is written twice, mostly in the commit. */
const LARGEST_STEP = 1024;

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
      if (!step.immediate(size)) return;
      size = Math.min(LARGEST_STEP, 2 * size);
    } catch (error) {
      if (size === 1 || !(hasCode(error, 'FULL') || hasCode(error, 'IOERR_WRITE'))) throw error;
      size = Math.ceil(size / 8);
    }
  }
}

/** Gives free pages back to the disk. */
function* shrinking(connection: Connection): Steps {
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

/** The space is kept, for the results that take their place. */
export function* erasingResults(connection: Connection, run: number): Steps {
  for (const table of RESULT_TABLES) yield* emptying(connection, table, run);
}

/** Removes a run, and gives its space back. It reports about what share is gone. */
export function* erasingRun(
  connection: Connection,
  run: number,
  report: (fraction: number) => void,
): Steps {
  const lastTrace = (table: string): number =>
    connection.prepare(`SELECT max(trace) FROM ${table} WHERE run = ?`).pluck().get(run) as number;
  const last = lastTrace('estimates');
  for (const table of LARGE_TABLES) {
    for (const step of emptying(connection, table, run)) {
      yield step;
      yield* shrinking(connection);
      report(1 - lastTrace('estimates') / (last || 1));
    }
    yield;
  }
  connection.prepare('DELETE FROM runs WHERE id = ?').run(run);
  yield;
  yield* shrinking(connection);
}
