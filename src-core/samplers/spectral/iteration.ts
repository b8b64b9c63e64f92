import { holdsDenseArena, takeDenseArena } from '../../kernels/dense.ts';
import { waveletDimension, type Model } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import type { Rotation } from '../../model/wavelet/rotation.ts';
import { tradeDelayForShift } from '../constant-phase/segment.ts';
import type { Iteration } from '../iteration.ts';
import { drawHyperparameters, drawRate } from '../moves/hyperparameters.ts';
import { drawScale } from '../moves/scale.ts';
import type { Recipe, SpectralEngine } from '../recipe.ts';
import { createRateStep } from './rate-walk.ts';
import { createRotationMove } from './rotation-move.ts';
import { createWaveletMove } from './wavelet-move.ts';
import { Workspace } from './workspace.ts';

const NO_ROTATION: Rotation = { angle: 0, delay: 0 };

/**
 * An iteration of several cycles in single precision, for a wavelet that is known or of constant
 * phase. Iterations share one arena, and lay it out again when another has used it.
 */
export function createSpectralIteration(
  model: Model,
  recipe: Recipe,
  engine: SpectralEngine,
): Iteration {
  let laidOut: Iteration;
  const iterate: Iteration = (state, controls, random) => {
    if (!holdsDenseArena(iterate)) {
      const k = recipe.sampler === 'ktuple' ? recipe.k : 1;
      laidOut = cyclesIn(new Workspace(takeDenseArena(iterate), model, k), model, engine);
    }
    return laidOut(state, controls, random);
  };
  return iterate;
}

function cyclesIn(space: Workspace, model: Model, engine: SpectralEngine): Iteration {
  const { cycles, sweeps, walksRate } = engine;
  const { observation, wavelet, reflectivity } = model;
  const freeTaps = waveletDimension(model);
  const blind = freeTaps > 0;
  const moveRotation = createRotationMove(space, wavelet.heldAngle !== undefined);
  const moveWavelet = blind ? createWaveletMove(space, observation.taps) : null;
  const stepRate = walksRate && blind ? createRateStep(space, model) : null;
  const signal = new Float64Array(observation.data.length);

  return (state, { noiseFloor }, random) => {
    const rotations = rotationsOf(state);
    if (blind) {
      space.pieces.forEach(({ start, end }, i) => {
        const [q, x] = [state.q, state.x].map((all) =>
          all.subarray(start, end - observation.taps + 1),
        ) as [Uint8Array, Float64Array];
        tradeDelayForShift({ q, x, rotation: rotations[i] }, random);
      });
    }
    space.load(state, rotations, random);
    let phaseAccepted = false;
    // λ keeps its heading until a step is refused, which takes it further than a random walk would.
    let heading = stepRate && random.uniform() < 0.5 ? -1 : 1;
    for (let cycle = 0; cycle < cycles; cycle++) {
      space.drawMissingSamples(state);
      if (stepRate && !stepRate(state, heading, random)) heading = -heading;
      space.sweep.prepare(state);
      for (let sweep = 1; sweep <= sweeps; sweep++) {
        space.drawSpikes(state);
        if (blind) phaseAccepted = moveRotation(rotations, state.noiseVariance, random);
        if (sweep < sweeps && reflectivity.rate.held === undefined) {
          drawRate(model, state, space.countSpikes(), random, true);
        }
      }
      moveWavelet?.(state, random);
      // The missing samples are integrated out from here on, and drawn again before any use.
      space.makeSignal();
      const tallies = space.tally(state.offset);
      if (blind) {
        const scale = drawScale(state, tallies, freeTaps, random);
        space.rescale(state, scale);
        tallies.energy *= scale * scale;
      }
      drawHyperparameters(model, state, tallies, noiseFloor, random, true);
    }
    space.store(state, signal);
    return { signal, phaseAccepted };
  };
}

function rotationsOf({ rotation = NO_ROTATION, laterRotations = [] }: State): Rotation[] {
  return [rotation, ...laterRotations];
}
