import { holdsDenseArena, takeDenseArena } from '../../kernels/dense.ts';
import { waveletDimension, type Model, type State } from '../../model/model.ts';
import type { Turn } from '../../model/wavelet/rotation.ts';
import { tradeDelayForShift } from '../constant-phase/segment.ts';
import type { Iteration } from '../kernel.ts';
import { drawHyperparameters, drawRate } from '../moves/hyperparameters.ts';
import { drawScale } from '../moves/scale.ts';
import type { Recipe } from '../recipe.ts';
import { createTurnMove } from './rotation-move.ts';
import { createWaveletMove } from './wavelet-move.ts';
import { Workspace } from './workspace.ts';

const NO_TURN: Turn = { angle: 0, delay: 0 };

/**
 * An iteration of several cycles in single precision, for a wavelet that is known or of constant
 * phase. Iterations share one arena, and lay it out again when another has used it.
 */
export function createDenseIteration(model: Model, recipe: Recipe): Iteration {
  let laidOut: Iteration;
  const iterate: Iteration = (state, controls, random) => {
    if (!holdsDenseArena(iterate)) {
      const k = recipe.sampler === 'ktuple' ? recipe.k : 1;
      laidOut = cyclesIn(new Workspace(takeDenseArena(iterate), model, k), model, recipe);
    }
    return laidOut(state, controls, random);
  };
  return iterate;
}

function cyclesIn(space: Workspace, model: Model, { cycles = 1, sweeps = 1 }: Recipe): Iteration {
  const { observation, fixed } = model;
  const blind = fixed.wavelet === undefined;
  const moveTurn = createTurnMove(space, fixed.angle !== undefined);
  const moveWavelet = blind ? createWaveletMove(space, observation.taps) : null;
  const freeTaps = waveletDimension(model);
  const signal = new Float64Array(observation.data.length);

  return (state, { noiseFloor }, random) => {
    const turns = turnsOf(state);
    if (blind) {
      space.pieces.forEach(({ start, end }, i) => {
        const [q, x] = [state.q, state.x].map((all) =>
          all.subarray(start, end - observation.taps + 1),
        ) as [Uint8Array, Float64Array];
        tradeDelayForShift({ q, x, turn: turns[i] }, random);
      });
    }
    space.load(state, turns, random);
    let phaseAccepted = false;
    for (let cycle = 0; cycle < cycles; cycle++) {
      space.drawMissingSamples(state);
      space.sweep.prepare(state);
      for (let sweep = 1; sweep <= sweeps; sweep++) {
        space.drawSpikes(state);
        if (blind) phaseAccepted = moveTurn(turns, state.noiseVariance, random);
        if (sweep < sweeps && fixed.rate === undefined) {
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

function turnsOf({ turn = NO_TURN, laterTurns = [] }: State): Turn[] {
  return [turn, ...laterTurns];
}
