import type { AlignedDraw } from '../draws/chunk.ts';
import type { Law } from '../model/law.ts';
import { waveletDimension, waveletTaps } from '../model/model.ts';
import { circularMean, DEGREES, nearestPhase, waveletPhase } from '../signal/phase.ts';
import { duration } from '../units/figures.ts';
import { sampleTime } from '../units/time.ts';
import type { Posterior } from './posterior.ts';

/** One number followed through the kept draws of each chain, in the user's units. */
export interface Quantity {
  /** As in the exported files. */
  name: string;
  /** Fit for a sentence. */
  label: string;
  fixed: boolean;
  chains: Float64Array[];
}

function follow(draws: AlignedDraw[][], value: (draw: AlignedDraw) => number): Float64Array[] {
  return draws.map((chain) => Float64Array.from(chain, value));
}

export function scalarQuantities(posterior: Posterior): Quantity[] {
  const { plan, draws } = posterior;
  const { units, settings } = plan;
  const { wavelet, noise, reflectivity, whitened } = plan.model;
  const scalar = (
    name: string,
    label: string,
    law: Law<unknown>,
    value: (draw: AlignedDraw) => number,
    given?: number,
  ): Quantity => ({
    name,
    label,
    fixed: law.held !== undefined,
    chains: follow(draws, (draw) => given ?? value(draw)),
  });
  const noiseSd = (draw: AlignedDraw): number => Math.sqrt(draw.noiseVariance) * units.data;
  const spikeSd = (draw: AlignedDraw): number => Math.sqrt(draw.spikeVariance) * units.reflectivity;
  const waveletSd = (draw: AlignedDraw): number => Math.sqrt(draw.waveletVariance) * units.wavelet;
  const offset = (draw: AlignedDraw): number => units.centre + draw.offset * units.data;

  const quantities = [
    scalar('lambda', 'the share of spikes', reflectivity.rate, (draw) => draw.rate),
    scalar('noise_sd', 'the noise', noise.variance, noiseSd, settings.noiseSd),
    {
      ...scalar('spike_sd', "the spikes' size", reflectivity.variance, spikeSd, settings.spikeSd),
      // In a whitened line's first stage it follows from λ.
      ...(whitened && !whitened.trace && reflectivity.rate.held !== undefined && { fixed: true }),
    },
    scalar('offset', 'the offset', noise.offset, offset, settings.offset),
    {
      name: 'phase_deg',
      label: 'the phase',
      fixed: wavelet.held !== undefined || wavelet.heldAngle !== undefined,
      chains: phases(posterior),
    },
  ];
  if (wavelet.held) return quantities;
  return [
    ...quantities,
    scalar('wavelet_sd', "the wavelet's size", wavelet.variance, waveletSd, settings.waveletSd),
  ];
}

export function phaseOf({ wavelet, held }: AlignedDraw): number {
  return held.rotation ? held.rotation.angle * DEGREES : waveletPhase(wavelet);
}

/** Phase is an angle modulo 180°, so each draw is taken within 90° of their circular mean. */
function phases({ plan, draws, sign }: Posterior): Float64Array[] {
  const { phase } = plan.settings;
  if (plan.model.wavelet.held || typeof phase === 'number') {
    const held = typeof phase === 'number' ? phase : phaseOf(draws[0][0]);
    return follow(draws, () => held);
  }
  const angles = follow(draws, phaseOf);
  const pooled = angles.flatMap((chain) => [...chain]);
  const reported = circularMean(pooled, 360) + (sign > 0 ? 0 : 180);
  // Near ±90° the largest lobe may make the reported phase 95°, rather than −85°.
  const nearest = nearestPhase(circularMean(pooled, 180), reported);
  const centre = nearest - 360 * Math.round(nearest / 360);
  return angles.map((chain) => chain.map((angle) => nearestPhase(angle, centre)));
}

export function waveletQuantities({ plan, draws, origin, sign }: Posterior): Quantity[] {
  return Array.from({ length: draws[0][0].wavelet.length }, (_, tap) => ({
    name: `wavelet.${tap + 1}`,
    label: `the wavelet at ${duration(sampleTime(0, plan.axis.dt, tap - origin), plan.axis)}`,
    fixed: plan.model.wavelet.held !== undefined,
    chains: follow(draws, (draw) => sign * draw.wavelet[tap] * plan.units.wavelet),
  }));
}

/** What the verdict judges of a blind wavelet besides its phase: its free taps. */
export function shapeQuantities(posterior: Posterior): Quantity[] {
  const { plan, draws } = posterior;
  const { wavelet } = plan.model;
  // A wavelet with one free value has only its scale, which alignment removes.
  if (waveletDimension(plan.model) <= 1) return [];
  if (wavelet.family === 'free') return waveletQuantities(posterior);
  return Array.from({ length: (waveletTaps(plan.model) + 1) / 2 }, (_, tap) => ({
    name: `symmetric.${tap + 1}`,
    label: "the wavelet's spectrum",
    fixed: false,
    chains: follow(draws, (draw) => draw.held.wavelet[tap]),
  }));
}

/** The draws of all the chains together, rising. */
export function sortedDraws({ chains }: Quantity): Float64Array {
  const pooled = new Float64Array(chains.length * chains[0].length);
  chains.forEach((chain, index) => pooled.set(chain, index * chain.length));
  return pooled.sort();
}
