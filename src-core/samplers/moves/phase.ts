import type { State } from '../../model/state.ts';
import type { Random } from '../../numerics/random.ts';
import type { SpikeConditional } from '../algebra/spike-conditional.ts';
import { SpikeFactor } from '../algebra/spike-factor.ts';

/** Proposes a rotation whose sd is `step` radians, and says whether it was accepted. */
export type PhaseMove = (state: State, step: number, random: Random) => boolean;

/**
 * Rotates the wavelet's phase at frequency f by θ(1 − f/f₀): its peaks stay on their spikes while its
 * envelope slides. The rotation is orthogonal and −θ undoes it, so the prior and the proposal cancel,
 * and it is accepted on p(z | q, h), with the amplitudes integrated out and then redrawn.
 *
 * `conditional` must be up to date on entry, and is left stale. f₀ is in cycles a sample.
 */
export function createPhaseMove(
  conditional: SpikeConditional,
  dominantFrequency: number,
): PhaseMove {
  const taps = conditional.reach + 1;
  const factor = new SpikeFactor(conditional.sites);
  const rotated = new Float64Array(taps);
  const rotation = createPhaseSlide(taps, dominantFrequency);

  return (state, step, random) => {
    factor.factor(conditional, state.q);
    const before = factor.logEvidence();
    rotation(state.wavelet, step * random.normal(), rotated);
    conditional.update(state, rotated);
    factor.factor(conditional, state.q);
    const accepted = Math.log(random.uniform()) < factor.logEvidence() - before;
    if (accepted) {
      state.wavelet.set(rotated);
      factor.drawAmplitudes(random, state.x);
    }
    return accepted;
  };
}

/** Rotates the wavelet's own DFT, leaving DC and Nyquist, which have no phase, as they are. */
export function createPhaseSlide(
  taps: number,
  dominantFrequency: number,
): (wavelet: Float64Array, angle: number, out: Float64Array) => void {
  const cosines = Float64Array.from({ length: taps }, (_, n) => Math.cos((2 * Math.PI * n) / taps));
  const sines = Float64Array.from({ length: taps }, (_, n) => Math.sin((2 * Math.PI * n) / taps));

  return (wavelet, angle, out) => {
    out.set(wavelet);
    for (let bin = 1; 2 * bin < taps; bin++) {
      let real = 0;
      let imaginary = 0;
      for (let n = 0; n < taps; n++) {
        real += wavelet[n] * cosines[(bin * n) % taps];
        imaginary -= wavelet[n] * sines[(bin * n) % taps];
      }
      const binAngle = angle * (1 - bin / taps / dominantFrequency);
      const cosineChange = Math.cos(binAngle) - 1;
      const sine = Math.sin(binAngle);
      const realChange = ((real * cosineChange - imaginary * sine) * 2) / taps;
      const imaginaryChange = ((real * sine + imaginary * cosineChange) * 2) / taps;
      for (let n = 0; n < taps; n++) {
        out[n] +=
          realChange * cosines[(bin * n) % taps] - imaginaryChange * sines[(bin * n) % taps];
      }
    }
  };
}
