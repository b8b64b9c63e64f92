import type { Model } from '../model/model.ts';
import { convolve } from '../numerics/vectors.ts';
import { SpikeConditional } from './algebra/spike-conditional.ts';
import { createConstantPhaseIteration } from './constant-phase/iteration.ts';
import type { Iteration } from './kernel.ts';
import { moveHyperparameters } from './moves/hyperparameters.ts';
import { createPhaseMove } from './moves/phase.ts';
import { moveScale } from './moves/scale.ts';
import { createWaveletMove } from './moves/wavelet.ts';
import type { Recipe } from './recipe.ts';
import { createDenseIteration } from './spectral/iteration.ts';
import { createSpikeStep } from './spikes/create-spike-step.ts';

/** One whole iteration of any sampler. It updates the state in place and remembers nothing. */
export function createIteration(model: Model, recipe: Recipe): Iteration {
  if (recipe.cycles) return createDenseIteration(model, recipe);
  if (model.constantPhase) return createConstantPhaseIteration(model, recipe);
  const { observation } = model;
  const blind = model.fixed.wavelet === undefined;
  const conditional = new SpikeConditional(observation);
  const moveSpikes = createSpikeStep(conditional, recipe);
  const moveWavelet = blind ? createWaveletMove(observation, recipe.maxShift) : null;
  const movePhase =
    blind && recipe.phaseMoveFrequency !== null
      ? createPhaseMove(conditional, recipe.phaseMoveFrequency)
      : null;
  const signal = new Float64Array(observation.data.length);

  return (state, controls, random) => {
    conditional.update(state);
    moveSpikes(state, random);
    const phaseAccepted = movePhase?.(state, controls.phaseStep, random) ?? false;
    moveWavelet?.(state, random);
    if (blind && recipe.scaleMove) moveScale(state, random);
    convolve(state.x, state.wavelet, signal);
    moveHyperparameters(model, state, signal, controls.noiseFloor, random, recipe.overrelaxRate);
    return { signal, phaseAccepted };
  };
}
