/** From what is typed in the set-up form to the runs that it asks for. */
import { InputError } from '../../src-core/errors.ts';
import { flagOf } from '../../src-core/formats/read-options.ts';
import { SETTING_FIELDS, type SettingField } from '../../src-core/settings/fields.ts';
import { parseSettings, type RunSettings } from '../../src-core/settings/schema.ts';
import { fieldOf, parseField, splitValues } from './fields.ts';
import { messageOf } from './runs.ts';

/** By flag. */
export type Texts = Record<string, string>;

export interface Draft {
  texts: Texts;
  /** What is not typed: settings read from files, and what the form's choices imply. */
  given: RunSettings;
  /** A run for each of the values; no sweep if the flag is empty. */
  sweep: { flag: string; values: string };
}

export interface Variant {
  /** Such as "Seed 2"; empty without a sweep. */
  label: string;
  settings: RunSettings;
}

/** By flag; or `sweep`; or `together`, for what is the fault of no one field. */
export type Problems = Record<string, string>;

export interface Reading {
  /** The fields that are right, whatever the others hold. */
  settings: RunSettings;
  /** Empty if there is any problem. */
  runs: Variant[];
  /** The data that would be run: several in a sweep over it, and none if it is mistyped. */
  selections: Variant[];
  problems: Problems;
}

export function textsOf(settings: RunSettings): Texts {
  return Object.fromEntries(
    SETTING_FIELDS.map((field) => [field.flag, field.format(settings) ?? '']),
  );
}

/** Puts a refusal of some settings at the fields that it names. */
export function problemsOf(error: unknown, settings: RunSettings, swept: string): Problems {
  const keys = (error instanceof InputError ? error.settings : []).map(
    (path) => path.split(/[.[]/)[0] as keyof RunSettings,
  );
  const flags = SETTING_FIELDS.filter(({ flag, format }) =>
    keys.some((key) => flag === flagOf(key) || format({ [key]: settings[key] }) !== undefined),
  ).map(({ flag }) => (flag === swept ? 'sweep' : flag));
  const places = flags.length > 0 ? flags : ['together'];
  return Object.fromEntries(places.map((place) => [place, messageOf(error)]));
}

function sweepOf({ flag, values }: Draft['sweep']): Variant[] {
  if (flag === '') return [{ label: '', settings: {} }];
  const field = fieldOf(flag);
  const texts = splitValues(field, values);
  if (texts.length === 0) throw new Error('List the values to try.');
  return texts.map((text) => ({
    label: `${field.label} ${text}`,
    settings: parseField(field, text),
  }));
}

export function readDraft({ texts, given, sweep }: Draft): Reading {
  const problems: Problems = {};
  function noting<T>(key: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      problems[key] = messageOf(error);
      return undefined;
    }
  }
  const fields = SETTING_FIELDS.filter(({ flag }) => flag !== sweep.flag).map((field) => ({
    field,
    part: noting(field.flag, () => parseField(field, texts[field.flag] ?? '')),
  }));
  const variants = noting('sweep', () => sweepOf(sweep)) ?? [];
  const over = (base: RunSettings): Variant[] =>
    variants.map(({ label, settings }) => ({ label, settings: { ...base, ...settings } }));

  const selecting = fields.filter(({ field }) => selectsData(field));
  const selection = Object.assign({ horizon: given.horizon }, ...selecting.map(({ part }) => part));
  const sweepsData = sweep.flag !== '' && selectsData(fieldOf(sweep.flag));
  const selected = sweepsData ? over(selection) : [{ label: '', settings: selection }];
  const selections = selecting.every(({ part }) => part) ? selected : [];

  const settings: RunSettings = Object.assign({ ...given }, ...fields.map(({ part }) => part));
  const runs = over(settings);
  if (Object.keys(problems).length === 0) Object.assign(problems, firstClash(runs, sweep.flag));
  return { settings, runs: Object.keys(problems).length > 0 ? [] : runs, selections, problems };
}

function selectsData({ group }: SettingField): boolean {
  return group === 'Selection';
}

/** Of settings that are wrong only in combination. */
function firstClash(runs: Variant[], swept: string): Problems {
  for (const { settings } of runs) {
    try {
      parseSettings(settings);
    } catch (error) {
      return problemsOf(error, settings, swept);
    }
  }
  return {};
}
