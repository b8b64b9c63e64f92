import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { listed } from '../../src-core/formats/side-files/columns.ts';
import type { SideReport } from '../../src-core/formats/side-files/findings.ts';
import { readHorizon } from '../../src-core/formats/side-files/horizon.ts';
import {
  HORIZON_OPTIONS,
  type HorizonOptions,
  type WaveletOptions,
} from '../../src-core/formats/side-files/options.ts';
import { readWavelet } from '../../src-core/formats/side-files/wavelet.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { matchingOf, type NamedHorizon } from '../../src-core/horizons/named-horizon.ts';
import type { Horizon, KnownWavelet } from '../../src-core/settings/schema.ts';
import { layHorizon } from '../../src-core/survey/horizon.ts';
import { namingFile, openNamedTraceFile, withFileSource } from './trace-source.ts';

function recorded<Options extends object>(options: Options): { options?: Options } {
  return Object.keys(options).length > 0 ? { options } : {};
}

/** A known wavelet on the data's grid, and what was done to put it there. */
export function loadWavelet(
  path: string,
  dt: number,
  options: WaveletOptions = {},
): { wavelet: KnownWavelet } & SideReport {
  const { amplitudes, origin, ...report } = withFileSource(path, (source) =>
    namingFile(path, () =>
      readWavelet(source, dt, options, (bytes, given) => openNamedTraceFile(path, bytes, given)),
    ),
  );
  return {
    wavelet: { name: basename(path), amplitudes, origin, dt, ...recorded(options) },
    ...report,
  };
}

/** The horizons of a project. */
export interface SavedHorizons {
  names(): string[];
  get(name: string): NamedHorizon;
}

export type FoundHorizon = NamedHorizon & SideReport;

/** Of an option that takes a file or a saved thing's name. The file comes first. */
export function namesAFile(fileOrName: string): boolean {
  return existsSync(fileOrName) && !statSync(fileOrName).isDirectory();
}

export function readHorizonFile(path: string, options: HorizonOptions = {}): FoundHorizon {
  const { notes, guesses, ...picks } = namingFile(path, () =>
    withFileSource(path, (source) => readHorizon(source, options)),
  );
  return { name: basename(path), picks, matching: matchingOf(options), notes, guesses };
}

/** The horizon in the file of that name, or else the saved one. */
export function findHorizon(
  fileOrName: string,
  options: HorizonOptions = {},
  saved?: SavedHorizons,
): FoundHorizon {
  const names = namesAFile(fileOrName) ? [] : (saved?.names() ?? []);
  if (!saved || names.length === 0) return readHorizonFile(fileOrName, options);
  if (!names.includes(fileOrName)) {
    throw new InputError(
      `${JSON.stringify(fileOrName)} is neither a file nor a saved horizon. Check the name: ` +
        `the project has ${listed(names)}.`,
    );
  }
  const matching = matchingOf(options);
  const idle = HORIZON_OPTIONS.fields.find(({ key }) => key in options && !(key in matching));
  if (idle) {
    throw new InputError(
      `${idle.flag} says how to read a file, and "${fileOrName}" is a saved horizon. Leave it out.`,
    );
  }
  const horizon = saved.get(fileOrName);
  return { ...horizon, matching: { ...horizon.matching, ...matching }, notes: [], guesses: [] };
}

/** A horizon, from a file or `saved`, on the traces of `file`; and how its picks were read and placed. */
export function loadHorizon(
  fileOrName: string,
  file: TraceFile,
  options: HorizonOptions = {},
  saved?: SavedHorizons,
): { horizon: Horizon } & SideReport {
  const { name, picks, matching, ...read } = findHorizon(fileOrName, options, saved);
  const { traces, times, notes, guesses } = namingFile(fileOrName, () =>
    layHorizon(picks, file, matching),
  );
  return {
    horizon: { name, traces, times, ...recorded(options) },
    notes: [...read.notes, ...notes],
    guesses: [...read.guesses, ...guesses],
  };
}
