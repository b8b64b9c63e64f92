import type { SettingField } from '../../../src-core/settings/fields.ts';

/** In the form's order. A field that is not named here stands under its group. */
const HEADINGS: Record<string, string[]> = {
  Selection: [],
  Conditioning: ['--resample', '--filter', '--gain', '--zeros'],
  Wavelet: [],
  Noise: ['--noise', '--neighbours', '--coherent-snr', '--noise-sd', '--snr'],
  'Band-limited estimates': ['--band', '--blueness'],
  Impedance: [],
  Model: [],
  Sampling: [],
};

export function headed(fields: SettingField[]): [heading: string, fields: SettingField[]][] {
  const headingOf = ({ flag, group }: SettingField): string =>
    Object.keys(HEADINGS).find((heading) => HEADINGS[heading].includes(flag)) ?? group;
  return [...new Set([...Object.keys(HEADINGS), ...fields.map(headingOf)])].map((heading) => [
    heading,
    fields.filter((field) => headingOf(field) === heading),
  ]);
}
