import * as z from 'zod';
import { InputError } from '../../src-core/errors.ts';

/** An array or a typed array, as a copy. NaN is let through: it marks a missing value. */
export const numbers = z
  .custom<ArrayLike<number>>(
    (value) =>
      Array.isArray(value)
        ? value.every((one) => typeof one === 'number')
        : ArrayBuffer.isView(value) && typeof Reflect.get(value, 0) === 'number',
    'Expected an array of numbers',
  )
  .transform((values) => Float64Array.from(values));

/** Checks what a caller passed, who may not have had the types' help. */
export function argument<T>(name: string, schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`${z.core.toDotPath([...name.split('.'), ...path])}: ${message}.`);
}
