import type { ByteSource } from './byte-source.ts';

/** Small enough to stay in the processor's cache, large enough to make system calls rare. */
const BLOCK_BYTES = 2 ** 18;

/**
 * A `read` that fetches a whole block when reads follow one another. What it returns lies in one
 * reused buffer, and is good only until the next call.
 */
export function readingAhead(source: ByteSource): ByteSource['read'] {
  let buffer: Uint8Array | undefined;
  let block: Uint8Array = new Uint8Array(0);
  let blockStart = 0;
  let expected = -1;
  return (offset, length) => {
    if (source.readInto === undefined || length > BLOCK_BYTES) return source.read(offset, length);
    if (offset < blockStart || offset + length > blockStart + block.length) {
      buffer ??= new Uint8Array(BLOCK_BYTES);
      // A read that fails must not leave its half-filled buffer looking like the old block.
      block = buffer.subarray(0, 0);
      block = source.readInto(offset, offset === expected ? buffer : buffer.subarray(0, length));
      blockStart = offset;
    }
    expected = offset + length;
    return block.subarray(offset - blockStart, expected - blockStart);
  };
}
