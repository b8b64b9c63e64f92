/** Frames are spelt out bit by bit. The field tests read files that other programs wrote. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeSteim } from '../../../src-core/formats/miniseed/steim.ts';

/** Level, code, the word's own top bits, and the number and width of its differences. */
const PACKINGS = [
  [1, '01', '', 4, 8],
  [1, '10', '', 2, 16],
  [1, '11', '', 1, 32],
  [2, '01', '', 4, 8],
  [2, '10', '01', 1, 30],
  [2, '10', '10', 2, 15],
  [2, '10', '11', 3, 10],
  [2, '11', '00', 5, 6],
  [2, '11', '01', 6, 5],
  [2, '11', '1000', 7, 4],
];

const binary = (value, bits) => BigInt.asUintN(bits, BigInt(value)).toString(2).padStart(bits, '0');

function bytesOf(digits, little) {
  const bytes = digits.match(/.{8}/g).map((byte) => parseInt(byte, 2));
  return little ? bytes.reverse() : bytes;
}

/** Two full frames, whose differences run through the extremes of their width. */
function framesOf([, code, prefix, each, bits], little) {
  const cycle = [2 ** (bits - 1) - 1, -(2 ** (bits - 1)), 3, -1, -1];
  const differences = Array.from({ length: 28 * each }, (_, n) => cycle[n % cycle.length]);
  let sample = -7 - differences[0];
  const samples = differences.map((difference) => (sample += difference) | 0);
  const words = Array.from({ length: 28 }, (_, word) => {
    const fields = differences.slice(word * each, (word + 1) * each).map((d) => binary(d, bits));
    return (prefix ? [prefix + fields.join('')] : fields).flatMap((one) => bytesOf(one, little));
  });
  const bytes = [
    bytesOf(`000000${code.repeat(13)}`, little),
    ...[samples[0], samples.at(-1)].map((value) => bytesOf(binary(value, 32), little)),
    ...words.slice(0, 13),
    bytesOf(`00${code.repeat(15)}`, little),
    ...words.slice(13),
  ];
  return { data: Uint8Array.from(bytes.flat()), samples: Int32Array.from(samples) };
}

for (const packing of PACKINGS) {
  const [level, , , each, bits] = packing;
  test(`Steim ${level}, ${each} differences of ${bits} bits a word, in both byte orders`, () => {
    for (const little of [false, true]) {
      const { data, samples } = framesOf(packing, little);
      const decode = (count) => decodeSteim(data, level, count, little);
      assert.deepEqual(decode(samples.length), { samples, verified: true });
      assert.deepEqual(decode(samples.length - 1), {
        samples: samples.slice(0, -1),
        verified: false,
      });
      assert.equal(decode(samples.length + 1), undefined);
    }
  });
}

test('a forbidden packing, a part of a frame and an impossible count are damage', () => {
  for (const packing of [
    [2, '10', '00', 1, 30],
    [2, '11', '11', 1, 30],
  ]) {
    assert.equal(decodeSteim(framesOf(packing, false).data, 2, 1, false), undefined);
  }
  const { data } = framesOf(PACKINGS[0], false);
  assert.equal(decodeSteim(data.subarray(0, 63), 1, 1, false), undefined);
  assert.equal(decodeSteim(data, 1, 2 ** 32 - 1, false), undefined);
});
