import { MAX_DELAY, type Turn } from '../../model/constant-phase.ts';
import type { Random } from '../../numerics/random.ts';
import { FRESH, OVERSHOOT } from './overrelaxation.ts';
import type { Workspace } from './workspace.ts';

/** Added to each precision, so that a step stays under a radian or a sample where data says little. */
const RIDGE = 16;
const TURN = 2 * Math.PI;

/** Says whether the turns have changed. */
export type TurnMove = (turns: Turn[], noiseVariance: number, random: Random) => boolean;

/**
 * A Metropolis–Hastings step in the angle and every delay at once, given the spikes. Their law is
 * nearly Gaussian, with the Fisher information for its precision, and the proposal overrelaxes about
 * its centre. The coordinates are independent under that law: a slide, which changes the angle and
 * moves each delay by the ratio that best hides it, and each delay alone. The Fisher information
 * does not depend on the turn, so the way back has the same coordinates.
 */
export function createTurnMove(space: Workspace, angleHeld: boolean): TurnMove {
  const { arena, circle, pieces, totals } = space;
  const slide = pieces.length;
  const ratios = new Float64Array(slide);
  const [precisions, slopes, slopesAfter, steps] = [0, 1, 2, 3].map(
    () => new Float64Array(slide + 1),
  );
  const delayStep = (i: number): number => steps[i] + ratios[i] * steps[slide];

  function tryTurn(i: number, angle: number, delay: number): void {
    const { unturned, signal } = pieces[i];
    const { frequencies, half } = circle;
    arena.kernels.tryTurn(unturned, signal, frequencies, half, angle / TURN, delay, totals);
  }

  function readSlopes(i: number, unit: number, out: Float64Array): void {
    out[i] = -unit * TURN * space.total(2);
    out[slide] += unit * space.total(1) + ratios[i] * out[i];
  }

  /** A step's log density, up to a constant, from a point with this slope. */
  function logProposal(step: number, slope: number, precision: number): number {
    return (-0.5 * precision * (step - ((1 - OVERSHOOT) * slope) / precision) ** 2) / FRESH ** 2;
  }

  return (turns, noiseVariance, random) => {
    // By Parseval's theorem, this makes a sum over bins into a log likelihood.
    const unit = 2 / (circle.length * noiseVariance);
    precisions[slide] = RIDGE;
    slopes[slide] = slopesAfter[slide] = steps[slide] = 0;
    for (let i = 0; i < slide; i++) {
      arena.kernels.multiply(pieces[i].spikes, space.wavelet, pieces[i].signal, circle.half, false);
      tryTurn(i, 0, 0);
      const shared = unit * TURN * space.total(4);
      precisions[i] = unit * TURN * TURN * space.total(5) + RIDGE;
      ratios[i] = shared / precisions[i];
      precisions[slide] += Math.max(0, unit * space.total(3) - ratios[i] * shared);
      readSlopes(i, unit, slopes);
    }
    const free = angleHeld ? slide : slide + 1;
    for (let i = 0; i < free; i++) {
      const drift = ((1 - OVERSHOOT) * slopes[i]) / precisions[i];
      steps[i] = drift + (FRESH * random.normal()) / Math.sqrt(precisions[i]);
    }

    let gain = 0;
    for (let i = 0; i < slide; i++) {
      if (Math.abs(turns[i].delay + delayStep(i)) > MAX_DELAY) return false;
      tryTurn(i, steps[slide], delayStep(i));
      gain += unit * space.total(0);
      readSlopes(i, unit, slopesAfter);
    }
    for (let i = 0; i < free; i++) {
      gain += logProposal(-steps[i], slopesAfter[i], precisions[i]);
      gain -= logProposal(steps[i], slopes[i], precisions[i]);
    }
    if (!(Math.log(random.uniform()) < gain)) return false;
    for (let i = 0; i < slide; i++) {
      turns[i].angle += steps[slide];
      turns[i].delay += delayStep(i);
      space.setTurn(pieces[i], turns[i]);
      space.turnBack(pieces[i]);
    }
    return true;
  };
}
