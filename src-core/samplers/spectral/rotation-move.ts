import { MAX_DELAY, type Rotation } from '../../model/wavelet/rotation.ts';
import type { Random } from '../../numerics/random.ts';
import { FRESH, OVERSHOOT } from './overrelaxation.ts';
import type { Workspace } from './workspace.ts';

/** Keeps a step under a radian or a sample where the data says little. */
const LEAST_PRECISION = 16;
const TURN = 2 * Math.PI;

/** Says whether the rotations have changed. */
export type RotationMove = (
  rotations: Rotation[],
  noiseVariance: number,
  random: Random,
) => boolean;

/**
 * The Gaussian with the likelihood's slope and curvature at one point. Its coordinates are
 * independent: each delay alone, and last a slide, which changes the angle and moves each delay by
 * the ratio that best hides it.
 */
interface LocalLaw {
  ratios: Float64Array;
  precisions: Float64Array;
  slopes: Float64Array;
}

/**
 * A Metropolis–Hastings step in the angle and every delay at once, given the spikes. Their law is
 * nearly Gaussian, and the proposal overrelaxes about its centre.
 */
export function createRotationMove(space: Workspace, angleHeld: boolean): RotationMove {
  const { arena, fft, pieces, totals } = space;
  const slide = pieces.length;
  const free = angleHeld ? slide : slide + 1;
  const [here, there] = [0, 1].map(() => ({
    ratios: new Float64Array(slide + 1),
    precisions: new Float64Array(slide + 1),
    slopes: new Float64Array(slide + 1),
  }));
  /** Of each delay, and last of the angle. */
  const steps = new Float64Array(slide + 1);

  /** Finds the law a step away, and gives the rise in log likelihood. */
  function lookAhead({ ratios, precisions, slopes }: LocalLaw, noiseVariance: number): number {
    const { frequencies, half } = fft;
    // By Parseval's theorem, this makes a sum over bins into a log likelihood.
    const unit = 2 / (fft.length * noiseVariance);
    const angle = steps[slide] / TURN;
    let rise = 0;
    precisions[slide] = slopes[slide] = 0;
    for (let i = 0; i < slide; i++) {
      const { unrotated, signal } = pieces[i];
      arena.kernels.tryRotation(unrotated, signal, frequencies, half, angle, steps[i], totals);
      rise += unit * space.total(0);
      const shared = unit * TURN * space.total(4);
      precisions[i] = Math.max(LEAST_PRECISION, unit * TURN * TURN * space.total(5));
      ratios[i] = shared / precisions[i];
      precisions[slide] += unit * space.total(3) - ratios[i] * shared;
      slopes[i] = -unit * TURN * space.total(2);
      slopes[slide] += unit * space.total(1) + ratios[i] * slopes[i];
    }
    precisions[slide] = Math.max(LEAST_PRECISION, precisions[slide]);
    return rise;
  }

  /** The log density, up to a constant, of proposing the step forwards (1) or backwards (−1). */
  function logProposal({ ratios, precisions, slopes }: LocalLaw, direction: number): number {
    let total = 0;
    for (let i = 0; i < free; i++) {
      const step = direction * (steps[i] - ratios[i] * steps[slide]);
      const miss = step - ((1 - OVERSHOOT) * slopes[i]) / precisions[i];
      total += Math.log(precisions[i]) - precisions[i] * (miss / FRESH) ** 2;
    }
    return total / 2;
  }

  return (rotations, noiseVariance, random) => {
    for (const { spikes, signal } of pieces) {
      arena.kernels.multiply(spikes, space.wavelet, signal, fft.half, false);
    }
    steps.fill(0);
    lookAhead(here, noiseVariance);
    const { ratios, precisions, slopes } = here;
    for (let i = free - 1; i >= 0; i--) {
      const drift = ((1 - OVERSHOOT) * slopes[i]) / precisions[i] + ratios[i] * steps[slide];
      steps[i] = drift + (FRESH * random.normal()) / Math.sqrt(precisions[i]);
    }
    if (rotations.some(({ delay }, i) => Math.abs(delay + steps[i]) > MAX_DELAY)) return false;

    const rise = lookAhead(there, noiseVariance);
    const logRatio = rise + logProposal(there, -1) - logProposal(here, 1);
    if (!(Math.log(random.uniform()) < logRatio)) return false;
    for (let i = 0; i < slide; i++) {
      rotations[i].angle += steps[slide];
      rotations[i].delay += steps[i];
      space.setRotation(pieces[i], rotations[i]);
      space.rotateBack(pieces[i]);
    }
    return true;
  };
}
