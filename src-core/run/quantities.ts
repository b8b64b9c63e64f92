import type { Draw } from '../estimates/draws.ts';
import { meanPhase, nearestPhase, waveletPhase } from '../estimates/phase.ts';
import { sampleTime } from '../model/time.ts';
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

function follow(draws: Draw[][], value: (draw: Draw) => number): Float64Array[] {
  return draws.map((chain) => Float64Array.from(chain, value));
}

export function scalarQuantities({ plan, draws }: Posterior): Quantity[] {
  const { units, settings } = plan;
  const { fixed } = plan.model;
  const scalar = (
    name: string,
    label: string,
    key: keyof typeof fixed,
    value: (draw: Draw) => number,
    given?: number,
  ): Quantity => ({
    name,
    label,
    fixed: fixed[key] !== undefined,
    chains: follow(draws, (draw) => given ?? value(draw)),
  });
  const noiseSd = (draw: Draw): number => Math.sqrt(draw.noiseVariance) * units.data;
  const spikeSd = (draw: Draw): number => Math.sqrt(draw.spikeVariance) * units.reflectivity;
  const waveletSd = (draw: Draw): number => Math.sqrt(draw.waveletVariance) * units.wavelet;
  const offset = (draw: Draw): number => units.centre + draw.offset * units.data;

  const quantities = [
    scalar('lambda', 'the share of spikes', 'rate', (draw) => draw.rate),
    scalar('noise_sd', 'the noise', 'noiseVariance', noiseSd, settings.noiseSd),
    scalar('spike_sd', "the spikes' size", 'spikeVariance', spikeSd, settings.spikeSd),
    scalar('offset', 'the offset', 'offset', offset),
    { name: 'phase_deg', label: 'the phase', fixed: !!fixed.wavelet, chains: phases(plan, draws) },
  ];
  if (fixed.wavelet) return quantities;
  return [
    ...quantities,
    scalar('wavelet_sd', "the wavelet's size", 'waveletVariance', waveletSd, settings.waveletSd),
  ];
}

/** Phase is an angle modulo 180°, so each draw is taken within 90° of their circular mean. */
function phases(plan: Posterior['plan'], draws: Draw[][]): Float64Array[] {
  const known = plan.model.fixed.wavelet && waveletPhase(plan.model.fixed.wavelet);
  if (known !== undefined) return follow(draws, () => known);
  const angles = follow(draws, (draw) => waveletPhase(draw.wavelet));
  const centre = meanPhase(angles.flatMap((chain) => [...chain]));
  return angles.map((chain) => chain.map((angle) => nearestPhase(angle, centre)));
}

export function waveletQuantities({ plan, draws, origin, sign }: Posterior): Quantity[] {
  return Array.from({ length: plan.model.observation.taps }, (_, tap) => ({
    name: `wavelet.${tap + 1}`,
    label: `the wavelet at ${sampleTime(0, plan.window.dt * 1000, tap - origin)} ms`,
    fixed: plan.model.fixed.wavelet !== undefined,
    chains: follow(draws, (draw) => sign * draw.wavelet[tap] * plan.units.wavelet),
  }));
}
