import { InputError } from '../../src-core/errors.ts';
import {
  readOptionsSchema,
  type ReadOptionField,
  type ReadOptions,
} from '../../src-core/formats/read-options.ts';
import { plainIssues } from '../../src-core/plain-issues.ts';
import { parseNumber } from '../../src-core/settings/text.ts';
import { parseTime } from '../../src-core/units/time.ts';

/** The text that gives an option again; empty where it is unset. */
export function readOptionText({ key, kind }: ReadOptionField, options: ReadOptions): string {
  if (options[key] === undefined) return '';
  return `${options[key]}${kind === 'time' ? 's' : ''}`;
}

export function parseReadOption({ key, kind, label }: ReadOptionField, text: string): ReadOptions {
  if (text.trim() === '') return {};
  const parse = { time: parseTime, number: parseNumber, choice: String, text: String }[kind];
  const parsed = readOptionsSchema.safeParse({ [key]: parse(text, label) }, plainIssues('It'));
  if (parsed.success) return parsed.data;
  throw new InputError(`${label} is "${text}". ${parsed.error.issues[0].message}`);
}
