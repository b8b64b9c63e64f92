import { InverseFactor } from '../algebra/inverse-factor.ts';
import type { SpikeLaw } from '../algebra/spike-law.ts';
import type { SpikeStep } from './spike-step.ts';

/** The marginal step in the paper's own form, at O(L²) a site. `marginal` is the same chain. */
export function createMarginalCholeskyStep(law: SpikeLaw): SpikeStep {
  const factor = new InverseFactor(law);

  return ({ q, x }, random) => {
    factor.factor(q);
    for (let site = 0; site < q.length; site++) {
      const place = q[site] ? factor.sites.indexOf(site) : -1;
      const { tau, phi } = q[site] ? factor.examineSpike(place) : factor.examineEmpty(site);
      const delta = q[site] ? -1 : 1;
      // f(1 − qᵢ) − f(qᵢ), where f is −2 log p(qᵢ | the rest).
      const change = Math.log(delta * tau) - (phi * phi) / tau - 2 * delta * law.logOdds[site];
      if (random.uniform() * (1 + Math.exp(change / 2)) < 1) {
        if (q[site]) factor.remove(place);
        else factor.add(site);
        q[site] += delta;
      }
    }
    factor.drawAmplitudes(random, x);
  };
}
