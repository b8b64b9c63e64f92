/** Bytes that can be read in pieces, so that a large file is never held whole. */
export interface ByteSource {
  readonly size: number;
  /** The bytes from `offset` on: `length` of them, or fewer at the end. */
  read(offset: number, length: number): Uint8Array;
  /** Like `read`, but into the start of `target`, for sources that would otherwise allocate. */
  readInto?(offset: number, target: Uint8Array): Uint8Array;
  /** The file of the same name with another extension, for formats that come in pairs. */
  sibling?(extension: string): ByteSource | undefined;
}

export function memorySource(bytes: Uint8Array): ByteSource {
  return {
    size: bytes.length,
    read: (offset, length) => bytes.subarray(offset, offset + length),
  };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A short run of single-byte characters, such as a signature or a header's text field. */
export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
