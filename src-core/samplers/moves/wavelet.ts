import type { Observation } from '../../model/observation.ts';
import type { State } from '../../model/state.ts';
import type { Random } from '../../numerics/random.ts';
import { WaveletConditional } from '../algebra/wavelet-conditional.ts';

/**
 * Step 2: draws the wavelet. Half the time it first proposes to shift all the spikes, circularly,
 * by up to `maxShift` sites, and accepts with the wavelet integrated out (Labat and Idier).
 */
export function createWaveletMove(
  observation: Observation,
  maxShift: number,
): (state: State, random: Random) => void {
  const current = new WaveletConditional(observation);
  const shifted = new WaveletConditional(observation);
  const shiftedX = new Float64Array(observation.sites);
  const shiftedQ = new Uint8Array(observation.sites);

  return (state, random) => {
    let conditional = current;
    current.update(state, state.x);
    if (maxShift > 0 && random.uniform() < 0.5) {
      const shift = (1 + random.below(maxShift)) * (random.uniform() < 0.5 ? -1 : 1);
      shiftCircularly(state.x, shift, shiftedX);
      shifted.update(state, shiftedX);
      if (Math.log(random.uniform()) < shifted.logEvidence() - current.logEvidence()) {
        shiftCircularly(state.q, shift, shiftedQ);
        state.q.set(shiftedQ);
        state.x.set(shiftedX);
        conditional = shifted;
      }
    }
    conditional.draw(random, state.wavelet);
  };
}

function shiftCircularly<T extends Float64Array | Uint8Array>(
  values: T,
  shift: number,
  out: T,
): void {
  const { length } = values;
  const split = length - (((shift % length) + length) % length);
  out.set(values.subarray(split));
  out.set(values.subarray(0, split), length - split);
}
