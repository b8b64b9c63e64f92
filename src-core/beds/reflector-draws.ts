/** Draws of a gate's reflectors, off the sample grid: a few for each draw of the run. */
import type { Random } from '../numerics/random.ts';
import type { Gate } from './gate.ts';
import { meanSpectrum, type Evidence } from './local-spectrum.ts';
import { scoreOf, type Placement } from './placement.ts';
import { ReflectorLaw } from './reflector-law.ts';

/** Of one reflector: its times in samples of the window, and its amplitudes in the sampler's units. */
export interface ReflectorDraws {
  times: Float64Array;
  amplitudes: Float64Array;
}

/** Metropolis steps in which the times catch up with a new draw of the run, and then between those kept. */
const SETTLING_STEPS = 30;
const STEPS_APART = 10;
const KEPT_A_DRAW = 4;
/** A step is from 1 to this many of a lone reflector's sds, since two that interfere are far less sure. */
const WIDEST_STEP = 20;

export function drawReflectors(
  { spectra, start }: Evidence,
  gate: Gate,
  { times: first, setting }: Placement,
  random: Random,
): ReflectorDraws[] {
  const count = spectra.length * KEPT_A_DRAW;
  const kept = gate.picks.map(() => ({
    times: new Float64Array(count),
    amplitudes: new Float64Array(count),
  }));
  const usual = new ReflectorLaw(meanSpectrum(spectra), setting);
  const likeliest = usual.amplitudes(first);
  const sds = likeliest.map((amplitude) => usual.timeSd(amplitude));
  let [times, proposal] = [Float64Array.from(first), Float64Array.from(first)];

  spectra.forEach((spectrum, draw) => {
    const law = new ReflectorLaw(spectrum, setting);
    // A horizon is a peak or a trough. The lobe next to it is another bed, however well it fits.
    const keepsPolarity = (at: Float64Array): boolean =>
      law.amplitudes(at).every((amplitude, i) => i >= kept.length || amplitude * likeliest[i] > 0);
    let score = keepsPolarity(times) ? scoreOf(law, times, gate) : -Infinity;
    for (let sample = 0; sample < KEPT_A_DRAW; sample++) {
      for (let step = sample === 0 ? SETTLING_STEPS : STEPS_APART; step > 0; step--) {
        const size = random.normal() * WIDEST_STEP ** random.uniform();
        for (let i = 0; i < times.length; i++) {
          const direction = times.length === 1 ? 1 : random.below(3) - 1;
          proposal[i] = times[i] + direction * size * Math.min(sds[i], gate.reach / 8);
        }
        const proposed = scoreOf(law, proposal, gate);
        if (Math.log(random.uniform()) < proposed - score && keepsPolarity(proposal)) {
          [times, proposal, score] = [proposal, times, proposed];
        }
      }
      const amplitudes = law.drawAmplitudes(times, random);
      kept.forEach((reflector, i) => {
        reflector.times[draw * KEPT_A_DRAW + sample] = start + times[i];
        reflector.amplitudes[draw * KEPT_A_DRAW + sample] = amplitudes[i];
      });
    }
  });
  return kept;
}
