/** A table's options as people type them, in flags or a form. */
import { InputError } from '../../errors.ts';
import { parseTime } from '../../units/time.ts';
import type { OptionField } from '../read-options.ts';
import type { OptionTable } from './options.ts';

/** `textOf` gives undefined for an option that is not set. A refusal names the option's flag. */
export function optionsFromText<Options>(
  { fields, schema }: OptionTable<Options>,
  textOf: (field: OptionField) => string | undefined,
): Options {
  const options: Record<string, unknown> = {};
  for (const field of fields) {
    const { key, flag, kind } = field;
    const text = textOf(field);
    if (text === undefined) continue;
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

/** From a form's texts by flag, in which a blank sets nothing. */
export function optionsFromForm<Options>(
  table: OptionTable<Options>,
  texts: Partial<Record<string, string>>,
): Options {
  return optionsFromText(table, ({ flag }) => texts[flag]?.trim() || undefined);
}
