import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rankHistograms } from '../../../src-core/diagnostics/rank-histogram.ts';
import { averageRanks } from '../../../src-core/diagnostics/ranks.ts';

const of = (...draws) => Float64Array.from(draws);

test('ties, signed zeros among them, share the average of their pooled ranks', () => {
  const ranks = averageRanks([of(10, 0, 2, -7), of(2, -0, 2, 9)]);
  assert.deepEqual(ranks, [of(8, 2.5, 5, 1), of(5, 2.5, 5, 7)]);
});

test('interleaved chains have flat rank histograms', () => {
  const [first, second] = rankHistograms([of(1, 3, 5, 7, 9, 11), of(12, 10, 8, 6, 4, 2)], 3);
  assert.deepEqual(first, [2, 2, 2]);
  assert.deepEqual(second, [2, 2, 2]);
});

test('chains that never overlap fill opposite ends of the histogram', () => {
  const [low, high] = rankHistograms([of(1, 2, 3, 4), of(50, 60, 70, 80)], 4);
  assert.deepEqual(low, [2, 2, 0, 0]);
  assert.deepEqual(high, [0, 0, 2, 2]);
});

test('a constant falls in the middle bin, and a non-finite chain in none', () => {
  assert.deepEqual(rankHistograms([of(4, 4, 4, 4)], 3), [[0, 4, 0]]);
  assert.deepEqual(rankHistograms([of(1, NaN, 3)], 2), [[0, 0]]);
});
