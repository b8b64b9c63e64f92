import type { State } from '../../model/model.ts';
import { drawGig } from '../../numerics/gig.ts';
import type { Random } from '../../numerics/random.ts';
import { scaleInPlace, squaredNorm, sum } from '../../numerics/vectors.ts';

/**
 * Redraws the scale s that (x·s, h/s) leaves free (Veit, Idier and Moussaoui). The Jacobian of L
 * amplitudes and P + 1 taps makes s² a generalised inverse Gaussian of order (L − P − 1)/2.
 */
export function moveScale(state: State, random: Random, freeTaps = state.wavelet.length): void {
  const order = (sum(state.q) - freeTaps) / 2;
  const alpha = squaredNorm(state.x) / state.spikeVariance;
  const beta = squaredNorm(state.wavelet) / state.waveletVariance;
  const scale = Math.sqrt(drawGig(random, order, alpha, beta));
  scaleInPlace(state.x, scale);
  scaleInPlace(state.wavelet, 1 / scale);
}
