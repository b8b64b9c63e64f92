import { analyticSignal } from '../numerics/analytic-signal.ts';
import { DEGREES } from './phase.ts';

/**
 * The wavelet phase, in whole degrees from −89 to 90, whose removal makes the data spikiest. The
 * fourth moment is what changes, since rotating keeps the power. Missing samples are 0.
 */
export function kurtosisPhase(data: Float64Array): number {
  const { re, im } = analyticSignal(data);
  // Σ reᵏ·im⁴⁻ᵏ for each k gives the fourth moment at any angle.
  const moments = [0, 1, 2, 3, 4].map((k) =>
    re.reduce((total, real, n) => total + real ** k * im[n] ** (4 - k), 0),
  );
  const fourthMoment = (degrees: number): number => {
    const [cosine, sine] = [Math.cos(degrees / DEGREES), Math.sin(degrees / DEGREES)];
    return [1, 4, 6, 4, 1].reduce(
      (total, binomial, k) => total + binomial * cosine ** k * sine ** (4 - k) * moments[k],
      0,
    );
  };
  let best = 0;
  for (let degrees = -89; degrees <= 90; degrees++) {
    if (fourthMoment(degrees) > fourthMoment(best)) best = degrees;
  }
  return best;
}
