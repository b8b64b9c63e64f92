import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  logGamma,
  logGammaLower,
  logGammaUpper,
  normalQuantile,
} from '../../../src-core/numerics/special.ts';
import { assertClose } from '../../support/statistics.ts';
import fromR from '../diagnostics/fixtures/special.json' with { type: 'json' };

test("logGamma equals R's lgamma", () => {
  for (const { x, value } of fromR.logGamma) assertClose(logGamma(x), value, 1e-14, `at ${x}`, 1);
});

test("both log tails of the gamma law equal R's pgamma, far out and at large shapes", () => {
  for (const { shape, x, lower, upper } of fromR.gammaTails) {
    assertClose(logGammaLower(shape, x), lower, 1e-11, `log P(${shape}, ${x})`);
    assertClose(logGammaUpper(shape, x), upper, 1e-11, `log Q(${shape}, ${x})`);
  }
});

test('the tails are 0 and 1 at the ends of the support', () => {
  for (const shape of [0.5, 1e6]) {
    assert.equal(Math.exp(logGammaLower(shape, 0)), 0);
    assert.equal(Math.exp(logGammaUpper(shape, 0)), 1);
    assert.equal(Math.exp(logGammaLower(shape, Infinity)), 1);
    assert.equal(Math.exp(logGammaUpper(shape, Infinity)), 0);
  }
});

test("normalQuantile equals R's qnorm", () => {
  for (const { p, value } of fromR.normalQuantile) {
    assertClose(normalQuantile(p), value, 1e-14, `at ${p}`, 1);
  }
});
