import { observe, type Observation } from '../../model/observation.ts';
import type { State } from '../../model/state.ts';
import { MAX_DELAY, type Rotation } from '../../model/wavelet/rotation.ts';
import type { Random } from '../../numerics/random.ts';
import { SpikeConditional } from '../algebra/spike-conditional.ts';
import { SpikeFactor } from '../algebra/spike-factor.ts';
import { RotatedData } from './rotated-data.ts';

/** A state as one segment sees it: its own sites, sharing the whole state's memory, and its rotation. */
export type SegmentState = State & { rotation: Rotation };

/** A stretch of the data that has a delay of its own, with the algebra of its spikes. */
export class Segment {
  readonly start: number;
  readonly end: number;
  readonly data: RotatedData;
  readonly conditional: SpikeConditional;
  readonly factor: SpikeFactor;

  /** The samples from `start` up to `end` are rotated back into the same stretch of `unrotated`. */
  constructor(whole: Observation, unrotated: Observation, start: number, end: number) {
    const own = observe(new Float64Array(end - start), whole.taps, 'zero');
    own.data = unrotated.data.subarray(start, end);
    this.start = start;
    this.end = end;
    this.data = new RotatedData(
      whole.data.subarray(start, end),
      whole.weight.subarray(start, end),
      own.data,
    );
    this.conditional = new SpikeConditional(own);
    this.factor = new SpikeFactor(own.sites);
  }

  view(state: State, rotation: Rotation): SegmentState {
    const end = this.start + this.conditional.sites;
    return {
      ...state,
      rotation,
      q: state.q.subarray(this.start, end),
      x: state.x.subarray(this.start, end),
    };
  }

  /** Draws the unobserved samples, and sets up the spikes' law on the data rotated back. */
  prepare(state: SegmentState, random: Random): void {
    this.data.complete(state, state.rotation, random);
    this.data.rotateBack(state.rotation);
    this.conditional.update(state);
  }

  /** log p(z | q, s) under another rotation, up to a constant. The rotation leaves A, and so the factor, as is. */
  logEvidenceAt(state: State, rotation: Rotation): number {
    this.data.rotateBack(rotation);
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
  { q, x, rotation }: Pick<SegmentState, 'q' | 'x' | 'rotation'>,
  random: Random,
): void {
  const shift = random.uniform() < 0.5 ? -1 : 1;
  const last = q.length - 1;
  if (Math.abs(rotation.delay - shift) > MAX_DELAY || q[shift > 0 ? last : 0]) return;
  rotation.delay -= shift;
  for (const values of [q, x]) {
    values.copyWithin(Math.max(0, shift), Math.max(0, -shift));
    values[shift > 0 ? 0 : last] = 0;
  }
}
