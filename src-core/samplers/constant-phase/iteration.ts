import { waveletDimension, type Model } from '../../model/model.ts';
import { observe } from '../../model/observation.ts';
import { symmetricBasis } from '../../model/wavelet/rotation.ts';
import { WaveletConditional } from '../algebra/wavelet-conditional.ts';
import type { Iteration } from '../kernel.ts';
import { moveHyperparameters } from '../moves/hyperparameters.ts';
import { moveScale } from '../moves/scale.ts';
import type { Recipe } from '../recipe.ts';
import { createSpikeStep } from '../spikes/create-spike-step.ts';
import { createTurnMove } from './rotation-move.ts';
import { Segment, tradeDelayForShift } from './segment.ts';

/** An iteration for a constant-phase wavelet: the usual steps, on the data turned back. */
export function createConstantPhaseIteration(model: Model, recipe: Recipe): Iteration {
  const { observation, fixed, cuts = [] } = model;
  const { length } = observation.data;
  const unturned = observe(new Float64Array(length), observation.taps, 'zero');
  const segments = [0, ...cuts].map(
    (start, i) => new Segment(observation, unturned, start, cuts[i] ?? length),
  );
  const spikeSteps = segments.map(({ conditional }) => createSpikeStep(conditional, recipe));
  const moveTurn = createTurnMove(segments, fixed.angle !== undefined);
  const symmetric = new WaveletConditional(unturned, symmetricBasis(observation.taps));
  const signal = new Float64Array(length);

  return (state, controls, random) => {
    if (!state.turn) throw new TypeError('The state of a constant-phase model needs a turn.');
    const turns = [state.turn, ...(state.laterTurns ?? [])];
    const views = segments.map((segment, i) => segment.view(state, turns[i]));
    segments.forEach((segment, i) => {
      segment.prepare(views[i], random);
      spikeSteps[i](views[i], random);
    });
    let phaseAccepted = false;
    if (!fixed.wavelet) {
      phaseAccepted = moveTurn(views, controls.phaseStep, random);
      symmetric.update(state, state.x);
      symmetric.draw(random, state.wavelet);
      for (const view of views) tradeDelayForShift(view, random);
      if (recipe.scaleMove) moveScale(state, random, waveletDimension(model));
    }
    // The unobserved samples are integrated out from here on, and drawn again before any use.
    segments.forEach(({ data, start, end }, i) =>
      data.signal(views[i], turns[i], signal.subarray(start, end)),
    );
    moveHyperparameters(model, state, signal, controls.noiseFloor, random, recipe.overrelaxRate);
    return { signal, phaseAccepted };
  };
}
