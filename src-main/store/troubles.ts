/** What can go wrong with a project's file, each in words of its own. */
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '../../src-core/errors.ts';
import { canWriteIn } from '../files/write-files.ts';
import { driveHasLocks } from './owner-lock.ts';
import { DamagedRecord } from './stored.ts';

export const TROUBLES = {
  foreign: 'is not a Spikelet project. Name a project, or a new file to start one.',
  unopenable: 'cannot be opened as a project. Name a file in a folder that you can write to.',
  readOnly:
    'is read-only. Allow writing to it, or work on a copy. One from an older release also needs ' +
    'room beside it for a backup.',
  readOnlyFolder: 'is in a read-only folder. Put the project in a folder that you can write to.',
  locked: 'is locked by another program. Close that program, and try again.',
  lockless:
    'is on a drive that cannot lock files, so two programs could damage it. Mount the drive with ' +
    'locks, or put the project on a local disk.',
  full: 'cannot grow, because the disk is full. Free some space; saved runs are intact.',
  unwritten:
    'could not be written: the disk or your quota may be full, or the drive may have gone. Check ' +
    'them; saved runs are intact.',
  unread: 'could not be read. Check its disk, or the network.',
  damaged: 'is damaged. Restore it from a backup, or start a new project.',
} as const;

export function hasCode(error: unknown, family: string): boolean {
  return error instanceof Database.SqliteError && error.code.startsWith(`SQLITE_${family}`);
}

function troubleOf(error: unknown, path: string): keyof typeof TROUBLES | undefined {
  const is = (...families: string[]): boolean => families.some((one) => hasCode(error, one));
  if (error instanceof DamagedRecord || is('CORRUPT', 'IOERR_SHORT_READ')) return 'damaged';
  if (is('NOTADB')) return 'foreign';
  if (is('FULL')) return 'full';
  if (is('READONLY', 'CANTOPEN') && !canWriteIn(dirname(path))) return 'readOnlyFolder';
  if (is('READONLY')) return 'readOnly';
  if (is('CANTOPEN')) return 'unopenable';
  // SQLite reports a drive that refuses every lock as busy.
  if (is('BUSY')) return driveHasLocks(path) ? 'locked' : 'lockless';
  if (is('IOERR_LOCK', 'IOERR_RDLOCK', 'IOERR_CHECKRESERVEDLOCK', 'PERM')) return 'lockless';
  if (is('IOERR_READ', 'IOERR_FSTAT')) return 'unread';
  return is('IOERR') ? 'unwritten' : undefined;
}

/** The user's version of an error of the store that they can mend; any other error, unchanged. */
export function explainStoreError(error: unknown, path: string): unknown {
  const trouble = troubleOf(error, path);
  return trouble ? new InputError(`${path} ${TROUBLES[trouble]}`, { cause: error }) : error;
}
