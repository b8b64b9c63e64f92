import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawBeta } from '../../../src-core/numerics/distributions.ts';
import { overrelaxBeta } from '../../../src-core/numerics/overrelaxation.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { correlation } from '../../../src-core/numerics/summary.ts';
import { assertFollows, cdfByQuadrature, sample } from '../../support/statistics.ts';

for (const [a, b] of [
  [1, 1],
  [1, 300],
  [4, 2],
  [31, 271],
  [1e5, 2e5],
]) {
  test(`overrelaxed steps keep Be(${a}, ${b}), and cross it`, () => {
    const random = Random.stream(1, a, b);
    const step = (value) => overrelaxBeta(random, value, a, b);
    const logOdds = (values) => values.map((x) => Math.log(x / (1 - x)));
    const before = sample(40_000, () => drawBeta(random, a, b));
    const after = before.map(step);
    const cdf = cdfByQuadrature((y) => a * y - (a + b) * Math.log1p(Math.exp(y)), -200, 200);
    assertFollows(logOdds(after), cdf);
    assertFollows(logOdds(after.map(step).map(step).map(step)), cdf);
    // A fresh draw gives 0 ± 0.005. For a Gaussian, all but the tails take a step of −0.85.
    assert.ok(correlation(before, after) < (a > 1000 ? -0.75 : -0.1));
  });
}

test('a value far in the tail comes to the bulk in one step, and does not overshoot', () => {
  const random = Random.stream(2);
  const draws = sample(1000, () => overrelaxBeta(random, 0.1, 500, 500));
  assert.ok(draws.every((draw) => Math.abs(draw - 0.5) < 0.08));
});
