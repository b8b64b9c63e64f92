import type { SpikeLaw } from '../algebra/spike-law.ts';
import type { Recipe } from '../recipe.ts';
import { kernelKTupleStep, kernelMarginalKTupleStep, kernelMarginalStep } from './kernel-steps.ts';
import { createMarginalCholeskyStep } from './marginal-cholesky.ts';
import type { SpikeStep } from './spike-step.ts';

export function createSpikeStep(law: SpikeLaw, recipe: Recipe): SpikeStep {
  const { k, extraMoves } = recipe;
  switch (recipe.sampler) {
    // Cheng's step, each (qᵢ, xᵢ) in turn given all the others, is a tuple of one.
    case 'gibbs':
    case 'hybrid':
      return kernelKTupleStep(law, 1);
    case 'ktuple':
      return kernelKTupleStep(law, k);
    case 'marginal':
      return kernelMarginalStep(law, extraMoves);
    case 'marginal-cholesky':
      return createMarginalCholeskyStep(law);
    case 'marginal-ktuple':
      return kernelMarginalKTupleStep(law, k);
  }
}
