import { Option, type Command } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import {
  READ_OPTION_FIELDS,
  readOptionsSchema,
  type OptionField,
  type ReadOptions,
} from '../../src-core/formats/read-options.ts';
import type { OptionTable } from '../../src-core/formats/side-files/options.ts';
import { parseTime } from '../../src-core/units/time.ts';

/** Adds a flag for each of the fields, under a heading in the help. */
export function addOptionFlags(
  command: Command,
  fields: readonly OptionField[],
  heading: string,
): Command {
  for (const { flag, label, help, kind, choices } of fields) {
    const option = new Option(`${flag} <${kind}>`, `${label} (${help})`);
    command.addOption((choices ? option.choices(choices) : option).helpGroup(heading));
  }
  return command;
}

/** Adds the flags that say how to read a file of traces. */
export function addReadFlags(command: Command): Command {
  return addOptionFlags(command, READ_OPTION_FIELDS, 'Reading the file:');
}

/** The options of one table among a command's parsed flags. */
export function optionsFrom<Options>(
  { fields, schema }: OptionTable<Options>,
  flags: Record<string, unknown>,
): Options {
  const options: Record<string, unknown> = {};
  for (const { key, flag, kind } of fields) {
    const given = flags[new Option(flag).attributeName()];
    if (given === undefined) continue;
    const text = String(given);
    let value: unknown = text;
    if (kind === 'time') value = parseTime(text, flag);
    if (kind === 'number') value = text.trim() === '' ? NaN : Number(text);
    const { error } = schema.safeParse({ [key]: value });
    if (error !== undefined) {
      const wanted = Number.isNaN(value) ? 'Give a number' : error.issues[0].message;
      throw new InputError(`${flag} is "${text}". ${wanted}.`);
    }
    options[key] = value;
  }
  return schema.parse(options);
}

export function readOptionsFrom(flags: Record<string, unknown>): ReadOptions {
  return optionsFrom({ fields: READ_OPTION_FIELDS, schema: readOptionsSchema }, flags);
}
