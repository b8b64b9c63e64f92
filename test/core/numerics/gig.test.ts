import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { drawGig } from '../../../src-core/numerics/gig.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import {
  assertFollows,
  cdfByQuadrature,
  kolmogorovSmirnov,
  sample,
} from '../../support/statistics.ts';

const DRAWS = 20_000;

function logGigCdf(order, alpha, beta) {
  const logDensity = (y) => order * y - (alpha * Math.exp(y) + beta * Math.exp(-y)) / 2;
  return cdfByQuadrature(logDensity, -200, 200);
}

const logDraws = (random, ...parameters) =>
  sample(DRAWS, () => Math.log(drawGig(random, ...parameters)));

describe('GIG draws follow their law', () => {
  const grid = [-1e5, -10.5, -0.5, 0, 1e-3, 1, 4.5, 1e5].flatMap((order) =>
    [1e-12, 0.01, 2, 400, 1e12].map((product) => [order, product / 8, 8]),
  );
  const limits = [
    [-10.5, 0, 3],
    [-0.5, 0, 1e-6],
    [-1e5, 0, 1],
    [2.5, 3, 0],
    [3, 1e-30, 1e30],
  ];
  [...grid, ...limits].forEach((parameters, index) => {
    test(`order, alpha, beta = ${parameters.join(', ')}`, () => {
      assertFollows(logDraws(Random.stream(1, index), ...parameters), logGigCdf(...parameters));
    });
  });
});

test('the distribution test rejects an order that is out by a half', () => {
  const draws = logDraws(Random.stream(2), 5, 30, 20);
  assert.ok(kolmogorovSmirnov(draws, logGigCdf(4.5, 30, 20)) < 1e-6);
});

test('a draw takes few uniforms, whatever the parameters', () => {
  const random = Random.stream(3);
  for (const order of [0, 1e-9, 1e-3, 0.03, 0.3, 1, 3, 30, 1e5]) {
    for (let product = 1e-12; product <= 1e12; product *= 10) {
      let uniforms = 0;
      const counting = {
        uniform() {
          uniforms++;
          return random.uniform();
        },
      };
      sample(200, () => drawGig(counting, order, product, 1));
      // A trial takes at most 3, so this is under two trials in the worst case.
      assert.ok(uniforms / 200 < 6, `${uniforms / 200} at order ${order}, alpha ${product}`);
    }
  }
});

test('parameters that give no law are refused', () => {
  const cases = [
    [0, 0, 1],
    [1, 0, 1],
    [-1, 1, 0],
    [-1, 0, 0],
    [1, -1, 1],
    [NaN, 1, 1],
    [1, 1, Infinity],
  ];
  for (const parameters of cases) {
    assert.throws(() => drawGig(Random.stream(4), ...parameters), RangeError);
  }
});
