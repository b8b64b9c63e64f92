import assert from 'node:assert/strict';
import { test } from 'node:test';
import { siteRhat, siteVariances } from '../../../src-core/diagnostics/site-rhat.ts';
import { judgeTrace } from '../../../src-core/diagnostics/trace-verdict.ts';
import { judge, THRESHOLDS, verdictText } from '../../../src-core/diagnostics/verdict.ts';
import { Random } from '../../../src-core/numerics/random.ts';

const SITES = 300;
const describeSite = (site) => `site ${site}`;
const mixed = { label: 'the noise', rhat: 1.01, essBulk: 500, essTail: 400 };

/** Independent draws of a spike at every tenth site, and of one more at `extra`. */
function chainWith(extra, seed) {
  const random = Random.stream(seed);
  const sites = Int32Array.from({ length: 30 }, (_, k) => 10 * k)
    .with(0, extra)
    .sort();
  const amplitudes = () => Float32Array.from(sites, () => 1 + 0.1 * random.normal());
  return Array.from({ length: 100 }, () => ({ sites, amplitudes: amplitudes() }));
}

const agreeing = [1, 2, 3, 4].map((seed) => chainWith(155, seed));
const stuck = agreeing.with(3, chainWith(156, 4));

function verdictOn(changes, chains = agreeing) {
  const evidence = {
    chains: 4,
    drawsPerChain: 100,
    quantities: [mixed],
    thresholds: THRESHOLDS,
    siteRhat: siteRhat(chains, 0, SITES),
    describeSite,
  };
  return verdictText(judge({ ...evidence, ...changes }, 200));
}

test('chains that agree have converged', () => {
  assert.match(verdictOn({}), /^Converged\. The 4 chains agree, with R-hat at most 1\.01/);
});

test('one chain stuck on another support is enough to fail, and its place is named', () => {
  assert.match(verdictOn({}, stuck), /^Not converged\..*spike at site 155.*Try 800 iterations/);
});

for (const [name, changes, message] of [
  ['a high R-hat', { quantities: [{ ...mixed, rhat: 1.3 }] }, /disagree on the noise \(R-hat 1.30/],
  ['a missing R-hat', { quantities: [{ ...mixed, rhat: null }] }, /they are stuck/],
  ['few effective draws', { quantities: [{ ...mixed, essBulk: 40 }] }, /only 40 effective/],
  ['thin tails', { quantities: [{ ...mixed, essTail: 9 }] }, /tails of the noise/],
  ['many slow sites', { siteRhat: new Float64Array(SITES).fill(1.1, 0, 30) }, /30 of 300 samples/],
  ['one chain', { chains: 1 }, /One chain cannot show/],
  ['ten draws', { drawsPerChain: 10 }, /10 draws a chain cannot show/],
]) {
  test(`${name} is not converged, and the verdict says why`, () => {
    assert.match(verdictOn(changes), /^Not converged\. /);
    assert.match(verdictOn(changes), message);
  });
}

test("a line's trace is judged by its pooled R-hat, which one stuck spike fails", () => {
  const verdictOf = (chains) =>
    judgeTrace(siteVariances(chains, 'amplitude', 0, SITES), 4, describeSite);
  assert.equal(verdictOf(agreeing).converged, true);
  assert.equal(verdictOf(stuck).converged, false);
});
