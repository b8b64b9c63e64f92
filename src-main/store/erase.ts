import type { Connection } from './database.ts';
import { hasCode } from './troubles.ts';

const LARGE_TABLES = ['estimates', 'windows', 'outcomes', 'chunks'];
/** Rows or pages. It keeps other programs from waiting long for the project. */
const LARGEST_STEP = 8192;

/**
 * Repeats a step while it says that there is more to do. Each needs room for its journal, and a full
 * disk is when runs get deleted, so a step that does not fit is tried smaller.
 */
function inSteps(step: (size: number) => boolean): void {
  for (let size = LARGEST_STEP; ;) {
    try {
      if (!step(size)) return;
      size = Math.min(LARGEST_STEP, 2 * size);
    } catch (error) {
      if (size === 1 || !(hasCode(error, 'FULL') || hasCode(error, 'IOERR_WRITE'))) throw error;
      size = Math.ceil(size / 8);
    }
  }
}

function shrink(connection: Connection): void {
  const free = (): number => connection.pragma('freelist_count', { simple: true }) as number;
  inSteps((pages) => {
    const before = free();
    connection.exec(`PRAGMA incremental_vacuum(${pages})`);
    return free() > 0 && free() < before;
  });
}

/** Removes a run, and gives its space back. */
export function eraseRun(connection: Connection, run: number): void {
  for (const table of LARGE_TABLES) {
    const erase = connection.prepare(
      `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE run = ? LIMIT ?)`,
    );
    inSteps((rows) => {
      const { changes } = erase.run(run, rows);
      shrink(connection);
      return changes > 0;
    });
  }
  connection.prepare('DELETE FROM runs WHERE id = ?').run(run);
  shrink(connection);
}
