import { test } from 'node:test';
import { deconvolveHere, known, simulate } from '../../support/deconvolve.ts';
import { assertCoverage, sitesOf } from '../../support/runs/coverage.ts';

test("with a known wavelet, a spike's 90% interval holds it nine times in ten", async (t) => {
  const sites = [];
  for (let seed = 0; seed < 4; seed++) {
    const trace = simulate({ seed, sites: 2500, snrDb: 25 });
    const settings = { wavelet: known(trace.wavelet), chains: 2, iterations: 300 };
    sites.push(...sitesOf(trace, (await deconvolveHere([trace.data], settings)).estimate));
  }
  assertCoverage(t, sites);
});
