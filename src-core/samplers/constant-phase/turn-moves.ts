import { MAX_DELAY, type Turn } from '../../model/constant-phase.ts';
import type { State } from '../../model/model.ts';
import type { Random } from '../../numerics/random.ts';
import type { SpikeConditional } from '../algebra/spike-conditional.ts';
import { SpikeFactor } from '../algebra/spike-factor.ts';
import type { TurnedData } from './turned-data.ts';

/** A change of delay alone moves every peak off its spike, so it must be this much smaller. */
const DELAY_STEP_RATIO = 0.3;

/** Says whether the proposal whose sd is `step` radians was accepted. */
export type TurnMove = (state: State, turn: Turn, step: number, random: Random) => boolean;

/**
 * Metropolis steps in angle and delay on p(z | q, s), after which the amplitudes are redrawn. The
 * first changes both so that the peaks stay on their spikes while the envelope slides; the second
 * changes the delay alone. The turn leaves A as it is, so one factor serves every proposal.
 *
 * `data` and `conditional` must be up to date on entry, and `data` is left so.
 */
export function createTurnMove(
  data: TurnedData,
  conditional: SpikeConditional,
  { dominantFrequency, angleHeld }: { dominantFrequency: number; angleHeld: boolean },
): TurnMove {
  const factor = new SpikeFactor(conditional.sites);
  const samplesInARadian = 1 / (2 * Math.PI * dominantFrequency);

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

    const change = step * random.normal();
    const accepted = propose(angleHeld ? 0 : change, change * samplesInARadian);
    if (!angleHeld) propose(0, DELAY_STEP_RATIO * step * random.normal() * samplesInARadian);
    if (stale) evaluate(turn);
    factor.drawAmplitudes(random, state.x);
    return accepted;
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
