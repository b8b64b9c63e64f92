import { MAX_DELAY, type Turn } from '../../model/constant-phase.ts';
import type { State } from '../../model/model.ts';
import type { Random } from '../../numerics/random.ts';
import { laggedProduct } from '../../numerics/vectors.ts';
import type { SpikeConditional } from '../algebra/spike-conditional.ts';
import { SpikeFactor } from '../algebra/spike-factor.ts';
import type { TurnedData } from './turned-data.ts';

const SLIDES = 3;
/** A change of delay alone moves every peak off its spike, so it must be this much smaller. */
const DELAY_STEP_RATIO = 0.4;
const FREQUENCIES = 32;

/** Says whether its first proposal, whose sd is `step` radians, was accepted. */
export type TurnMove = (state: State, turn: Turn, step: number, random: Random) => boolean;

/**
 * Metropolis steps in angle and delay on p(z | q, s), after which the amplitudes are redrawn. Most
 * change both, so that the peaks stay on their spikes while the envelope slides; one changes the
 * delay alone. The turn leaves A as it is, so one factor serves every proposal.
 *
 * `data` and `conditional` must be up to date on entry, and `data` is left so.
 */
export function createTurnMove(
  data: TurnedData,
  conditional: SpikeConditional,
  angleHeld: boolean,
): TurnMove {
  const factor = new SpikeFactor(conditional.sites);
  const delayForARadian = createSlideRatio(conditional.reach + 1);

  return (state, turn, step, random) => {
    factor.factor(conditional, state.q);
    let energy = factor.explainedEnergy();
    let stale = false;
    const evaluate = (candidate: Turn): number => {
      data.turnBack(candidate);
      conditional.updateProjection(state);
      factor.project(conditional);
      return factor.explainedEnergy();
    };
    const propose = (angleChange: number, delayChange: number): boolean => {
      const candidate = { angle: turn.angle + angleChange, delay: turn.delay + delayChange };
      if (Math.abs(candidate.delay) > MAX_DELAY) return false;
      const candidateEnergy = evaluate(candidate);
      stale = !(Math.log(random.uniform()) < 0.5 * (candidateEnergy - energy));
      if (stale) return false;
      energy = candidateEnergy;
      Object.assign(turn, candidate);
      return true;
    };

    // The ratio depends on s alone, which these steps leave as it is, so they stay symmetric.
    const ratio = delayForARadian(state.wavelet);
    const slide = (change: number): boolean => propose(angleHeld ? 0 : change, change * ratio);
    const accepted = slide(step * random.normal());
    if (!angleHeld) {
      for (let again = 1; again < SLIDES; again++) slide(step * random.normal());
      propose(0, DELAY_STEP_RATIO * step * random.normal() * ratio);
    }
    if (stale) evaluate(turn);
    factor.drawAmplitudes(random, state.x);
    return accepted;
  };
}

/**
 * The delay that best hides a turn of one radian: it minimises Σ w(ω)(1 − ω·delay)². The amplitudes
 * absorb part of any change where the wavelet is strong, so the weight lies between the amplitude
 * spectrum and the power spectrum.
 */
function createSlideRatio(taps: number): (symmetric: Float64Array) => number {
  const frequencies = Array.from(
    { length: FREQUENCIES },
    (_, i) => (Math.PI * (i + 0.5)) / FREQUENCIES,
  );
  const cosines = frequencies.map((frequency) =>
    Float64Array.from({ length: taps }, (_, tap) => Math.cos(frequency * (tap - (taps - 1) / 2))),
  );
  return (symmetric) => {
    let [first, second] = [0, 0];
    frequencies.forEach((frequency, i) => {
      const weight = Math.abs(laggedProduct(symmetric, cosines[i], 0)) ** 1.25;
      first += weight * frequency;
      second += weight * frequency * frequency;
    });
    return first / second;
  };
}

/**
 * Trades one sample of the wavelet's delay for a shift of all the spikes, which leaves the signal
 * as it is. Without it the delay's bounds would fence the angle in. A spike may not fall off.
 */
export function tradeDelayForShift({ q, x }: State, turn: Turn, random: Random): void {
  const shift = random.uniform() < 0.5 ? -1 : 1;
  const last = q.length - 1;
  if (Math.abs(turn.delay - shift) > MAX_DELAY || q[shift > 0 ? last : 0]) return;
  turn.delay -= shift;
  for (const values of [q, x]) {
    values.copyWithin(Math.max(0, shift), Math.max(0, -shift));
    values[shift > 0 ? 0 : last] = 0;
  }
}
