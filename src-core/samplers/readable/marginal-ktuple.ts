import { drawByLogWeight } from '../../numerics/categorical.ts';
import type { SpikeLaw } from '../algebra/spike-law.ts';
import type { SpikeStep } from '../spikes/spike-step.ts';
import { SubsetFactors } from './subset-factors.ts';
import { createWindowSweep, type WindowMove } from './window-sweep.ts';

/** What the paper's conclusion proposes: each K adjacent qᵢ together, amplitudes integrated out. */
export function createMarginalKTupleStep(law: SpikeLaw, k: number): SpikeStep {
  // A window at either end of the trace may be narrower than K.
  const factorsBySize = Array.from({ length: k + 1 }, (_, size) => new SubsetFactors(size));
  const logWeights = new Float64Array(1 << k);

  const move: WindowMove = (window, random) => {
    const factors = factorsBySize[Math.min(k, window.width)];
    for (let start = 0; start + factors.size <= window.width; start++) {
      factors.factor(window, start, (site) => window.logOdds[site]);
      factors.logWeights(window.residual, start, logWeights);
      const flips = drawByLogWeight(random, logWeights, factors.subsets);
      for (let i = 0; i < factors.size; i++) if (flips & (1 << i)) window.flip(start + i);
    }
  };
  return createWindowSweep(law, move, true);
}
