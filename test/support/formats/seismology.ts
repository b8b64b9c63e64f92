/** Builds SAC, miniSEED and NumPy files from their specifications. */
import { block, pack } from './segy.ts';

function sacNumbers(samples, { floats = {}, integers = {} }) {
  const filled = (length, given) => Array.from({ length }, (_, i) => given[i] ?? -12345);
  return [
    filled(70, { 0: 0.01, 5: 2.5, ...floats }),
    filled(40, { 6: 6, 9: samples.length, 15: 1, 35: 1, ...integers }),
  ];
}

export function sacBytes(samples, options = {}) {
  const { little = true, footer = [] } = options;
  const [floats, integers] = sacNumbers(samples, options);
  const packed = (type, values) => Buffer.concat(values.map((value) => pack(type, value, little)));
  return Buffer.concat([
    packed('f4', floats),
    packed('i4', integers),
    Buffer.from(`ANMO    ${'-12345  '.repeat(23)}`),
    packed('f4', samples),
    packed('f8', footer),
  ]);
}

export function sacText(samples, options = {}) {
  const [floats, integers] = sacNumbers(samples, options);
  const cards = (words) => words.map((word, i) => (i % 5 === 4 ? `${word}\n` : word)).join('');
  const reals = (values) => cards(values.map((value) => value.toPrecision(7).padStart(15)));
  const wholes = cards(integers.map((value) => String(value).padStart(10)));
  return `${reals(floats)}${wholes}${'-12345  -12345  -12345  \n'.repeat(8)}${reals(samples)}\n`;
}

/** One Steim frame of up to 13 samples, a difference a word. */
function steimFrame(samples, encoding, little) {
  const differences = samples.map((value, i) => value - (samples[i - 1] ?? 0));
  const [nibble, words] =
    encoding === 10 ? [3, differences] : [2, differences.map((d) => (d & 0x3fffffff) | 0x40000000)];
  const control = words.reduce((bits, _, i) => bits + nibble * 4 ** (12 - i), 0);
  const frame = [control, samples[0], samples.at(-1), ...words];
  return Buffer.concat(
    frame.map((word) => pack('i4', word, little)),
    64,
  );
}

function payload(samples, encoding, little) {
  if (encoding === 10 || encoding === 11) return steimFrame(samples, encoding, little);
  const type = { 1: 'i2', 2: 'i3', 4: 'f4', 5: 'f8' }[encoding] ?? 'i4';
  return Buffer.concat(samples.map((value) => pack(type, value, little)));
}

/** A 256-byte record of version 2 that starts `second` seconds into 2020. */
export function miniseed2(samples, options = {}) {
  const {
    channel = 'BHZ',
    second = 0,
    rate = 10,
    encoding = 3,
    little = false,
    fields = {},
  } = options;
  const header = {
    ...{ '0:text': `000001D STA    ${channel}XX`, '20:i2': 2020, '22:i2': 1, '26:i1': second },
    ...{ '30:i2': samples.length, '32:i2': rate, '34:i2': 1, '39:i1': 1, '44:i2': 64, '46:i2': 48 },
    ...{ '48:i2': 1000, '52:i1': encoding, '53:i1': little ? 0 : 1, '54:i1': 8, ...fields },
  };
  return Buffer.concat([block(64, header, little, 0), payload(samples, encoding, little)], 256);
}

function crc32c(bytes) {
  let crc = 0xffffffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0x82f63b78 & -(crc & 1));
  }
  return ~crc >>> 0;
}

export function miniseed3(samples, { second = 0, rate = 10, encoding = 3 } = {}) {
  const name = 'FDSN:XX_STA__B_H_Z';
  const data = payload(samples, encoding, encoding < 10);
  const header = {
    ...{ '0:text': 'MS\x03', '8:i2': 2020, '10:i2': 1, '14:i1': second, '15:i1': encoding },
    ...{ '16:f8': rate, '24:i4': samples.length, '33:i1': name.length, '34:i2': 2 },
    '36:i4': data.length,
  };
  const record = Buffer.concat([block(40, header, true, 0), Buffer.from(`${name}{}`), data]);
  record.writeUInt32LE(crc32c(record), 28);
  return record;
}

/** `values` in the order of storage. */
export function npyBytes(values, shape, { descr = '<f8', fortran = false, version = 1 } = {}) {
  const order = fortran ? 'True' : 'False';
  const text = `{'descr': '${descr}', 'fortran_order': ${order}, 'shape': (${shape.join(', ')},), }\n`;
  return Buffer.concat([
    Buffer.from([0x93, ...Buffer.from('NUMPY'), version, 0]),
    pack(version === 1 ? 'u2' : 'u4', text.length, true),
    Buffer.from(text),
    ...values.map((value) => pack(descr.slice(1), value, descr[0] !== '>')),
  ]);
}
