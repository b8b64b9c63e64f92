/** Whether the stated probabilities and intervals are true of data drawn from the model. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mean } from '../../src-core/numerics/summary.ts';
import { nearestPhase } from '../../src-core/signal/phase.ts';
import { deconvolveHere, simulate } from '../support/deconvolve.ts';
import { bestMatch } from '../support/fista.ts';
import { assertCoverage, sitesOf } from '../support/runs/coverage.ts';

test('blind spike probabilities and intervals are true to the simulated spikes', async (t) => {
  const sites = [];
  // With fewer traces the middle bins hold 50 sites or so, and miss by 0.1 by chance alone.
  for (let seed = 0; seed < 108; seed++) {
    const lambda = [0.03, 0.08, 0.15][seed % 3];
    const snrDb = [12, 18, 25, 15][seed % 4];
    const trace = simulate({ seed, lambda, snrDb, sites: 500, taps: 25, phase: 37 * seed });
    const { estimate } = await deconvolveHere([trace.data]);
    const own = sitesOf(trace, estimate, bestMatch(estimate.reflectivity, trace.reflectivity));
    // The scale is free too, so the truth is brought to the estimate's.
    const scale = mean(own.map((s) => s.mean ** 2)) / mean(own.map((s) => s.mean * s.truth));
    sites.push(...own.map((site) => ({ ...site, truth: scale * site.truth })));
  }

  const bins = Map.groupBy(sites, ({ probability }) => Math.min(9, Math.floor(10 * probability)));
  const errors = [...bins].sort().map(([, bin]) => {
    const [stated, observed] = [(s) => s.probability, (s) => Number(s.truth !== 0)].map((of) =>
      mean(bin.map(of)),
    );
    t.diagnostic(
      `stated ${stated.toFixed(3)}, observed ${observed.toFixed(3)}, ${bin.length} sites`,
    );
    return bin.length < 50 ? 0 : Math.abs(stated - observed);
  });
  assert.ok(Math.max(...errors) < 0.1);
  assertCoverage(t, sites);
});

for (const [name, scenario] of Object.entries({
  sparse: { lambda: 0.08, snrDb: 15 },
  // Phases are drawn from all round, so this one is run blind.
  dense: { lambda: 0.3, snrDb: 13 },
})) {
  test(`on ${name} lines the phase's 90% interval covers the truth nine times in ten`, async (t) => {
    const lines = 30;
    let covered = 0;
    for (let line = 0; line < lines; line++) {
      const phase = nearestPhase(47 * line);
      const traces = [0, 1, 2, 3].map(
        (trace) =>
          simulate({ ...scenario, seed: 10 * line + trace, sites: 200, taps: 41, phase }).data,
      );
      const {
        mean: centre,
        q05,
        q95,
      } = (await deconvolveHere(traces, { phase: name === 'dense' ? 'constant' : 'auto' })).summary
        .parameters.phase_deg;
      const truth = nearestPhase(phase, centre);
      covered += Number(q05 <= truth && truth <= q95);
    }
    t.diagnostic(`covered ${covered} of ${lines}`);
    // A true rate of 0.9 gives fewer than 23 once in 130 times.
    assert.ok(covered >= 23);
  });
}
