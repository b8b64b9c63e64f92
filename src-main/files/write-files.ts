import * as fs from 'node:fs';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { makeFolder } from './folders.ts';
import { checkExpendable } from './inputs.ts';
import { removeDeadScratch, scratchPath } from './scratch.ts';
import { nearestExistingFolder } from './space.ts';
import { explainingRefusal } from './system-error.ts';

/** Larger writes than this are no faster. */
const BLOCK_BYTES = 256 * 1024;

export interface OutputFile {
  path: string;
  content: Iterable<Uint8Array | string>;
}

function checkReplaceable(path: string, overwrite: boolean): void {
  checkExpendable(path);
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

/** Small pieces joined, since each write is a call to the system. A block lasts until the next is asked for. */
function* inBlocks(pieces: OutputFile['content']): Iterable<Uint8Array> {
  const block = Buffer.allocUnsafe(BLOCK_BYTES);
  let filled = 0;
  for (const piece of pieces) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
    if (filled + bytes.length > block.length) {
      yield block.subarray(0, filled);
      filled = 0;
    }
    if (bytes.length > block.length) yield bytes;
    else {
      block.set(bytes, filled);
      filled += bytes.length;
    }
  }
  yield block.subarray(0, filled);
}

function writeWhole(scratch: string, { path, content }: OutputFile): void {
  const attempt = <T>(work: () => T): T => explainingRefusal('write', path, work);
  attempt(() => makeFolder(dirname(path)));
  const descriptor = attempt(() => fs.openSync(scratch, 'wx'));
  try {
    for (const block of inBlocks(content)) attempt(() => fs.writeFileSync(descriptor, block));
    attempt(() => fs.fsyncSync(descriptor));
  } finally {
    fs.closeSync(descriptor);
  }
}

function scratchesFor(paths: string[], overwrite: boolean): string[] {
  checkWritable(paths, overwrite);
  return paths.map((path) => scratchPath(dirname(path)));
}

function removeAll(scratches: string[]): void {
  for (const scratch of scratches) fs.rmSync(scratch, { force: true });
}

function giveNames(scratches: string[], paths: string[], overwrite: boolean): void {
  // Writing may take long enough for someone else to have made one of the files.
  for (const path of paths)
    explainingRefusal('write', path, () => checkReplaceable(path, overwrite));
  paths.forEach((path, i) =>
    explainingRefusal('write', path, () => fs.renameSync(scratches[i], path)),
  );
}

/** Writes each file under a scratch name, and gives them their own names once all are whole. */
export function writeFiles(files: OutputFile[], overwrite: boolean): void {
  const paths = files.map((file) => file.path);
  const scratches = scratchesFor(paths, overwrite);
  try {
    files.forEach((file, i) => writeWhole(scratches[i], file));
    giveNames(scratches, paths, overwrite);
  } finally {
    removeAll(scratches);
  }
}

/** The same for files that grow together, without blocking. A part has the next bytes of the first so many. */
export async function writeFilesInParts(
  paths: string[],
  parts: AsyncIterable<Uint8Array[]> | Iterable<Uint8Array[]>,
  overwrite: boolean,
): Promise<void> {
  const scratches = scratchesFor(paths, overwrite);
  const handles: FileHandle[] = [];
  async function forEachFile(work: (file: number) => Promise<unknown>): Promise<void> {
    for (const [file, path] of paths.entries()) {
      await work(file).catch((error: unknown) =>
        explainingRefusal('write', path, () => {
          throw error;
        }),
      );
    }
  }
  const clearUp = (): void => removeAll(scratches);
  process.on('exit', clearUp);
  try {
    try {
      await forEachFile(async (file) => {
        makeFolder(dirname(paths[file]));
        // Made at once, or an exit could come before the file that it is to clear away.
        fs.writeFileSync(scratches[file], '', { flag: 'wx' });
        handles.push(await open(scratches[file], 'r+'));
      });
      for await (const part of parts)
        await forEachFile(
          async (file) => part[file]?.length && handles[file].writeFile(part[file]),
        );
      await forEachFile((file) => handles[file].sync());
    } finally {
      await Promise.all(handles.map((handle) => handle.close()));
    }
    giveNames(scratches, paths, overwrite);
    new Set(paths.map((path) => dirname(path))).forEach(removeDeadScratch);
  } finally {
    await Promise.all(scratches.map((scratch) => rm(scratch, { force: true })));
    process.off('exit', clearUp);
  }
}
