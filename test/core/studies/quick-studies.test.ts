import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findStudy, STUDIES } from '../../../src-core/studies/catalogue.ts';
import { mean } from '../../../src-core/numerics/summary.ts';
import { StudyChains } from '../../../src-core/studies/study-chain.ts';
import { assertClose } from '../../support/statistics.ts';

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
    // This clock is blind to work, so the figures are tested below, on one that is not.
    assert.ok(table.every(({ ms_at_100, ms_at_300 }) => ms_at_100 > 0 && ms_at_300 > 0));
  },
  crossover({ table }) {
    for (const row of table) assert.equal(row.converged === 'yes', (row.mean_mpsrf ?? 2) < 1.2);
    assert.deepEqual(column(table, 'marginal', 'converged').slice(-1), ['yes']);
  },
};

for (const { name } of STUDIES) {
  const pace = name === 'crossover' ? ' (slow)' : '';
  test(`the ${name} study gives a table, a plot and its finding${pace}`, () => {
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

for (const power of [0.5, 1, 2]) {
  test(`the cost study measures an iteration that takes M^${power} microseconds`, (t) => {
    let [seconds, length] = [0, 0];
    const started = new WeakSet();
    t.mock.method(StudyChains.prototype, 'advance', function (iterations) {
      // A chain's first iteration also waits for the compiler, which must not count.
      seconds += 1e-6 * iterations * length ** power + (started.has(this) ? 0 : 1);
      started.add(this);
    });
    const progress = (_, job) => (length = Number(/M = (\d+)/.exec(job)[1]));
    const context = { seed: 1, quick: true, clock: () => seconds, progress };
    const { table } = findStudy('cost').run(context);
    assert.equal(table.length, 7);
    for (const row of table) {
      assert.equal(row.exponent, power);
      for (const sites of [100, 300]) {
        assertClose(row[`ms_at_${sites}`] / (1e-3 * sites ** power), 1, 0.005);
      }
    }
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
