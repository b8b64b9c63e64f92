import type { State } from '../../model/model.ts';
import { observe, type Observation } from '../../model/observation.ts';
import { MAX_DELAY, type Turn } from '../../model/wavelet/rotation.ts';
import type { Random } from '../../numerics/random.ts';
import { SpikeConditional } from '../algebra/spike-conditional.ts';
import { SpikeFactor } from '../algebra/spike-factor.ts';
import { TurnedData } from './rotated-data.ts';

/** A state as one segment sees it: its own sites, sharing the whole state's memory, and its turn. */
export type SegmentState = State & { turn: Turn };

/** A stretch of the data that has a delay of its own, with the algebra of its spikes. */
export class Segment {
  readonly start: number;
  readonly end: number;
  readonly data: TurnedData;
  readonly conditional: SpikeConditional;
  readonly factor: SpikeFactor;

  /** The samples from `start` up to `end` are turned back into the same stretch of `unturned`. */
  constructor(whole: Observation, unturned: Observation, start: number, end: number) {
    const own = observe(new Float64Array(end - start), whole.taps, 'zero');
    own.data = unturned.data.subarray(start, end);
    this.start = start;
    this.end = end;
    this.data = new TurnedData(
      whole.data.subarray(start, end),
      whole.weight.subarray(start, end),
      own.data,
    );
    this.conditional = new SpikeConditional(own);
    this.factor = new SpikeFactor(own.sites);
  }

  view(state: State, turn: Turn): SegmentState {
    const end = this.start + this.conditional.sites;
    return {
      ...state,
      turn,
      q: state.q.subarray(this.start, end),
      x: state.x.subarray(this.start, end),
    };
  }

  /** Draws the unobserved samples, and sets up the spikes' law on the data turned back. */
  prepare(state: SegmentState, random: Random): void {
    this.data.complete(state, state.turn, random);
    this.data.turnBack(state.turn);
    this.conditional.update(state);
  }

  /** log p(z | q, s) under another turn, up to a constant. The turn leaves A, and so the factor, as is. */
  logEvidenceAt(state: State, turn: Turn): number {
    this.data.turnBack(turn);
    this.conditional.updateProjection(state);
    this.factor.project(this.conditional);
    return 0.5 * this.factor.explainedEnergy();
  }
}

/**
 * Trades one sample of the wavelet's delay for a shift of all the spikes, which leaves the signal
 * as it is. Without it the delay's bounds would fence the angle in. A spike may not fall off.
 */
export function tradeDelayForShift(
  { q, x, turn }: Pick<SegmentState, 'q' | 'x' | 'turn'>,
  random: Random,
): void {
  const shift = random.uniform() < 0.5 ? -1 : 1;
  const last = q.length - 1;
  if (Math.abs(turn.delay - shift) > MAX_DELAY || q[shift > 0 ? last : 0]) return;
  turn.delay -= shift;
  for (const values of [q, x]) {
    values.copyWithin(Math.max(0, shift), Math.max(0, -shift));
    values[shift > 0 ? 0 : last] = 0;
  }
}
