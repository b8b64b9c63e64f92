import { waveletDimension, type Model } from '../model/model.ts';
import type { FamilyName } from '../model/wavelet/families.ts';
import { createConstantPhaseIteration } from './constant-phase/iteration.ts';
import { createFreeIteration } from './free/iteration.ts';
import type { Iteration } from './iteration.ts';
import type { Recipe } from './recipe.ts';
import { createSpectralIteration } from './spectral/iteration.ts';
import { createWhitenedIteration } from './whitened/iteration.ts';

const BY_FAMILY: Record<FamilyName, (model: Model, recipe: Recipe) => Iteration> = {
  free: createFreeIteration,
  'constant-phase': createConstantPhaseIteration,
};

/** One whole iteration of any sampler. It updates the state in place and remembers nothing. */
export function createIteration(model: Model, recipe: Recipe): Iteration {
  if (model.whitened)
    return createWhitenedIteration(model, model.whitened, recipe, createIteration);
  checkSitePriors(model, recipe);
  const { engine } = recipe;
  return engine.name === 'spectral'
    ? createSpectralIteration(model, recipe, engine)
    : BY_FAMILY[model.wavelet.family](model, recipe);
}

function checkSitePriors(model: Model, { engine }: Recipe): void {
  const { sites, rate } = model.reflectivity;
  const held = rate.held !== undefined && waveletDimension(model) === 0;
  if (!sites || (held && engine.name === 'banded' && model.wavelet.family === 'free')) return;
  throw new TypeError('Priors by site need λ and the wavelet held, and the banded engine.');
}
