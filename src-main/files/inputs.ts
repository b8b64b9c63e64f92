/** The files that no output may replace, whatever the user has allowed: inputs and projects. */
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';

/** "SPKL", in the header of every project file. */
export const APPLICATION_ID = 0x53504b4c;
const APPLICATION_ID_OFFSET = 68;
const SQLITE_SIGNATURE = 'SQLite format 3\0';
/** What SQLite and Spikelet add to a project's name, for the files that they keep beside it. */
const COMPANION_ENDING = /-(journal|wal|lock-[0-9a-f]{16})$/;

/** Every writer asks here, so none has to be told what the rest of the process has read. */
const inputs = new Set<string>();

export function noteInput(path: string): void {
  inputs.add(resolve(path));
}

/** Whether two paths lead to one file, by links or by spelling. */
export function isSameFile(one: string, other: string): boolean {
  if (!existsSync(one) || !existsSync(other)) return false;
  const [first, second] = [one, other].map((path) => statSync(path, { bigint: true }));
  return first.dev === second.dev && first.ino === second.ino;
}

function isProject(path: string): boolean {
  if (!existsSync(path) || !statSync(path).isFile()) return false;
  const header = Buffer.alloc(APPLICATION_ID_OFFSET + 4);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  return (
    header.toString('latin1').startsWith(SQLITE_SIGNATURE) &&
    header.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID
  );
}

/** Refuses a path that is an input of this process, or any project, or one of a project's own files. */
export function checkExpendable(path: string): void {
  const remedy = 'so it is never replaced. Choose another name or folder.';
  if (isProject(path.replace(COMPANION_ENDING, '')) || isProject(path)) {
    throw new InputError(`${path} is a Spikelet project, or part of one, ${remedy}`);
  }
  if (existsSync(path) && [...inputs].some((input) => isSameFile(input, path))) {
    throw new InputError(`${path} is an input, ${remedy}`);
  }
}
