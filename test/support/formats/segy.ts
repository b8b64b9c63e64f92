/** Builds SEG-Y and SU files from the standard's byte positions, sharing no code with the reader. */

function ibmWord(value) {
  if (value === 0) return 0;
  let [fraction, exponent] = [Math.abs(value), 64];
  for (; fraction >= 1; exponent++) fraction /= 16;
  for (; fraction < 1 / 16; exponent--) fraction *= 16;
  return (value < 0 ? 2 ** 31 : 0) + exponent * 2 ** 24 + Math.floor(fraction * 2 ** 24);
}

/** A number of a type such as "i2" or "f4", big-endian unless `little`. */
export function pack(type, value, little = false) {
  const width = Number(type.slice(1));
  const bytes = Buffer.alloc(width);
  if (type === 'f4') bytes.writeFloatBE(value);
  else if (type === 'f8') bytes.writeDoubleBE(value);
  else if (type === 'b4') bytes.writeUInt32BE(ibmWord(value));
  else if (type === 'g4')
    bytes.writeUInt32BE(0x20000 + (value < 0 ? 0x8000 : 0) + 4 * Math.abs(value));
  else
    bytes.write(
      BigInt.asUintN(8 * width, BigInt(value))
        .toString(16)
        .padStart(2 * width, '0'),
      'hex',
    );
  return little ? bytes.reverse() : bytes;
}

/** A block with fields such as { "115:i2": 50 }, their first bytes counted from `base`. */
export function block(size, fields, little = false, base = 1) {
  const bytes = Buffer.alloc(size);
  for (const [place, value] of Object.entries(fields)) {
    const [byte, type] = place.split(':');
    const packed = type === 'text' ? Buffer.from(value, 'latin1') : pack(type, value, little);
    packed.copy(bytes, Number(byte) - base);
  }
  return bytes;
}

export const TYPE_OF_CODE = {
  ...{ 1: 'b4', 2: 'i4', 3: 'i2', 4: 'g4', 5: 'f4', 6: 'f8', 7: 'i3', 8: 'i1', 9: 'i8' },
  ...{ 10: 'u4', 11: 'u2', 12: 'u8', 15: 'u3', 16: 'u1' },
};

/** Capitals, digits and spaces as EBCDIC. */
export function ebcdic(text) {
  const runs = { ABCDEFGHI: 0xc1, JKLMNOPQR: 0xd1, STUVWXYZ: 0xe2, '0123456789': 0xf0, ' ': 0x40 };
  return Buffer.from(
    [...text].map((character) => {
      const [run, first] = Object.entries(runs).find(([letters]) => letters.includes(character));
      return first + run.indexOf(character);
    }),
  );
}

export function textBlock(text) {
  return Buffer.from(text.padEnd(3200));
}

/** Trace records alone, which with IEEE samples is an SU file. */
export function suBytes(traces, options = {}) {
  const { little = false, code = 5, header = () => ({}), extra = () => [] } = options;
  const records = traces.map((samples, index) => {
    const fields = {
      '1:i4': index + 1,
      '21:i4': 101 + index,
      '115:i2': samples.length,
      '117:i2': 4000,
    };
    return Buffer.concat([
      block(240, { ...fields, ...header(index) }, little),
      ...extra(index),
      Buffer.concat(samples.map((value) => pack(TYPE_OF_CODE[code], value, little))),
    ]);
  });
  return Buffer.concat(records);
}

export function segyBytes(traces, options = {}) {
  const { little = false, code = 5, binary = {}, stanzas = [], trailers = [] } = options;
  const { text = ebcdic('C 1 CLIENT NOBODY'.padEnd(3200)) } = options;
  const fields = { '3217:i2': 4000, '3221:i2': traces[0].length, '3225:i2': code, '3501:i1': 1 };
  return Buffer.concat([
    text,
    block(400, { ...fields, ...binary }, little, 3201),
    ...stanzas,
    suBytes(traces, options),
    ...trailers,
  ]);
}
