import type { SpikeConditional } from '../algebra/spike-conditional.ts';
import type { Recipe } from '../recipe.ts';
import { createKTupleStep } from './ktuple.ts';
import { createMarginalCholeskyStep } from './marginal-cholesky.ts';
import { createMarginalKTupleStep } from './marginal-ktuple.ts';
import { createMarginalStep } from './marginal.ts';
import { createSingleSiteStep } from './single-site.ts';
import type { SpikeStep } from './spike-step.ts';

export function createSpikeStep(conditional: SpikeConditional, recipe: Recipe): SpikeStep {
  switch (recipe.sampler) {
    case 'gibbs':
    case 'hybrid':
      return createSingleSiteStep(conditional);
    case 'ktuple':
      return createKTupleStep(conditional, recipe.k);
    case 'marginal':
      return createMarginalStep(conditional, recipe.extraMoves);
    case 'marginal-cholesky':
      return createMarginalCholeskyStep(conditional);
    case 'marginal-ktuple':
      return createMarginalKTupleStep(conditional, recipe.k);
  }
}
