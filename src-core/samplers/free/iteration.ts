import { waveletDimension, type Model } from '../../model/model.ts';
import { convolve } from '../../numerics/vectors.ts';
import { SpikeConditional } from '../algebra/spike-conditional.ts';
import type { Iteration } from '../iteration.ts';
import { moveHyperparameters } from '../moves/hyperparameters.ts';
import { createPhaseMove } from '../moves/phase.ts';
import { moveScale } from '../moves/scale.ts';
import { createWaveletMove } from '../moves/wavelet.ts';
import type { Recipe } from '../recipe.ts';
import { createSpikeStep } from '../spikes/create-spike-step.ts';

/** The paper's iteration: the spikes, a wavelet of any shape, and the hyperparameters. */
export function createFreeIteration(model: Model, recipe: Recipe): Iteration {
  const { observation } = model;
  const blind = waveletDimension(model) > 0;
  const conditional = new SpikeConditional(observation, model.reflectivity.sites);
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
