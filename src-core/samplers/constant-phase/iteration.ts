import { symmetricBasis } from '../../model/constant-phase.ts';
import { waveletDimension, type Model } from '../../model/model.ts';
import { SpikeConditional } from '../algebra/spike-conditional.ts';
import { WaveletConditional } from '../algebra/wavelet-conditional.ts';
import type { Iteration } from '../iteration.ts';
import { moveHyperparameters } from '../moves/hyperparameters.ts';
import { moveScale } from '../moves/scale.ts';
import type { Recipe } from '../recipe.ts';
import { createSpikeStep } from '../spikes/create-spike-step.ts';
import { createTurnMove, tradeDelayForShift } from './turn-moves.ts';
import { TurnedData } from './turned-data.ts';

/** An iteration for a constant-phase wavelet: the usual steps, on the data turned back. */
export function createConstantPhaseIteration(model: Model, recipe: Recipe): Iteration {
  const { observation, fixed } = model;
  const data = new TurnedData(observation);
  const conditional = new SpikeConditional(data.unturned);
  const moveSpikes = createSpikeStep(conditional, recipe);
  const moveTurn = createTurnMove(data, conditional, fixed.angle !== undefined);
  const symmetric = new WaveletConditional(data.unturned, symmetricBasis(observation.taps));
  const signal = new Float64Array(observation.data.length);

  return (state, controls, random) => {
    const { turn } = state;
    if (!turn) throw new TypeError('The state of a constant-phase model needs a turn.');
    data.complete(state, turn, random);
    data.turnBack(turn);
    conditional.update(state);
    moveSpikes(state, random);
    let phaseAccepted = false;
    if (!fixed.wavelet) {
      phaseAccepted = moveTurn(state, turn, controls.phaseStep, random);
      symmetric.update(state, state.x);
      symmetric.draw(random, state.wavelet);
      tradeDelayForShift(state, turn, random);
      if (recipe.scaleMove) moveScale(state, random, waveletDimension(model));
    }
    // The unobserved samples are integrated out from here on, and drawn again before any use.
    data.signal(state, turn, signal);
    moveHyperparameters(model, state, signal, controls.noiseFloor, random, recipe.overrelaxRate);
    return { signal, phaseAccepted };
  };
}
