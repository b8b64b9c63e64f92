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

export function pack(value: unknown): Buffer {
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
  const text = Buffer.from(JSON.stringify(value, replacer));
  const size = Buffer.alloc(4);
  size.writeUInt32LE(text.length);
  return Buffer.concat([size, text, ...arrays]);
}

export function unpack<T>(blob: Buffer): T {
  const textEnd = 4 + blob.readUInt32LE();
  return JSON.parse(blob.toString('utf8', 4, textEnd), (_, value: unknown) => {
    if (!isArrayReference(value)) return value;
    const type = ARRAY_TYPES[value.$array];
    const start = textEnd + value.offset;
    // A copy, since the bytes in the blob need not be aligned.
    const bytes = blob.subarray(start, start + value.length * type.BYTES_PER_ELEMENT);
    return new type(new Uint8Array(bytes).buffer);
  });
}

function isArrayReference(value: unknown): value is ArrayReference {
  return typeof value === 'object' && value !== null && '$array' in value;
}
