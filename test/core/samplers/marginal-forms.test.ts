import assert from 'node:assert/strict';
import { test } from 'node:test';
import { InverseFactor } from '../../../src-core/samplers/algebra/inverse-factor.ts';
import { logPosterior } from '../../support/dense.ts';
import {
  describeRankOneUpdates,
  describeSameFlips,
} from '../../support/samplers/marginal-checks.ts';
import { spikeProblem } from '../../support/samplers/problems.ts';
import { assertClose } from '../../support/statistics.ts';

describeSameFlips(200);
describeRankOneUpdates(4000);

test("τ and φ give the dense B's odds at 60 dB, while F is emptied and filled again", () => {
  const problem = spikeProblem({ sites: 24, taps: 6, boundary: 'zero', snrDb: 60, share: 1 });
  const { conditional, state } = problem;
  const factor = new InverseFactor(conditional);
  factor.factor(state.q);
  for (let change = 0; change < 48; change++) {
    const site = (7 * change) % 24;
    const place = factor.sites.indexOf(site);
    const { tau, phi } = place < 0 ? factor.examineEmpty(site) : factor.examineSpike(place);
    const gain =
      (phi ** 2 / tau - Math.log(Math.abs(tau))) / 2 + Math.sign(tau) * conditional.logOdds[0];
    const before = logPosterior(problem, state.q);
    state.q[site] ^= 1;
    assertClose(
      gain,
      logPosterior(problem, state.q) - before,
      1e-7,
      `change ${change}`,
      1 - before,
    );
    if (place < 0) factor.add(site);
    else factor.remove(place);
  }
  assert.equal(factor.sites.length, 24);
});
