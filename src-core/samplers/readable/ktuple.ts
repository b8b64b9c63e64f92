import { drawByLogWeight } from '../../numerics/categorical.ts';
import type { SpikeLaw } from '../algebra/spike-law.ts';
import type { SpikeStep } from '../spikes/spike-step.ts';
import { SiteResidual } from './site-residual.ts';
import { SubsetFactors } from './subset-factors.ts';

/**
 * The paper's grouped step: each K adjacent (qᵢ, xᵢ) together, given all the others. The next
 * tuple redraws all but the first of these sites without looking at them, so only that one's
 * amplitude is drawn. A tuple's sites are numbered from the right, to make it the factor's last.
 */
export function createKTupleStep(law: SpikeLaw, k: number): SpikeStep {
  const { sites, rowStart } = law;
  const size = Math.min(k, sites);
  const residual = new SiteResidual(law, size);
  const factors = new SubsetFactors(size);
  const mirrored = { entry: (i: number, j: number) => law.entry(-i, -j) };
  const logWeights = new Float64Array(factors.subsets);
  const values = new Float64Array(size);

  return ({ q, x }, random) => {
    residual.startSweep(x);
    for (let start = 0; start < sites; start++) {
      // No tuple follows the last, so it shrinks until each of its sites is drawn.
      const count = Math.min(size, sites - start);
      const last = start + count - 1;
      // A is Toeplitz away from the data's edges, so there the subsets' factors serve all sweep.
      if (start === 0 || (count === size && rowStart[start - 1] !== rowStart[last])) {
        factors.factor(mirrored, -last, (i) => law.logOdds[-i]);
      }
      for (let i = 0; i < count; i++) values[i] = residual.at(last - i, start, x);
      factors.logWeights(values, 0, logWeights);
      const subset = drawByLogWeight(random, logWeights, 1 << count);
      q[start] = subset >> (count - 1);
      x[start] = q[start] ? factors.drawLastAmplitude(subset, random) : 0;
      if (q[start]) residual.settle(start, x[start]);
    }
  };
}
