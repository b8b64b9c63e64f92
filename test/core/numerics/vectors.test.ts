import assert from 'node:assert/strict';
import { test } from 'node:test';
import { correlate } from '../../../src-core/kernels/products.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import {
  convolve,
  indexOfPeak,
  laggedProduct,
  norm,
  paddedSlice,
  scaleInPlace,
  squaredNorm,
  sum,
} from '../../../src-core/numerics/vectors.ts';
import { dot } from '../../support/dense.ts';
import { assertVectorClose } from '../../support/samplers/assertions.ts';
import { assertClose, sample } from '../../support/statistics.ts';

/** `correlate` works eight outputs at a time, so these leave every remainder. */
const SIZES = [1, 2, 3, 4, 5, 6, 7, 8, 41].flatMap((sites) =>
  [1, 2, 5, 21].map((taps) => [sites, taps]),
);

test('convolve is the sum in the model, and overwrites its output', () => {
  const random = Random.stream(1);
  for (const [sites, taps] of SIZES) {
    const x = sample(sites, () => (random.uniform() < 0.5 ? 0 : random.normal()));
    const h = sample(taps, () => random.normal());
    const dirty = new Float64Array(sites + taps - 1).fill(NaN);
    const expected = dirty.map((_, n) =>
      h.reduce((total, tap, k) => total + tap * (x[n - k] ?? 0), 0),
    );
    assertVectorClose(convolve(x, h), expected, 1e-14);
    assertVectorClose(convolve(x, h, dirty), expected, 1e-14);
  }
});

test('correlate is the adjoint of convolve: ⟨Hx, z⟩ = ⟨x, Hᵀz⟩', () => {
  const random = Random.stream(2);
  for (const [sites, taps] of SIZES) {
    const [x, h, z] = [sites, taps, sites + taps - 1].map((size) =>
      sample(size, () => random.normal()),
    );
    const adjoint = new Float64Array(sites).fill(NaN);
    correlate(z, h, 1, adjoint);
    assertClose(
      dot(x, adjoint),
      dot(convolve(x, h), z),
      1e-13,
      `⟨x, Hᵀz⟩ at ${sites} × ${taps}`,
      1,
    );
  }
});

test('laggedProduct sums over the overlap alone', () => {
  const products = [-3, -2, -1, 0, 1, 2].map((lag) => laggedProduct([1, 2, 3], [10, 100], lag));
  assert.deepEqual(products, [0, 30, 320, 210, 100, 0]);
});

test('paddedSlice has zeros beyond either end', () => {
  assert.deepEqual([...paddedSlice([1, 2, 3], -2, 6)], [0, 0, 1, 2, 3, 0]);
  assert.deepEqual([...paddedSlice([1, 2, 3], 1, 1)], [2]);
  assert.deepEqual([...paddedSlice([1, 2, 3], 5, 2)], [0, 0]);
  assert.deepEqual([...paddedSlice([1, 2, 3], -5, 2)], [0, 0]);
});

test('norm neither overflows nor underflows', () => {
  for (const unit of [1e-200, 1, 1e200]) assertClose(norm([3 * unit, -4 * unit]), 5 * unit, 1e-15);
  assert.equal(norm([0, 0]), 0);
  assert.equal(norm([]), 0);
});

test('sums, the peak and scaling', () => {
  const values = Float64Array.of(1, -4, 4, 2);
  assert.equal(sum(values), 3);
  assert.equal(squaredNorm(values), 37);
  assert.equal(indexOfPeak(values), 1);
  scaleInPlace(values, -0.5);
  assert.deepEqual([...values], [-0.5, 2, -2, -1]);
});
