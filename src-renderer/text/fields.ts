/** What is typed in one field, or in a sweep's list of values. */
import { plainIssues } from '../../src-core/plain-issues.ts';
import { SETTING_FIELDS, type SettingField } from '../../src-core/settings/fields.ts';
import { runSettingsSchema, type RunSettings } from '../../src-core/settings/schema.ts';
import { parseNumber } from '../../src-core/settings/text.ts';

export function fieldOf(flag: string): SettingField {
  const field = SETTING_FIELDS.find((candidate) => candidate.flag === flag);
  if (field) return field;
  throw new RangeError(`No setting has the flag ${flag}.`);
}

function accepts(field: SettingField, text: string): boolean {
  try {
    return runSettingsSchema.safeParse(field.parse(text, field.label)).success;
  } catch {
    return false;
  }
}

/** In much of the world 1.000 is a thousand, and nobody writes a count of one so. */
function refuseGrouped(text: string, what: string): void {
  const typed = text.trim();
  if (!/^[1-9]\d{0,2}([., ]\d{3})+$/.test(typed)) return;
  const digits = typed.replace(/\D/g, '');
  throw new Error(`${what} is "${typed}". Write a count in digits alone, as in ${digits}.`);
}

/** A number of things, such as iterations. */
export function parseCount(text: string, what: string): number {
  refuseGrouped(text, what);
  return parseNumber(text, what);
}

export function parseField(field: SettingField, text: string): RunSettings {
  if (text.trim() === '') return {};
  const isCount = accepts(field, '2') && !accepts(field, '1.5');
  if (isCount) refuseGrouped(text, field.label);
  const parsed = runSettingsSchema.safeParse(
    field.parse(text, field.label),
    plainIssues(field.label),
  );
  if (parsed.success) return parsed.data;
  throw new Error(parsed.error.issues[0].message);
}

/** Whether one value has commas of its own, as a band has. */
export function hasCommas(field: SettingField): boolean {
  return accepts(field, '1,2,3,4');
}

/**
 * Values are parted by the strongest mark that the list has: semicolons, then spaces with or without
 * commas, then commas alone. So the comma of "12,5; 20" stays in its value, to be refused there.
 */
export function splitValues(field: SettingField, list: string): string[] {
  const closed = list
    .replace(/(?<=\d)\s+(?=[mµμun]?s\b)/gi, '')
    .replace(/\s*:\s*/g, ':')
    .trim();
  const bySemicolons = closed.includes(';') || hasCommas(field);
  return closed
    .split(bySemicolons ? ';' : /\s/.test(closed) ? /\s*,\s+|\s+,?/ : ',')
    .map((value) => value.trim().replace(/,$/, ''))
    .filter(Boolean);
}
