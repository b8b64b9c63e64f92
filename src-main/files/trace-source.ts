import { InputError } from '../../src-core/errors.ts';
import type { ByteSource } from '../../src-core/formats/byte-source.ts';
import { openTraceFile } from '../../src-core/formats/open.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { openFileSource } from './file-source.ts';

/** Runs `work`, and puts the file's name in front of any complaint about its content. */
export function namingFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.message.includes(`${path} `)) throw error;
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

/** The traces in `source`, whose refusals name `path`. */
export function openNamedTraceFile(
  path: string,
  source: ByteSource,
  options: ReadOptions,
): TraceFile {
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
