import type { SpikeConditional } from '../algebra/spike-conditional.ts';
import type { Recipe } from '../recipe.ts';
import { kernelKTupleStep, kernelMarginalKTupleStep, kernelMarginalStep } from './kernel-steps.ts';
import { createKTupleStep } from './ktuple.ts';
import { createMarginalCholeskyStep } from './marginal-cholesky.ts';
import { createMarginalKTupleStep } from './marginal-ktuple.ts';
import { createMarginalStep } from './marginal.ts';
import type { SpikeStep } from './spike-step.ts';

export function createSpikeStep(conditional: SpikeConditional, recipe: Recipe): SpikeStep {
  const { plain, k, extraMoves } = recipe;
  const tupleStep = plain ? createKTupleStep : kernelKTupleStep;
  switch (recipe.sampler) {
    // Cheng's step, each (qᵢ, xᵢ) in turn given all the others, is a tuple of one.
    case 'gibbs':
    case 'hybrid':
      return tupleStep(conditional, 1);
    case 'ktuple':
      return tupleStep(conditional, k);
    case 'marginal':
      return (plain ? createMarginalStep : kernelMarginalStep)(conditional, extraMoves);
    case 'marginal-cholesky':
      return createMarginalCholeskyStep(conditional);
    case 'marginal-ktuple':
      return (plain ? createMarginalKTupleStep : kernelMarginalKTupleStep)(conditional, k);
  }
}
