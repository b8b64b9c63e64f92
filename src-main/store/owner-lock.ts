import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import Database from 'better-sqlite3';

const OWNER_ID = /^[0-9a-f]{16}$/;
/** A new file is locked a moment after it is made; a minute allows for a slow network drive. */
const SETTLING_MS = 60_000;

/**
 * Shows that the process working on a run is alive. It is an exclusive SQLite lock on an empty file
 * beside the project, which the system frees however that process ends.
 */
export class OwnerLock {
  readonly id = randomBytes(8).toString('hex');
  private readonly connection: Database.Database;

  constructor(projectPath: string) {
    this.connection = new Database(lockPath(projectPath, this.id), { timeout: 0 });
    try {
      this.connection.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    } catch (error) {
      this.release();
      throw error;
    }
  }

  release(): void {
    this.connection.close();
    removeIfAllowed(this.connection.name);
  }
}

function isBusy(error: unknown): boolean {
  return error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY';
}

/** Nobody else can hold a new file's lock, so if that is refused the drive is at fault. */
export function driveHasLocks(projectPath: string): boolean {
  try {
    new OwnerLock(projectPath).release();
    return true;
  } catch (error) {
    return !isBusy(error);
  }
}

/** Whether an owner may still hold its lock. A dead owner's file is removed. */
export function isOwnerAlive(projectPath: string, owner: string | null): boolean {
  if (owner === null || !OWNER_ID.test(owner)) return false;
  const path = lockPath(projectPath, owner);
  let connection: Database.Database | undefined;
  try {
    connection = new Database(path, { readonly: true, timeout: 0 });
    connection.pragma('user_version');
  } catch (error) {
    // A file that cannot be opened is either gone, or another user's.
    if (isBusy(error) || (!connection && existsSync(path))) return true;
  } finally {
    connection?.close();
  }
  removeIfAllowed(path);
  return false;
}

/** Clears away the files of owners that died with no run under way. */
export function removeDeadLocks(projectPath: string): void {
  const prefix = basename(lockPath(projectPath, ''));
  for (const name of readdirSync(dirname(projectPath)).filter((one) => one.startsWith(prefix))) {
    const owner = name.slice(prefix.length);
    const stats = statSync(lockPath(projectPath, owner), { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > SETTLING_MS) isOwnerAlive(projectPath, owner);
  }
}

function removeIfAllowed(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // In a read-only folder the file stays, and being unlocked it means nothing.
  }
}

function lockPath(projectPath: string, owner: string): string {
  return `${projectPath}-lock-${owner}`;
}
