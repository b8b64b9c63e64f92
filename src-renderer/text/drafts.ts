/** From what is typed in the set-up form to the runs that it asks for. */
import { SETTING_FIELDS, type SettingField } from '../../src-core/settings/fields.ts';
import {
  parseSettings,
  runSettingsSchema,
  type RunSettings,
} from '../../src-core/settings/schema.ts';
import { messageOf } from './runs.ts';

export interface Draft {
  /** By flag. */
  texts: Record<string, string>;
  /** What is not typed: settings read from files, and what the form's choices imply. */
  given: RunSettings;
  /** A run for each of the values, which commas or spaces part; no sweep if the flag is empty. */
  sweep: { flag: string; values: string };
}

export interface Reading {
  /** The fields that are right, whatever the others hold. */
  settings: RunSettings;
  /** Empty if there is any problem. */
  runs: { label: string; settings: RunSettings }[];
  /** By flag; or `sweep`; or `together`, for settings that are wrong only in combination. */
  problems: Record<string, string>;
}

export function fieldOf(flag: string): SettingField {
  const field = SETTING_FIELDS.find((candidate) => candidate.flag === flag);
  if (field) return field;
  throw new RangeError(`No setting has the flag ${flag}.`);
}

export function textsOf(settings: RunSettings): Draft['texts'] {
  return Object.fromEntries(
    SETTING_FIELDS.map((field) => [field.flag, field.format(settings) ?? '']),
  );
}

function parseField(field: SettingField, text: string): RunSettings {
  if (text.trim() === '') return {};
  const parsed = runSettingsSchema.safeParse(field.parse(text, field.label));
  if (parsed.success) return parsed.data;
  throw new Error(parsed.error.issues[0].message);
}

function sweepOf({ flag, values }: Draft['sweep']): Reading['runs'] {
  if (flag === '') return [{ label: '', settings: {} }];
  const field = fieldOf(flag);
  const texts = values.split(/[\s,;]+/).filter(Boolean);
  if (texts.length === 0) throw new Error('List the values to try, with commas between them.');
  return texts.map((text) => ({
    label: `${field.label} ${text}`,
    settings: parseField(field, text),
  }));
}

export function readDraft({ texts, given, sweep }: Draft): Reading {
  const problems: Reading['problems'] = {};
  function noting<T>(key: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      problems[key] = messageOf(error);
      return undefined;
    }
  }
  const settings: RunSettings = { ...given };
  for (const field of SETTING_FIELDS) {
    if (field.flag === sweep.flag) continue;
    Object.assign(
      settings,
      noting(field.flag, () => parseField(field, texts[field.flag] ?? '')),
    );
  }
  const variants = noting('sweep', () => sweepOf(sweep)) ?? [];
  if (Object.keys(problems).length > 0) return { settings, runs: [], problems };
  const runs = noting('together', () =>
    variants.map((one) => ({ ...one, settings: parseSettings({ ...settings, ...one.settings }) })),
  );
  return { settings, runs: runs ?? [], problems };
}
