import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { InputError } from '../../src-core/errors.ts';
import type { ByteSource } from '../../src-core/formats/byte-source.ts';
import { noteInput } from './inputs.ts';
import { explainingRefusal } from './system-error.ts';

/** 4 MiB in all: quick on a survey of any size, and no proof that two large files are the same. */
const FINGERPRINT_BLOCKS = 64;
const FINGERPRINT_BLOCK_BYTES = 2 ** 16;

/** An input on disk as a source of bytes. The caller closes it. */
export function openFileSource(path: string): ByteSource & { close(): void } {
  noteInput(path);
  return openBytes(path);
}

function openBytes(path: string): ByteSource & { close(): void } {
  // Opening a pipe would wait for a writer, so the kind of file is checked first.
  const stats = explainingRefusal('read', path, () => statSync(path));
  if (stats.isDirectory()) throw new InputError(`${path} is a folder. Name a file inside it.`);
  if (!stats.isFile()) throw new InputError(`${path} is a pipe or a device. Save it to a file.`);
  if (stats.size === 0) throw new InputError(`${path} is empty. Copy or export it again.`);
  const descriptor = explainingRefusal('read', path, () => openSync(path, 'r'));
  const { size } = stats;
  let closed = false;

  const available = (offset: number, length: number): number =>
    Math.max(0, Math.min(length, size - offset));

  function readInto(offset: number, target: Uint8Array): Uint8Array {
    // The system reuses descriptors, so a late read could return another file's bytes.
    if (closed) throw new Error(`${path} was read after it was closed.`);
    const length = available(offset, target.length);
    for (let filled = 0; filled < length;) {
      const count = explainingRefusal('read', path, () =>
        readSync(descriptor, target, filled, length - filled, offset + filled),
      );
      if (count === 0) throw new InputError(`${path} shrank while it was read. Open it again.`);
      filled += count;
    }
    return target.subarray(0, length);
  }

  function read(offset: number, length: number): Uint8Array {
    return readInto(offset, new Uint8Array(available(offset, length)));
  }

  function close(): void {
    if (!closed) closeSync(descriptor);
    closed = true;
  }
  return { size, read, readInto, close };
}

/** SHA-256 of the size and the content: all of it up to 4 MiB, and an even spread beyond that. */
export function fingerprint(source: ByteSource): string {
  const hash = createHash('sha256').update(`${source.size}\n`);
  const step = Math.max(
    FINGERPRINT_BLOCK_BYTES,
    (source.size - FINGERPRINT_BLOCK_BYTES) / (FINGERPRINT_BLOCKS - 1),
  );
  for (let block = 0; block < FINGERPRINT_BLOCKS; block++) {
    hash.update(source.read(Math.round(block * step), FINGERPRINT_BLOCK_BYTES));
  }
  return hash.digest('hex');
}

/** Whether a file is there, can be read, and has this fingerprint. */
export function hasFingerprint(file: { path: string; fingerprint: string }): boolean {
  let bytes: ReturnType<typeof openBytes> | undefined;
  try {
    bytes = openBytes(file.path);
    return fingerprint(bytes) === file.fingerprint;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  } finally {
    bytes?.close();
  }
}
