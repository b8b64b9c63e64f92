import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { nearestExistingFolder } from './space.ts';
import { explainingRefusal } from './system-error.ts';

export interface OutputFile {
  path: string;
  content: Iterable<Uint8Array | string>;
}

function checkReplaceable(path: string, overwrite: boolean): void {
  const exists = fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  if (!exists) return;
  if (fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
    throw new InputError(`${path} is a folder or a device, not a file. Choose another name.`);
  }
  if (!overwrite) {
    throw new InputError(
      `${path} already exists. Choose another name, or replace it with --force.`,
    );
  }
}

const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const SCRATCH_PREFIX = `.spikelet-${MACHINE}-`;

/** A short hidden name, so that it fits wherever the real name does. It tells whose the file is. */
export function scratchPath(folder: string): string {
  return join(folder, `${SCRATCH_PREFIX}${process.pid}-${randomBytes(4).toString('hex')}.tmp`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Clears away what a process of this machine was writing when it was killed. */
export function removeDeadScratch(folder: string): void {
  for (const name of fs.readdirSync(folder).filter((one) => one.startsWith(SCRATCH_PREFIX))) {
    const writer = parseInt(name.slice(SCRATCH_PREFIX.length));
    if (writer > 0 && !isRunning(writer)) fs.rmSync(join(folder, name), { force: true });
  }
}

/** Refuses now what `writeFiles` would refuse later. It leaves nothing behind. */
export function checkWritable(paths: string[], overwrite: boolean): void {
  for (const path of paths) {
    explainingRefusal('write', path, () => {
      checkReplaceable(path, overwrite);
      // Permission bits do not tell of access lists or network shares; only trying does.
      const probe = scratchPath(nearestExistingFolder(resolve(path)));
      fs.writeFileSync(probe, '', { flag: 'wx' });
      fs.rmSync(probe);
    });
  }
}

export function canWriteIn(folder: string): boolean {
  try {
    checkWritable([scratchPath(folder)], false);
    return true;
  } catch {
    return false;
  }
}

function writeWhole(path: string, content: OutputFile['content']): void {
  const descriptor = fs.openSync(path, 'wx');
  try {
    for (const piece of content) fs.writeFileSync(descriptor, piece);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes each file under a scratch name, and gives them their own names once all are whole. */
export function writeFiles(files: OutputFile[], overwrite: boolean): void {
  const paths = files.map((file) => file.path);
  checkWritable(paths, overwrite);
  const scratches = paths.map((path) => scratchPath(dirname(path)));
  try {
    files.forEach(({ path, content }, i) =>
      explainingRefusal('write', path, () => {
        fs.mkdirSync(dirname(path), { recursive: true });
        writeWhole(scratches[i], content);
      }),
    );
    // Writing may take long enough for someone else to have made one of the files.
    for (const path of paths) checkReplaceable(path, overwrite);
    paths.forEach((path, i) =>
      explainingRefusal('write', path, () => fs.renameSync(scratches[i], path)),
    );
  } finally {
    for (const scratch of scratches) fs.rmSync(scratch, { force: true });
  }
}
