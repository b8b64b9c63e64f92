import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { essBulk, essMean, essTail, mcseMean } from '../../../src-core/diagnostics/ess.ts';
import { rhat, rhatBasic } from '../../../src-core/diagnostics/rhat.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { assertClose, sample } from '../../support/statistics.ts';
import posterior from './fixtures/posterior.json' with { type: 'json' };

const diagnostics = { rhat, rhatBasic, essBulk, essTail, essMean, mcseMean };
const toChains = (lists) => lists.map((list) => Float64Array.from(list));
const constant = (value) => new Float64Array(50).fill(value);
const varied = [3, 1, 4, 1, 5, 9, 2, 6, 5];

describe(`R-hat and ESS equal those of ${posterior.source}`, () => {
  for (const expected of posterior.cases) {
    test(expected.name, () => {
      const chains = toChains(expected.chains);
      for (const [name, diagnostic] of Object.entries(diagnostics)) {
        assertClose(diagnostic(chains), expected[name], 1e-9, name);
      }
      assert.deepEqual(chains, toChains(expected.chains), 'the draws are left as they were');
    });
  }
});

describe('every diagnostic is null', () => {
  const cases = {
    'with no chains': [],
    'with no draws': [[], []],
    'with one draw a chain': [[1], [2]],
    'with three draws a chain': [varied.slice(0, 3), varied.slice(3, 6)],
    'for a constant': [constant(0.1), constant(0.1)],
    'when only the draw that splitting drops differs': [[0, 0, 0, 0, 1, 0, 0, 0, 0]],
    'with a NaN, even in the draw that splitting drops': [varied, varied.with(4, NaN)],
    'with an infinite draw': [varied, varied.with(0, Infinity)],
  };
  for (const [condition, lists] of Object.entries(cases)) {
    test(condition, () => {
      for (const [name, diagnostic] of Object.entries(diagnostics)) {
        assert.equal(diagnostic(toChains(lists)), null, name);
      }
    });
  }
});

test('chains stuck at different values have an infinite R-hat and about one draw each', () => {
  for (const values of [
    [0, 1],
    [0.1, 0.1, 0.1, 0.7],
  ]) {
    const chains = values.map(constant);
    assert.equal(rhat(chains), Infinity);
    assert.equal(rhatBasic(chains), Infinity);
    assert.ok(essBulk(chains) < 2 * values.length);
  }
});

test('a binary quantity that is 1 in exactly half of the draws still has an R-hat', () => {
  const chains = toChains([
    [0, 1, 1, 1, 0, 1, 0, 1],
    [0, 0, 1, 0, 1, 0, 0, 1],
  ]);
  // Normal scores of two values are a linear map of them, which R-hat ignores.
  assertClose(rhat(chains), rhatBasic(chains), 1e-12);
});

test('the units of the draws do not matter', () => {
  const chains = toChains(posterior.cases[1].chains);
  const tiny = chains.map((chain) => chain.map((draw) => draw * 2 ** -100));
  for (const diagnostic of [rhat, rhatBasic, essBulk, essTail, essMean]) {
    assertClose(diagnostic(tiny), diagnostic(chains), 1e-12, diagnostic.name);
  }
});

test('a long AR(1) series has the effective size of theory, S (1 − φ) / (1 + φ)', () => {
  const random = Random.stream(1);
  let state = 0;
  const chains = [0, 1, 2, 3].map(() =>
    sample(20_000, () => (state = 0.5 * state + random.normal())),
  );
  assertClose(essMean(chains), 80_000 / 3, 0.08);
});

test('chains of different lengths are refused', () => {
  assert.throws(() => rhat(toChains([varied, varied.slice(1)])), /of one length/);
});
