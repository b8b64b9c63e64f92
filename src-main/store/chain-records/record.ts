import { z } from 'zod';
import { DamagedRecord, fromBlob, toBlob } from '../stored.ts';

/** Format 1 wrote no version into its records. */
const FIRST_VERSION = 1;
const VERSION = 2;

const envelope = z.looseObject({ version: z.int().min(FIRST_VERSION).max(VERSION).optional() });

/**
 * One kind of stored record. The schema is the format: the compiler holds the internal type to it,
 * so renaming a field inside cannot change a file unnoticed.
 */
export class ChainRecord<T> {
  private readonly schema: z.ZodType<T>;
  private readonly upgrade: (first: never) => unknown;

  /** `upgrade` brings a record of the first version to the present one. */
  constructor(schema: z.ZodType<T>, upgrade: (first: never) => unknown = (first) => first) {
    this.schema = schema;
    this.upgrade = upgrade;
  }

  write(value: T): Buffer {
    return toBlob({ version: VERSION, ...this.schema.parse(value) });
  }

  read(blob: unknown): T {
    const { version = FIRST_VERSION, ...stored } = fromBlob<z.infer<typeof envelope>>(
      envelope,
      blob,
    );
    try {
      return this.schema.parse(version === VERSION ? stored : this.upgrade(stored as never));
    } catch (cause) {
      throw new DamagedRecord(undefined, { cause });
    }
  }
}
