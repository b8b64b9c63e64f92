import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  drawBeta,
  drawGamma,
  drawInverseGamma,
  drawInverseGammaAbove,
} from '../../../src-core/numerics/distributions.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import {
  assertFollows,
  assertShare,
  cdfByQuadrature,
  kolmogorovSmirnov,
  sample,
} from '../../support/statistics.ts';
import fromR from '../diagnostics/fixtures/special.json' with { type: 'json' };

const DRAWS = 20_000;

// Each law is tested through its logarithm or log odds, whose density is smooth with one peak.
const logGammaCdf = (shape) => cdfByQuadrature((y) => shape * y - Math.exp(y), -4000, 30);
const logInverseGammaCdf = (shape, scale, floor) =>
  cdfByQuadrature((y) => -shape * y - scale * Math.exp(-y), Math.max(Math.log(floor), -100), 200);

describe('gamma draws follow their law', () => {
  [0.02, 0.5, 0.999, 1, 2.5, 40, 1e6, 1e9].forEach((shape, index) => {
    test(`shape ${shape}`, () => {
      const random = Random.stream(1, index);
      assertFollows(
        sample(DRAWS, () => Math.log(drawGamma(random, shape))),
        logGammaCdf(shape),
      );
    });
  });
});

test('the distribution test rejects a shape that is 3% too large', () => {
  const random = Random.stream(2);
  const draws = sample(DRAWS, () => Math.log(drawGamma(random, 5.15)));
  assert.ok(kolmogorovSmirnov(draws, logGammaCdf(5)) < 1e-6);
});

describe('beta draws follow their law', () => {
  const cases = [
    [1, 1],
    [0.5, 0.5],
    [0.02, 3],
    [7, 0.4],
    [31, 271],
    [1, 1e6],
    [1e6, 1],
    [1e6, 1e6],
  ];
  cases.forEach(([a, b], index) => {
    test(`a = ${a}, b = ${b}`, () => {
      const random = Random.stream(3, index);
      const logOdds = sample(DRAWS, () => drawBeta(random, a, b)).map((x) => Math.log(x / (1 - x)));
      const logDensity = (y) => a * y - (a + b) * Math.log1p(Math.exp(y));
      assertFollows(logOdds, cdfByQuadrature(logDensity, -2000, 200));
    });
  });

  test('shapes so small that both gamma draws underflow', () => {
    const random = Random.stream(4);
    const draws = sample(DRAWS, () => drawBeta(random, 1e-5, 3e-5));
    assert.ok(draws.every((x) => x >= 0 && x <= 1));
    assertShare(draws.filter((x) => x > 0.5).length, DRAWS, 0.25);
  });
});

describe('inverse gamma draws follow their law', () => {
  [
    [0.5, 1e-12],
    [3, 2],
    [1e6, 1e9],
  ].forEach(([shape, scale], index) => {
    test(`shape ${shape}, scale ${scale}`, () => {
      const random = Random.stream(5, index);
      const draws = sample(DRAWS, () => drawInverseGamma(random, shape, scale));
      assertFollows(draws.map(Math.log), logInverseGammaCdf(shape, scale, 0));
    });
  });
});

describe('truncated inverse gamma draws follow their law', () => {
  const cases = {
    'no floor': [4, 2, 0],
    'an irrelevant floor': [151, 150, 1e-9],
    'a floor at the centre': [151, 150, 1],
    'a floor just under half an sd above the centre': [151, 150, 1.034],
    'a floor just over that': [151, 150, 1.037],
    'a tiny shape far below its floor': [0.2, 1e-30, 1],
    'a heavy tail': [0.3, 1, 2],
    'a noise floor on clean data': [161, 1e-3, 0.05],
    'a huge shape, the floor 1 sd below the mean': [1e6, 1e6, 0.999],
    'a huge shape, the floor 10 sds above': [1e6, 1e6, 1.01],
    'a huge shape, the floor 9000 sds above': [1e6, 1e6, 10],
    'a floor 1e40 times the scale': [2, 1e-30, 1e10],
  };
  Object.entries(cases).forEach(([name, [shape, scale, floor]], index) => {
    test(name, () => {
      const random = Random.stream(6, index);
      const draws = sample(DRAWS, () => drawInverseGammaAbove(random, shape, scale, floor));
      assert.ok(
        draws.every((x) => x > floor),
        'no draw is at or below the floor',
      );
      assertFollows(draws.map(Math.log), logInverseGammaCdf(shape, scale, floor));
    });
  });
});

test("truncated draws pass the quantiles that R's qgamma gives as often as they should", () => {
  const random = Random.stream(8);
  for (const { u, floor, shape, value } of fromR.inverseGammaAbove) {
    const draws = sample(4000, () => drawInverseGammaAbove(random, shape, shape, floor));
    const above = draws.filter((draw) => draw > value).length;
    assertShare(above, draws.length, u, `u = ${u}, floor ${floor}, shape ${shape}`);
  }
});

test('the largest uniform does not round to below the floor', () => {
  const largest = { uniform: () => 1 - 2 ** -53 };
  for (let floor = 0.1; floor < 1e20; floor *= 1.7) {
    assert.ok(drawInverseGammaAbove(largest, 1e4, 3, floor) >= floor, `floor ${floor}`);
  }
});

test('parameters that give no law are refused', () => {
  const random = Random.stream(7);
  for (const bad of [0, -1, NaN, Infinity]) {
    assert.throws(() => drawGamma(random, bad), RangeError);
    assert.throws(() => drawBeta(random, 2, bad), RangeError);
    assert.throws(() => drawInverseGamma(random, 2, bad), RangeError);
    assert.throws(() => drawInverseGammaAbove(random, bad, 1, 1), RangeError);
    assert.throws(() => drawInverseGammaAbove(random, 2, bad, 1), RangeError);
  }
});
