import { READ_OPTION_FIELDS, type ReadOptions } from '../formats/read-options.ts';
import { SETTING_FIELDS } from './fields.ts';
import type { RunSettings } from './schema.ts';

/** A word as a POSIX shell must be given it: in single quotes, unless it is plainly harmless. */
export function shellWord(word: string): string {
  return /^[\w.,:/+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The arguments of `spikelet` that repeat a run. A wavelet or a horizon goes by its file's name. */
export function runArguments(
  file: string,
  readOptions: ReadOptions,
  settings: RunSettings,
): string[] {
  const flags: [string, string | undefined][] = [
    ...READ_OPTION_FIELDS.map(({ key, flag, kind }): [string, string | undefined] => [
      flag,
      readOptions[key]?.toString().concat(kind === 'time' ? 's' : ''),
    ]),
    ['--horizon', settings.horizon?.name],
    ['--wavelet', settings.wavelet?.name],
    ...SETTING_FIELDS.map(({ flag, format }): [string, string | undefined] => [
      flag,
      format(settings),
    ]),
  ];
  return [
    'run',
    // A name that starts with a dash would be read as a flag.
    file.startsWith('-') ? `./${file}` : file,
    ...flags.flatMap(([flag, value]) => (value === undefined ? [] : [flag, value])),
  ];
}

/** The same, as a line to paste into a shell. */
export function runCommand(file: string, readOptions: ReadOptions, settings: RunSettings): string {
  return ['spikelet', ...runArguments(file, readOptions, settings)].map(shellWord).join(' ');
}
