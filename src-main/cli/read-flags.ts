import { Option, type Command } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import {
  READ_OPTION_FIELDS,
  readOptionsSchema,
  type ReadOptionField,
  type ReadOptions,
} from '../../src-core/formats/read-options.ts';
import { parseTime } from '../../src-core/units/time.ts';

/** Adds the flags that say how to read a file. */
export function addReadFlags(command: Command): Command {
  for (const { flag, label, help, kind, choices } of READ_OPTION_FIELDS) {
    const option = new Option(`${flag} <${kind}>`, `${label} (${help})`);
    command.addOption((choices ? option.choices(choices) : option).helpGroup('Reading the file:'));
  }
  return command;
}

function valueOf({ key, flag, kind }: ReadOptionField, text: string): unknown {
  let value: unknown = text;
  if (kind === 'time') value = parseTime(text, flag);
  if (kind === 'number') value = text.trim() === '' ? NaN : Number(text);
  const { error } = readOptionsSchema.shape[key].safeParse(value);
  if (error === undefined) return value;
  const wanted = Number.isNaN(value) ? 'Give a number' : error.issues[0].message;
  throw new InputError(`${flag} is "${text}". ${wanted}.`);
}

/** The read options among a command's parsed flags. */
export function readOptionsFrom(flags: Record<string, unknown>): ReadOptions {
  const given = READ_OPTION_FIELDS.filter(({ key }) => flags[key] !== undefined);
  return readOptionsSchema.parse(
    Object.fromEntries(given.map((field) => [field.key, valueOf(field, String(flags[field.key]))])),
  );
}
