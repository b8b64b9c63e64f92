import { READ_OPTION_FIELDS, type OptionField, type ReadOptions } from '../formats/read-options.ts';
import { HORIZON_OPTIONS, WAVELET_OPTIONS } from '../formats/side-files/options.ts';
import { SETTING_FIELDS } from './fields.ts';
import type { RunSettings } from './schema.ts';

/** A word as a POSIX shell must be given it: in single quotes, unless it is plainly harmless. */
export function shellWord(word: string): string {
  return /^[\w.,:/+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

type Flag = [flag: string, value: string | undefined];

function optionFlags(
  fields: readonly OptionField[],
  options: Partial<Record<string, string | number>> = {},
): Flag[] {
  return fields.map(({ key, flag, kind }) => [
    flag,
    options[key]?.toString().concat(kind === 'time' ? 's' : ''),
  ]);
}

export function namesOf(items?: { name: string }[]): string | undefined {
  return items?.map(({ name }) => name).join(',');
}

/** The arguments of `spikelet` that repeat a run. Files and wells go by their names. */
export function runArguments(
  file: string,
  readOptions: ReadOptions,
  settings: RunSettings,
): string[] {
  const flags: Flag[] = [
    ...optionFlags(READ_OPTION_FIELDS, readOptions),
    ['--horizon', settings.horizon?.name],
    ...optionFlags(HORIZON_OPTIONS.fields, settings.horizon?.options),
    ['--wavelet', settings.wavelet?.name],
    ...optionFlags(WAVELET_OPTIONS.fields, settings.wavelet?.options),
    ['--background', settings.background?.name],
    ['--wells', namesOf(settings.wells)],
    ['--background-horizons', namesOf(settings.backgroundHorizons)],
    ...SETTING_FIELDS.map(({ flag, format }): Flag => [flag, format(settings)]),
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
