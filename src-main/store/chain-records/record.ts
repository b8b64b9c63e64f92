import type * as z from 'zod';
import { versioned, type StoredRecord, type Upgrade } from '../records/codec.ts';

/**
 * A record whose schema is its format: the compiler holds the internal type to it, so renaming a field
 * inside cannot change a file unnoticed. `upgrade` brings one of format 1, if it had such, to the present.
 */
export function chainRecord<T>(
  schema: z.ZodType<T>,
  upgrade?: (first: never) => unknown,
): StoredRecord<T> {
  const checked = (value: unknown): T => schema.parse(value);
  return versioned<T>({ write: checked, read: checked }, upgrade ? [upgrade as Upgrade] : []);
}
