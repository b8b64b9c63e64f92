import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../src-core/errors.ts';
import { scratchPath } from './scratch.ts';
import { nearestExistingFolder } from './space.ts';
import { explainingRefusal } from './system-error.ts';

const TURN_MS = 20;
const BLOCK_BYTES = 256 * 1024;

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

/** It yields after each block. */
function* writingWhole(scratch: string, { path, content }: OutputFile): Iterable<void> {
  const attempt = <T>(work: () => T): T => explainingRefusal('write', path, work);
  attempt(() => fs.mkdirSync(dirname(path), { recursive: true }));
  const descriptor = attempt(() => fs.openSync(scratch, 'wx'));
  try {
    for (const block of inBlocks(content)) yield attempt(() => fs.writeFileSync(descriptor, block));
    attempt(() => fs.fsyncSync(descriptor));
  } finally {
    fs.closeSync(descriptor);
  }
}

function* writingFiles(files: OutputFile[], overwrite: boolean): Generator<void> {
  const paths = files.map((file) => file.path);
  checkWritable(paths, overwrite);
  const scratches = paths.map((path) => scratchPath(dirname(path)));
  const clearUp = (): void => scratches.forEach((scratch) => fs.rmSync(scratch, { force: true }));
  process.on('exit', clearUp);
  try {
    for (const [i, file] of files.entries()) yield* writingWhole(scratches[i], file);
    // Writing may take long enough for someone else to have made one of the files.
    for (const path of paths) checkReplaceable(path, overwrite);
    paths.forEach((path, i) =>
      explainingRefusal('write', path, () => fs.renameSync(scratches[i], path)),
    );
  } finally {
    process.off('exit', clearUp);
    clearUp();
  }
}

/** Writes each file under a scratch name, and gives them their own names once all are whole. */
export function writeFiles(files: OutputFile[], overwrite: boolean): void {
  const steps = writingFiles(files, overwrite);
  while (!steps.next().done);
}

/** The same for files that may take long: Ctrl-C and the window's input get their turn meanwhile. */
export async function writeFilesInTurns(files: OutputFile[], overwrite: boolean): Promise<void> {
  const steps = writingFiles(files, overwrite);
  for (let turnEnds = performance.now() + TURN_MS; !steps.next().done;) {
    if (performance.now() < turnEnds) continue;
    await setImmediate();
    turnEnds = performance.now() + TURN_MS;
  }
}
