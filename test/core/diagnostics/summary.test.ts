import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  correlation,
  mean,
  quantileOfSorted,
  standardDeviation,
} from '../../../src-core/numerics/summary.ts';
import { assertClose } from '../../support/statistics.ts';

test('the mean and standard deviation survive a large offset', () => {
  const values = [2, 4, 4, 4, 5, 5, 7, 9].map((value) => 1e12 + value);
  assert.equal(mean(values), 1e12 + 5);
  assertClose(standardDeviation(values), Math.sqrt(32 / 7), 1e-15);
});

test('a constant has exactly no spread, and a single value has an unknown one', () => {
  assert.equal(standardDeviation(new Float64Array(1000).fill(0.1)), 0);
  assert.equal(standardDeviation([3]), NaN);
});

test('quantiles interpolate between order statistics', () => {
  const quantiles = [0, 0.25, 0.5, 0.75, 1].map((p) => quantileOfSorted([1, 2, 4, 8], p));
  assert.deepEqual(quantiles, [1, 1.75, 3, 5, 8]);
  assert.equal(quantileOfSorted([7], 0.3), 7);
});

test('correlation ignores offset and scale, and is unknown for a constant', () => {
  assertClose(correlation([1, 2, 3, 4], [110, 130, 120, 140]), 0.8, 1e-15);
  assertClose(correlation([1, 2, 3], [5, 3, 1]), -1, 1e-15);
  assert.equal(correlation([1, 2, 3], [0.1, 0.1, 0.1]), NaN);
});
