import { pack as packBytes } from '../../src-core/pack.ts';

export { unpack } from '../../src-core/pack.ts';

/** Plain data with typed arrays, as a blob for SQLite. */
export function pack(value: unknown): Buffer {
  return Buffer.from(packBytes(value).buffer);
}
