import * as z from 'zod';
import { runSettingsSchema } from '../../../src-core/settings/schema.ts';
import type { InputOf, OperationName, OutputOf } from '../api.ts';
import type { Session } from '../session.ts';

/** An operation: the schema that its input must pass, and its work. */
export interface Handler<Name extends OperationName> {
  input: z.ZodType<InputOf<Name>>;
  handle(input: InputOf<Name>, session: Session): OutputOf<Name> | Promise<OutputOf<Name>>;
}

export type Handlers = { [Name in OperationName]: Handler<Name> };

export const id = z.int().positive();
export const token = z.string().max(64);
export const nothing = z.strictObject({});
export const oneRun = z.strictObject({ run: id });
export const sourceOrRun = z.union([z.strictObject({ source: id }), oneRun]);
export const someRuns = z.strictObject({ runs: z.array(id) });
export const runName = z
  .string()
  .max(200, 'A name has at most 200 characters. Put the rest in the notes.');
export const runRequest = z.strictObject({
  source: id,
  settings: runSettingsSchema,
  name: runName.optional(),
});
export const alignment = z.strictObject({
  run: id,
  sign: z.literal([1, -1]),
  shift: z.int(),
  scale: z.number(),
});

/** A file's name with no way out of its folder, on any system. */
export const fileName = z.string().regex(/^[^.\s/\\:*?"<>|\p{Cc}][^/\\:*?"<>|\p{Cc}]{0,199}$/u, {
  error: 'A name must not be empty, start with a dot, or hold any of / \\ : * ? " < > |.',
});
