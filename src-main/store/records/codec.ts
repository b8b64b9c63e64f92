/** How a value is laid out in a file, said once for both directions and apart from its type. */
import * as z from 'zod';
import { fromBlob, fromJson, readingRecord, toBlob } from '../stored.ts';

export interface Codec<T> {
  write(value: T): unknown;
  /** Throws if the stored value has another shape. */
  read(stored: unknown): T;
  /** Whether a record may lack this field. */
  optional?: boolean;
}

type Stored = Record<string, unknown>;

/** For each field: its stored name, which never changes, and its codec. None can be forgotten. */
export type Fields<T> = { [Key in keyof Required<T>]: [name: string, codec: Codec<T[Key]>] };

/** A value that is stored as it is, and checked when it is read. */
export function asIs<T>(schema: z.ZodType): Codec<T> {
  return {
    write: (value) => value,
    read(stored) {
      schema.parse(stored);
      return stored as T;
    },
  };
}

export function optional<T>(codec: Codec<T>): Codec<T | undefined> {
  return { ...codec, optional: true };
}

export function list<T>(item: Codec<T>): Codec<T[]> {
  return {
    write: (values) => values.map((value) => item.write(value)),
    read: (stored) => (stored as unknown[]).map((one) => item.read(one)),
  };
}

function entriesOf(value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || value === null) throw new TypeError('Expected an object.');
  return Object.entries(value).filter(([, inner]) => inner !== undefined);
}

/** Values under any names, of which some must be there. */
export function dictionary<T>(item: Codec<T>, required: string[] = []): Codec<Record<string, T>> {
  return {
    write: (values) =>
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, item.write(value)])),
    read(stored) {
      const values = Object.fromEntries(
        entriesOf(stored).map(([key, one]) => [key, item.read(one)]),
      );
      for (const key of required) item.read((stored as Stored)[key]);
      return values;
    },
  };
}

/** Fields keep their order, which is that of the exported files. Unknown ones are left out. */
export function object<T>(fields: Fields<T>): Codec<T> {
  const all = Object.entries<[string, Codec<unknown>]>(fields).map(([key, [name, codec]]) => ({
    key,
    name,
    codec,
  }));
  const byKey = new Map(all.map((field) => [field.key, field]));
  const byName = new Map(all.map((field) => [field.name, field]));
  return {
    write(value) {
      const stored: Stored = {};
      for (const [key, inner] of entriesOf(value)) {
        const field = byKey.get(key);
        if (field) stored[field.name] = field.codec.write(inner);
      }
      return stored;
    },
    read(stored) {
      const value: Stored = {};
      for (const [name, inner] of entriesOf(stored)) {
        const field = byName.get(name);
        if (field) value[field.key] = field.codec.read(inner);
      }
      const missing = all.find(({ key, codec }) => !codec.optional && !(key in value));
      if (missing) throw new TypeError(`Expected the field ${missing.name}.`);
      return value as T;
    },
  };
}

/** Takes a stored record from one version to the next, in its stored names. */
export type Upgrade = (stored: Stored) => Stored;

/** A kind of record that stands alone in a file. Reading a bad one throws a DamagedRecord. */
export interface StoredRecord<T> {
  toJson(value: T): string;
  fromJson(text: unknown): T;
  toBlob(value: T): Buffer;
  fromBlob(blob: unknown): T;
}

/** `upgrades[n]` takes version n + 1 to n + 2. Format 1 wrote no version: its records are version 1. */
export function versioned<T>(codec: Codec<T>, upgrades: Upgrade[] = []): StoredRecord<T> {
  const latest = upgrades.length + 1;
  const envelope = z.object({ version: z.int().min(1).max(latest).optional() });
  const write = (value: T): Stored => ({ version: latest, ...(codec.write(value) as Stored) });
  const read = ({ version = 1, ...stored }: Stored & { version?: number }): T =>
    readingRecord(() =>
      codec.read(upgrades.slice(version - 1).reduce((older, upgrade) => upgrade(older), stored)),
    );
  return {
    toJson: (value) => JSON.stringify(write(value)),
    fromJson: (text) => read(fromJson(envelope, text)),
    toBlob: (value) => toBlob(write(value)),
    fromBlob: (blob) => read(fromBlob(envelope, blob)),
  };
}

export const text = asIs<string>(z.string());
export const flag = asIs<boolean>(z.boolean());
export const number = asIs<number>(z.number());
export const count = asIs<number>(z.int().min(0));
export const doubles = asIs<Float64Array>(z.instanceof(Float64Array));
/** A number that may not be finite. JSON writes that as null, and so it is read back. */
export const figure = asIs<number>(z.number().nullable());
