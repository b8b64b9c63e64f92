import assert from 'node:assert/strict';
import { mean } from '../../../src-core/numerics/summary.ts';

/** Each site's truth, times `sign`, beside what an estimate `lag` samples late says of it. */
export function sitesOf(trace, estimate, { lag = 0, sign = 1 } = {}) {
  return [...trace.x].flatMap((x, site) => {
    const n = site + trace.wavelet.origin + lag;
    if (n < 0 || n >= trace.data.length) return [];
    return {
      truth: sign * x,
      probability: estimate.spikeProbability[n],
      mean: estimate.reflectivity[n],
      low: estimate.reflectivityQ05[n],
      high: estimate.reflectivityQ95[n],
    };
  });
}

const coverage = (sites) =>
  mean(sites.map(({ low, truth, high }) => Number(low <= truth && truth <= high)));

/**
 * Most sites are empty, so even [0, 0] covers nine in ten of them all. At a site that is surely a
 * spike the posterior is continuous, and its interval must cover 90%, no more and no less. Choosing
 * sites by the posterior, and not by the truth, keeps that rate exact.
 */
function check(sites) {
  const spikes = sites.filter(({ probability }) => probability >= 0.99);
  const [all, sure] = [sites, spikes].map(coverage);
  const said =
    `90% intervals cover ${all.toFixed(3)} of all sites, ` +
    `and ${sure.toFixed(3)} of the ${spikes.length} sure spikes`;
  // With 400 spikes, 0.05 is over three standard errors.
  return { said, holds: spikes.length >= 400 && all >= 0.9 && Math.abs(sure - 0.9) < 0.05 };
}

const widened = (factor) => (site) => ({
  low: site.mean + factor * (site.low - site.mean),
  high: site.mean + factor * (site.high - site.mean),
});

const PLANTED = {
  'that are [0, 0]': () => ({ low: 0, high: 0 }),
  'a third too narrow': widened(2 / 3),
  'half as wide again': widened(1.5),
};

/** The intervals cover as they should, and the same check refuses wrong ones. */
export function assertCoverage(context, sites) {
  const { said, holds } = check(sites);
  context.diagnostic(said);
  assert.ok(holds, said);
  for (const [name, fault] of Object.entries(PLANTED)) {
    const planted = check(sites.map((site) => ({ ...site, ...fault(site) })));
    assert.ok(!planted.holds, `Intervals ${name} pass: ${planted.said}`);
  }
}
