import { waveletDimension, type Model } from '../../model/model.ts';
import { observe } from '../../model/observation.ts';
import { symmetricBasis } from '../../model/wavelet/rotation.ts';
import { WaveletConditional } from '../algebra/wavelet-conditional.ts';
import type { Iteration } from '../iteration.ts';
import { moveHyperparameters } from '../moves/hyperparameters.ts';
import { moveScale } from '../moves/scale.ts';
import type { Recipe } from '../recipe.ts';
import { createSpikeStep } from '../spikes/create-spike-step.ts';
import { createRotationMove } from './rotation-move.ts';
import { Segment, tradeDelayForShift } from './segment.ts';

/** An iteration for a constant-phase wavelet: the usual steps, on the data rotated back. */
export function createConstantPhaseIteration(model: Model, recipe: Recipe): Iteration {
  const { observation } = model;
  const { heldAngle, cuts = [] } = model.wavelet;
  const freeValues = waveletDimension(model);
  const { length } = observation.data;
  const unrotated = observe(new Float64Array(length), observation.taps, 'zero');
  const segments = [0, ...cuts].map(
    (start, i) => new Segment(observation, unrotated, start, cuts[i] ?? length),
  );
  const spikeSteps = segments.map(({ conditional }) => createSpikeStep(conditional, recipe));
  const moveRotation = createRotationMove(segments, heldAngle !== undefined);
  const symmetric = new WaveletConditional(unrotated, symmetricBasis(observation.taps));
  const signal = new Float64Array(length);

  return (state, controls, random) => {
    if (!state.rotation)
      throw new TypeError('The state of a constant-phase model needs a rotation.');
    const rotations = [state.rotation, ...(state.laterRotations ?? [])];
    const views = segments.map((segment, i) => segment.view(state, rotations[i]));
    segments.forEach((segment, i) => {
      segment.prepare(views[i], random);
      spikeSteps[i](views[i], random);
    });
    let phaseAccepted = false;
    if (freeValues > 0) {
      phaseAccepted = moveRotation(views, controls.phaseStep, random);
      symmetric.update(state, state.x);
      symmetric.draw(random, state.wavelet);
      for (const view of views) tradeDelayForShift(view, random);
      if (recipe.scaleMove) moveScale(state, random, freeValues);
    }
    // The unobserved samples are integrated out from here on, and drawn again before any use.
    segments.forEach(({ data, start, end }, i) =>
      data.signal(views[i], rotations[i], signal.subarray(start, end)),
    );
    moveHyperparameters(model, state, signal, controls.noiseFloor, random, recipe.overrelaxRate);
    return { signal, phaseAccepted };
  };
}
