import type { State } from '../../model/state.ts';
import { drawGig } from '../../numerics/gig.ts';
import type { Random } from '../../numerics/random.ts';
import { scaleInPlace, squaredNorm, sum } from '../../numerics/vectors.ts';
import type { Tallies } from './hyperparameters.ts';

/** Redraws the scale s that (x·s, h/s) leaves free (Veit, Idier and Moussaoui). */
export function moveScale(state: State, random: Random, freeTaps = state.wavelet.length): void {
  const tallies = { spikes: sum(state.q), energy: squaredNorm(state.x) };
  const scale = drawScale(state, tallies, freeTaps, random);
  scaleInPlace(state.x, scale);
  scaleInPlace(state.wavelet, 1 / scale);
}

/** The Jacobian of L amplitudes and P + 1 taps makes s² a GIG of order (L − P − 1)/2. */
export function drawScale(
  state: State,
  { spikes, energy }: Pick<Tallies, 'spikes' | 'energy'>,
  freeTaps: number,
  random: Random,
): number {
  const alpha = energy / state.spikeVariance;
  const beta = squaredNorm(state.wavelet) / state.waveletVariance;
  return Math.sqrt(drawGig(random, (spikes - freeTaps) / 2, alpha, beta));
}
