import { MAX_DELAY, type Rotation } from '../../model/wavelet/rotation.ts';
import type { Random } from '../../numerics/random.ts';
import { laggedProduct } from '../../numerics/vectors.ts';
import type { Segment, SegmentState } from './segment.ts';

const SLIDES = 3;
/** A change of delay alone moves every peak off its spike, so it must be this much smaller. */
const DELAY_STEP_RATIO = 0.4;
const FREQUENCIES = 32;

/** Says whether its first proposal, whose sd is `step` radians, was accepted. */
export type RotationMove = (states: SegmentState[], step: number, random: Random) => boolean;

/**
 * Metropolis steps in angle and delay on p(z | q, s), after which the amplitudes are redrawn. A
 * slide changes the angle and every delay, so that the peaks stay on their spikes while the envelope
 * moves. Then each segment's delay takes a step alone.
 *
 * The segments must be prepared on entry, and their data is left rotated back by the final rotation.
 */
export function createRotationMove(segments: Segment[], angleHeld: boolean): RotationMove {
  const delayForARadian = createSlideRatio(segments[0].conditional.reach + 1);
  const everySegment = [...segments.keys()];

  return (states, step, random) => {
    const evidence = segments.map(({ factor, conditional }, i) => {
      factor.factor(conditional, states[i].q);
      return 0.5 * factor.explainedEnergy();
    });
    const stale = segments.map(() => false);

    function propose(which: number[], angleChange: number, delayChange: number): boolean {
      const rotations = which.map((i): Rotation => {
        const { angle, delay } = states[i].rotation;
        return { angle: angle + angleChange, delay: delay + delayChange };
      });
      if (rotations.some(({ delay }) => Math.abs(delay) > MAX_DELAY)) return false;
      const proposed = which.map((i, n) => segments[i].logEvidenceAt(states[i], rotations[n]));
      const gain = which.reduce((total, i, n) => total + proposed[n] - evidence[i], 0);
      const accepted = Math.log(random.uniform()) < gain;
      which.forEach((i, n) => {
        stale[i] = !accepted;
        if (!accepted) return;
        evidence[i] = proposed[n];
        Object.assign(states[i].rotation, rotations[n]);
      });
      return accepted;
    }

    // The ratio depends on s alone, which these steps leave as it is, so they stay symmetric.
    const ratio = delayForARadian(states[0].wavelet);
    const slide = (change: number): boolean =>
      propose(everySegment, angleHeld ? 0 : change, change * ratio);
    const accepted = slide(step * random.normal());
    for (let again = 1; again < SLIDES && !angleHeld; again++) slide(step * random.normal());
    // One segment of n holds its delay √n times less tightly than all of them together.
    const delayStep =
      (angleHeld ? 1 : DELAY_STEP_RATIO) * step * ratio * Math.sqrt(segments.length);
    segments.forEach((segment, i) => {
      propose([i], 0, delayStep * random.normal());
      if (stale[i]) segment.logEvidenceAt(states[i], states[i].rotation);
      segment.factor.drawAmplitudes(random, states[i].x);
    });
    return accepted;
  };
}

/**
 * The delay that best hides a rotation of one radian: it minimises Σ w(ω)(1 − ω·delay)². The amplitudes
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
