import { READ_OPTION_FIELDS } from '../../src-core/formats/read-options.ts';
import { SETTING_FIELDS } from '../../src-core/settings/fields.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import type { SourceRecord } from '../../src-main/workbench/api.ts';
import { readOptionText } from './read-options.ts';

/** For a POSIX shell. */
function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The same run on the command line. */
export function commandFor(
  { path, readOptions }: Pick<SourceRecord, 'path' | 'readOptions'>,
  settings: RunSettings,
): string {
  const flags = [
    ...READ_OPTION_FIELDS.map((field) => [field.flag, readOptionText(field, readOptions)]),
    ...SETTING_FIELDS.map((field) => [field.flag, field.format(settings)]),
    ['--wavelet', settings.wavelet?.name],
    ['--horizon', settings.horizon?.name],
  ];
  const words = flags.flatMap(([flag, value]) => (flag && value ? [flag, value] : []));
  return ['spikelet', 'run', path, ...words].map(quoted).join(' ');
}
