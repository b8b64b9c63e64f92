import type { State } from '../../model/state.ts';
import type { Random } from '../../numerics/random.ts';

export type Spikes = Pick<State, 'q' | 'x'>;

/**
 * Step 1 of an iteration, the only one in which the paper's samplers differ. It updates the spikes
 * in place and leaves invariant the `SpikeLaw` that it was made for, as that stands now.
 */
export type SpikeStep = (spikes: Spikes, random: Random) => void;
