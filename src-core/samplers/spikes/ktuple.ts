import { drawByLogWeight } from '../../numerics/categorical.ts';
import { SiteResidual } from '../algebra/site-residual.ts';
import type { SpikeConditional } from '../algebra/spike-conditional.ts';
import { SubsetFactors } from '../algebra/subset-factors.ts';
import type { SpikeStep } from './spike-step.ts';

/** The paper's grouped step: each K adjacent (qᵢ, xᵢ) together, given all the others. */
export function createKTupleStep(conditional: SpikeConditional, k: number): SpikeStep {
  const { sites, rowStart } = conditional;
  const size = Math.min(k, sites);
  const residual = new SiteResidual(conditional);
  const factors = new SubsetFactors(size);
  const logWeights = new Float64Array(factors.subsets);
  const emptyResidual = new Float64Array(size);
  const amplitudes = new Float64Array(size);

  return ({ q, x }, random) => {
    residual.reset(x);
    for (let start = 0; start + size <= sites; start++) {
      // A is Toeplitz away from the data's edges, so there the subsets' factors serve all sweep.
      if (start === 0 || rowStart[start - 1] !== rowStart[start + size - 1]) {
        factors.factor(conditional, start, conditional.logOdds);
      }
      for (let i = 0; i < size; i++) emptyResidual[i] = residual.values[start + i];
      for (let site = start; site < start + size; site++) {
        if (!q[site]) continue;
        for (let i = 0; i < size; i++) {
          emptyResidual[i] += conditional.entry(start + i, site) * x[site];
        }
      }
      factors.logWeights(emptyResidual, 0, logWeights);
      const subset = drawByLogWeight(random, logWeights, factors.subsets);
      factors.drawAmplitudes(subset, random, amplitudes);
      for (let i = 0; i < size; i++) {
        const site = start + i;
        if (amplitudes[i] !== x[site]) residual.subtract(site, amplitudes[i] - x[site], start + 1);
        q[site] = (subset >> i) & 1;
        x[site] = amplitudes[i];
      }
    }
  };
}
