import assert from 'node:assert/strict';
import { test } from 'node:test';
import { autocorrelation } from '../../../src-core/diagnostics/autocorrelation.ts';
import { assertClose } from '../../support/statistics.ts';
import posterior from './fixtures/posterior.json' with { type: 'json' };

test("the autocorrelation equals R's acf, and stops at a short chain's last lag", () => {
  for (const { name, chains, autocorrelation: expected } of posterior.cases) {
    const actual = autocorrelation(Float64Array.from(chains[0]), 8);
    assert.equal(actual.length, expected.length, name);
    expected.forEach((rho, lag) => assertClose(actual[lag], rho, 1e-9, `${name}, lag ${lag}`, 1));
  }
});

test('an empty, constant or non-finite chain has no autocorrelation', () => {
  for (const draws of [[], [0.1, 0.1, 0.1], [1, NaN, 2]]) {
    assert.equal(autocorrelation(Float64Array.from(draws), 2).length, 0);
  }
});
