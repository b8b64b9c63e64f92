import { SiteResidual } from '../algebra/site-residual.ts';
import type { SpikeConditional } from '../algebra/spike-conditional.ts';
import type { SpikeStep } from './spike-step.ts';

/** Cheng's step, used by `gibbs` and `hybrid`: each (qᵢ, xᵢ) in turn, given all the others. */
export function createSingleSiteStep(conditional: SpikeConditional): SpikeStep {
  const { sites, band, rowStart } = conditional;
  const residual = new SiteResidual(conditional, 1);

  return ({ q, x }, random) => {
    residual.startSweep(x);
    for (let site = 0; site < sites; site++) {
      const precision = band[rowStart[site]];
      const root = Math.sqrt(precision);
      const mean = residual.at(site, site, x) / precision;
      // The paper's νᵢ overflows at high SNR; its reciprocal only underflows.
      const oddsAgainst = root * Math.exp(-0.5 * mean * mean * precision - conditional.logOdds);
      q[site] = random.uniform() * (1 + oddsAgainst) < 1 ? 1 : 0;
      x[site] = q[site] ? mean + random.normal() / root : 0;
      if (q[site]) residual.settle(site, x[site]);
    }
  };
}
