import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { scratchPath } from './scratch.ts';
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
