import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../../src-core/numerics/random.ts';
import { correlation } from '../../../src-core/numerics/summary.ts';
import { bell, LAYER_WIDTHS, LAYERS } from '../../../src-core/numerics/ziggurat.ts';
import {
  assertClose,
  assertFollows,
  assertShare,
  cdfByQuadrature,
  sample,
} from '../../support/statistics.ts';

const uniformCdf = (u) => u;

/** xoshiro128** in unbounded integers, with none of JavaScript's 32-bit operators. */
function* referenceWords(state) {
  const wrap = (word) => BigInt.asUintN(32, word);
  const rotate = (word, bits) => wrap(word << bits) | (word >> (32n - bits));
  let [a, b, c, d] = state.map((word) => wrap(BigInt(word)));
  for (;;) {
    yield Number(wrap(rotate(wrap(b * 5n), 7n) * 9n));
    [a, b, c, d] = [a ^ b ^ d, a ^ b ^ c, a ^ c ^ wrap(b << 9n), rotate(b ^ d, 11n)];
  }
}

function assertUncorrelated(a, b, label) {
  const z = correlation(a, b) * Math.sqrt(a.length);
  assert.ok(Math.abs(z) < 4.5, `${label}: z = ${z}`);
}

test('the bits are those of xoshiro128**', () => {
  for (const state of [[1, 2, 3, 4], [-1, -1, -1, -1], Random.stream(1).save()]) {
    const random = new Random(state);
    const reference = referenceWords(state);
    for (let i = 0; i < 2000; i++) assert.equal(random.bits() >>> 0, reference.next().value);
  }
});

test('uniform draws are flat and serially uncorrelated', () => {
  const random = Random.stream(2);
  const draws = sample(100_000, () => random.uniform());
  assertFollows(draws, uniformCdf);
  for (const lag of [1, 2, 3]) {
    assertUncorrelated(draws.subarray(lag), draws.subarray(0, -lag), `lag ${lag}`);
  }
});

test('the extreme bit patterns stay inside the open interval and below the count', () => {
  const stuckAt = (word) => Object.assign(Random.stream(3), { bits: () => word });
  assert.ok(stuckAt(0).uniform() > 0);
  assert.ok(stuckAt(-1).uniform() < 1);
  for (const count of [1, 3, 1000, 2 ** 31]) assert.equal(stuckAt(-1).below(count), count - 1);
});

test('below gives each value equally often', () => {
  const random = Random.stream(4);
  const counts = new Array(7).fill(0);
  for (let i = 0; i < 70_000; i++) counts[random.below(7)]++;
  counts.forEach((count, value) => assertShare(count, 70_000, 1 / 7, `value ${value}`));
});

test('normal draws follow their law, out to 3.5 sds', () => {
  const random = Random.stream(5);
  const draws = sample(300_000, () => random.normal());
  const cdf = cdfByQuadrature((z) => (-z * z) / 2, -10, 10);
  assertFollows(draws, cdf);
  assertShare(draws.filter((z) => Math.abs(z) > 3.5).length, draws.length, 2 * cdf(-3.5));
});

test('a seed and a path name one stream, uncorrelated with those of similar names', () => {
  const names = [
    [0],
    [1],
    [2 ** 32],
    [2 ** 32 + 1],
    [1, 0],
    [1, 0, 0],
    [1, 0, 1],
    [1, 1, 0],
    [0, 1],
  ];
  const drawsOf = (name) => {
    const random = Random.stream(...name);
    return sample(5000, () => random.uniform());
  };
  const streams = names.map(drawsOf);
  assert.deepEqual(drawsOf(names[6]), streams[6]);
  streams.forEach((stream, i) => {
    for (let j = 0; j < i; j++) assertUncorrelated(stream, streams[j], `${names[i]} | ${names[j]}`);
  });
});

test('the first draws of consecutive seeds, traces and chains are independent uniforms', () => {
  for (const nameOf of [(k) => [k], (k) => [7, k, 0], (k) => [7, 0, k]]) {
    const firsts = Float64Array.from({ length: 10_000 }, (_, k) =>
      Random.stream(...nameOf(k)).uniform(),
    );
    assertFollows(firsts, uniformCdf);
    assertUncorrelated(firsts.subarray(1), firsts.subarray(0, -1), 'neighbours');
  }
});

test('a saved state, passed through JSON, continues the stream exactly', () => {
  const random = Random.stream(6);
  sample(101, () => random.normal());
  const saved = random.save();
  const expected = sample(100, () => random.normal());
  const restored = new Random(JSON.parse(JSON.stringify(saved)));
  assert.deepEqual(
    sample(100, () => restored.normal()),
    expected,
  );
});

test("the ziggurat's layers have one area, the top one and the one with the tail included", () => {
  const [base, tailStart] = LAYER_WIDTHS;
  const area = base * bell(tailStart);
  const top = LAYER_WIDTHS[LAYERS - 1];
  assertClose(top * (1 - bell(top)), area, 1e-10);
  // Laplace's continued fraction for the tail's area over the curve's height.
  let fraction = tailStart;
  for (let n = 200; n > 0; n--) fraction = tailStart + n / fraction;
  assertClose(bell(tailStart) * (tailStart + 1 / fraction), area, 1e-12);
});
