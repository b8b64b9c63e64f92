/** A background's file: naming it in a run's settings, and lending its traces. */
import { basename, resolve } from 'node:path';
import type { RunSource } from '../../src-core/background/backgrounds.ts';
import { InputError } from '../../src-core/errors.ts';
import { detectFormat } from '../../src-core/formats/detect.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import type { NamedBackground, RunSettings } from '../../src-core/settings/schema.ts';
import { fingerprint, openFileSource } from './file-source.ts';
import { namingFile, openNamedTraceFile, withFileSource } from './trace-source.ts';

/** What was said of the data's grid holds for a background in the same format. */
const OF_THE_GRID = [
  ...['dt', 't0', 'layout', 'labelColumns'],
  ...['inlineByte', 'crosslineByte', 'lineFormat'],
];

export function nameBackground(
  path: string,
  data: { format: string; readOptions: ReadOptions },
): NamedBackground {
  return withFileSource(path, (bytes) => {
    const alike = namingFile(path, () => detectFormat(bytes, {})) === data.format;
    const readOptions = Object.fromEntries(
      Object.entries(data.readOptions).filter(([key]) => alike && OF_THE_GRID.includes(key)),
    );
    const file = { path: resolve(path), fingerprint: fingerprint(bytes), readOptions };
    return { name: basename(path), file };
  });
}

/** Lends the data to `use` with the background that the settings name, if they name one. */
export async function withBackground<T>(
  data: TraceFile,
  { background }: RunSettings,
  use: (source: RunSource) => T | Promise<T>,
): Promise<T> {
  if (!background?.file) return use(data);
  const { path, readOptions } = background.file;
  const bytes = openFileSource(path);
  try {
    // Before any parsing: someone else's project could name any file of this machine.
    if (fingerprint(bytes) !== background.file.fingerprint) {
      throw new InputError(
        `The background, ${path}, has changed since it was chosen. Put the original back, or choose it again.`,
        { settings: ['background'] },
      );
    }
    return await use({ ...data, background: openNamedTraceFile(path, bytes, readOptions) });
  } finally {
    bytes.close();
  }
}
