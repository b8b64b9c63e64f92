import { Option, type Command } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import {
  READ_OPTION_FIELDS,
  readOptionsSchema,
  type OptionField,
  type ReadOptions,
} from '../../src-core/formats/read-options.ts';
import { optionsFromText } from '../../src-core/formats/side-files/option-text.ts';
import type { OptionTable } from '../../src-core/formats/side-files/options.ts';
import type { Guess } from '../../src-core/formats/trace-file.ts';
import { textTable } from './text-table.ts';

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
  table: OptionTable<Options>,
  flags: Record<string, unknown>,
): Options {
  return optionsFromText(table, ({ flag }) => valueOf(flag, flags));
}

function valueOf(flag: string, flags: Record<string, unknown>): string | undefined {
  return flags[new Option(flag).attributeName()]?.toString();
}

/** The options of the side file that `fileFlag` names. Without the file, they are refused. */
export function sideOptionsFrom<Options>(
  table: OptionTable<Options>,
  fileFlag: string,
  flags: Record<string, unknown>,
): Options {
  const idle = table.fields.find(({ flag }) => valueOf(flag, flags) !== undefined);
  if (idle && valueOf(fileFlag, flags) === undefined) {
    throw new InputError(`${idle.flag} says how to read a file. Name that file with ${fileFlag}.`);
  }
  return optionsFrom(table, flags);
}

/** What was inferred of a file, with the flags that override it; empty if nothing was. */
export function guessTable(guesses: Guess[]): string {
  const rows = guesses.map(({ subject, value, option }) => [subject, value, option]);
  return rows.length > 0 ? textTable([['Inferred', 'As', 'Override'], ...rows]) : '';
}

export function readOptionsFrom(flags: Record<string, unknown>): ReadOptions {
  return optionsFrom({ fields: READ_OPTION_FIELDS, schema: readOptionsSchema }, flags);
}
