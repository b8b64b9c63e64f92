/**
 * Plain data with typed arrays as one blob: the length of a JSON text (4 bytes, little-endian), the
 * text, and the arrays' bytes. In the text, each array is {"$array": type, "offset", "length"}.
 */

const ARRAY_TYPES = { Float64Array, Float32Array, Int32Array, Uint8Array };

interface ArrayReference {
  $array: keyof typeof ARRAY_TYPES;
  /** In bytes, from the end of the text. */
  offset: number;
  length: number;
}

/** `spare` bytes are left at the end, so that a large blob need not be copied to take a checksum. */
export function pack(value: unknown, spare: number = 0): Uint8Array<ArrayBuffer> {
  const arrays: Uint8Array[] = [];
  let offset = 0;
  // A Buffer's toJSON runs before the replacer, so the original is taken from its holder.
  function replacer(this: Record<string, unknown>, key: string, plain: unknown): unknown {
    const original = this[key];
    if (!ArrayBuffer.isView(original)) return plain;
    const match = Object.entries(ARRAY_TYPES).find(([, type]) => original instanceof type);
    if (!match) throw new TypeError(`Cannot store a ${original.constructor.name}.`);
    const length = original.byteLength / match[1].BYTES_PER_ELEMENT;
    const reference = { $array: match[0], offset, length };
    arrays.push(new Uint8Array(original.buffer, original.byteOffset, original.byteLength));
    offset += original.byteLength;
    return reference;
  }
  const text = new TextEncoder().encode(JSON.stringify(value, replacer));
  const blob = new Uint8Array(4 + text.length + offset + spare);
  new DataView(blob.buffer).setUint32(0, text.length, true);
  let end = 4;
  for (const part of [text, ...arrays]) {
    blob.set(part, end);
    end += part.length;
  }
  return blob;
}

export function unpack<T>(blob: Uint8Array): T {
  const textEnd = 4 + new DataView(blob.buffer, blob.byteOffset, blob.length).getUint32(0, true);
  return JSON.parse(new TextDecoder().decode(blob.subarray(4, textEnd)), (_, value: unknown) => {
    if (!isArrayReference(value)) return value;
    const type = ARRAY_TYPES[value.$array];
    const start = textEnd + value.offset;
    // A copy, since the bytes in the blob need not be aligned.
    const bytes = blob.subarray(start, start + value.length * type.BYTES_PER_ELEMENT);
    return new type(new Uint8Array(bytes).buffer);
  });
}

function isArrayReference(value: unknown): value is ArrayReference {
  if (typeof value !== 'object' || value === null || !('$array' in value)) return false;
  return Object.hasOwn(ARRAY_TYPES, String(value.$array));
}
