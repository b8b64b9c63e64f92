import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { memorySource, type ByteSource } from '../../src-core/formats/byte-source.ts';
import { openTraceFile } from '../../src-core/formats/open.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { openFileSource } from './file-source.ts';

const LONGEST_SIBLING = 2 ** 16;

/** Runs `work`, and puts the file's name in front of any complaint about its content. */
export function namingFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (
      !(error instanceof InputError) ||
      [' ', ': '].some((after) => error.message.includes(path + after))
    )
      throw error;
    throw new InputError(`${path}: ${error.message}`, { cause: error });
  }
}

/** Lends a file's bytes to `use`, which must be done with them when it returns. */
export function withFileSource<T>(path: string, use: (source: ByteSource) => T): T {
  const source = openFileSource(path);
  try {
    return use(source);
  } finally {
    source.close();
  }
}

/** The small file beside `path` that has its name and another extension, in either case. */
function siblingOf(path: string, extension: string): ByteSource | undefined {
  const stem = path.slice(0, path.length - extname(path).length);
  const sibling = [extension.toUpperCase(), extension]
    .map((end) => `${stem}.${end}`)
    .find(existsSync);
  if (sibling === undefined) return undefined;
  return withFileSource(sibling, (source) => memorySource(source.read(0, LONGEST_SIBLING)));
}

/** The traces in `bytes`, whose refusals name `path`. */
export function openNamedTraceFile(
  path: string,
  bytes: ByteSource,
  options: ReadOptions,
): TraceFile {
  const source = { ...bytes, sibling: (extension: string) => siblingOf(path, extension) };
  const file = namingFile(path, () => openTraceFile(source, options));
  return { ...file, readTrace: (index) => namingFile(path, () => file.readTrace(index)) };
}

/** Lends a file's traces to `use`, which must be done with them when it returns. */
export function withTraceFile<T>(
  path: string,
  options: ReadOptions,
  use: (file: TraceFile, source: ByteSource) => T,
): T {
  return withFileSource(path, (source) => use(openNamedTraceFile(path, source, options), source));
}
