import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawByLogWeight } from '../../../src-core/numerics/categorical.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { assertShare, sample } from '../../support/statistics.ts';

const drawWith = (uniform, logWeights, count = logWeights.length) =>
  drawByLogWeight({ uniform: () => uniform }, Float64Array.from(logWeights), count);

/** The generator's least and greatest uniforms. */
const EXTREMES = [2 ** -53, 1 - 2 ** -53];

test('draws follow the weights, even where their exponentials overflow or vanish', () => {
  const probabilities = [0.5, 0.001, 0.3, 0.199];
  for (const shift of [0, 1e6, -1e6]) {
    const random = Random.stream(1);
    const logWeights = probabilities.map((probability) => Math.log(probability) + shift);
    const draws = sample(50_000, () => drawWith(random.uniform(), logWeights));
    probabilities.forEach((probability, index) =>
      assertShare(draws.filter((draw) => draw === index).length, draws.length, probability),
    );
  }
});

test('an index of no weight is never drawn, even at either end', () => {
  const logWeights = [-Infinity, 0, -Infinity, 0, -Infinity];
  assert.deepEqual(
    EXTREMES.map((uniform) => drawWith(uniform, logWeights)),
    [1, 3],
  );
});

test('weights past the count are ignored', () => {
  assert.deepEqual(
    EXTREMES.map((uniform) => drawWith(uniform, [0, 0, 1000], 2)),
    [0, 1],
  );
});
