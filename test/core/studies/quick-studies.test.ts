import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findStudy, STUDIES } from '../../../src-core/studies/catalogue.ts';
import { mean } from '../../../src-core/numerics/summary.ts';

function runQuickly(name, seed = 1) {
  const fractions = [];
  let ticks = 0;
  const progress = (fraction) => fractions.push(fraction);
  return {
    ...findStudy(name).run({ seed, quick: true, clock: () => ticks++, progress }),
    fractions,
  };
}

const column = (table, sampler, name) =>
  table.filter((row) => row.sampler === sampler).map((row) => row[name]);

/** What each study must find, even in its quick form. */
const FINDINGS = {
  trap({ table }) {
    const [hybrid, triples] = ['hybrid', 'ktuple K=3'].map((name) => column(table, name, 'fewest'));
    assert.ok(triples.every((count, i) => count !== null && 5 * count < (hybrid[i] ?? Infinity)));
  },
  seeds({ table }) {
    const [hybrid, marginal] = ['hybrid', 'marginal'].map((name) =>
      column(table, name, 'agreement'),
    );
    assert.deepEqual([hybrid.length, marginal.length], [3, 10]);
    assert.ok(mean(marginal) > mean(hybrid));
  },
  convergence({ table, notes }) {
    const order = notes.find((note) => note.startsWith('By median iterations')).split(', ');
    const slowest = order.slice(-2).map((entry) => entry.split(' (')[0]);
    assert.deepEqual(slowest.sort(), ['hybrid', 'ktuple K=2']);
    // Even independent draws would need about as many iterations as the quick cap.
    assert.deepEqual(column(table, 'hybrid', 'median_iterations'), [null]);
    assert.deepEqual(column(table, 'hybrid', 'paper_iterations'), [4600]);
  },
  cost({ table }) {
    // By this clock every timing takes a second, and a longer trace fits fewer iterations in it.
    assertLinear(column(table, 'hybrid', 'exponent')[0]);
  },
  crossover({ table }) {
    for (const row of table) assert.equal(row.converged === 'yes', (row.mean_mpsrf ?? 2) < 1.2);
    assert.deepEqual(column(table, 'marginal', 'converged').slice(-1), ['yes']);
  },
};

function assertLinear(exponent) {
  assert.ok(Math.abs(exponent - 1) < 0.01, `the exponent is ${exponent}`);
}

for (const { name } of STUDIES) {
  test(`the ${name} study gives a table, a plot and its finding`, () => {
    const result = runQuickly(name);
    const { table, svg, notes, fractions } = result;
    for (const row of table) assert.deepEqual(Object.keys(row), Object.keys(table[0]));
    assert.deepEqual(JSON.parse(JSON.stringify(table)), table);
    assert.match(svg, /^<svg .*<\/svg>\n$/s);
    assert.doesNotMatch(svg + notes.join(), /NaN|Infinity|undefined/);
    assert.ok(
      fractions.every((fraction, i) => fraction < 1 && fraction > (fractions[i - 1] ?? -1)),
    );
    FINDINGS[name](result);
  });
}

test('the seed fixes a study', () => {
  const first = runQuickly('seeds');
  assert.deepEqual(runQuickly('seeds'), first);
  assert.notDeepEqual(runQuickly('seeds', 2).table, first.table);
});

test('an unknown study is refused, with the names of the known ones', () => {
  assert.throws(() => findStudy('constructor'), { name: 'InputError', message: /trap, seeds/ });
});
