import { randomBytes } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import Database from 'better-sqlite3';

/**
 * Shows that the process working on a run is alive. It is an exclusive SQLite lock on an empty file
 * beside the project, which the system frees however that process ends.
 */
export class OwnerLock {
  readonly id = randomBytes(8).toString('hex');
  private readonly connection: Database.Database;

  constructor(projectPath: string) {
    this.connection = new Database(lockPath(projectPath, this.id));
    this.connection.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  }

  release(): void {
    this.connection.close();
    rmSync(this.connection.name, { force: true });
  }
}

/** Whether an owner still holds its lock. A dead owner's file is removed. */
export function isOwnerAlive(projectPath: string, owner: string): boolean {
  const path = lockPath(projectPath, owner);
  if (!/^[0-9a-f]+$/.test(owner) || !existsSync(path)) return false;
  let connection: Database.Database | undefined;
  try {
    connection = new Database(path, { readonly: true, timeout: 0 });
    connection.pragma('user_version');
  } catch (error) {
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY') return true;
  } finally {
    connection?.close();
  }
  rmSync(path, { force: true });
  return false;
}

function lockPath(projectPath: string, owner: string): string {
  return `${projectPath}-lock-${owner}`;
}
