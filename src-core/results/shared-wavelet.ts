import type { WaveletDraw } from '../draws/reference.ts';
import { evenSpread } from '../numerics/spread.ts';
import { norm } from '../numerics/vectors.ts';
import type { SeededSettings } from '../planning/plan.ts';
import type { Band } from '../signal/band.ts';
import { circularMean, nearestPhase } from '../signal/phase.ts';
import type { Posterior } from './posterior.ts';
import { phaseOf } from './quantities.ts';

export const CARRIED_DRAWS = 24;

/** All that a line's traces take from its first stage. */
export interface SharedWavelet {
  settings: SeededSettings;
  dense: boolean;
  /** Wavelets of unit norm with their λ, in order of phase, each standing for an equal share. */
  draws: (WaveletDraw & { rate: number })[];
  /** Their norm in the user's units, and their tap at time 0. */
  norm: number;
  origin: number;
  band: Band;
}

export function sharedWavelet(posterior: Posterior, band: Band): SharedWavelet {
  const { plan, sign, origin } = posterior;
  const known = plan.model.fixed.wavelet;
  const pooled = posterior.draws.flat();
  const phases = pooled.map((draw) => (known ? 0 : phaseOf(draw)));
  const centre = circularMean(phases, 180);
  const byPhase = [...pooled.keys()].sort(
    (a, b) => nearestPhase(phases[a], centre) - nearestPhase(phases[b], centre),
  );
  const chosen = evenSpread(byPhase, CARRIED_DRAWS).map((index) => pooled[index]);
  const size = known ? 1 : norm(chosen[0].held.wavelet);
  return {
    settings: plan.settings,
    dense: plan.dense,
    draws: chosen.map(({ held, rate }) => ({
      wavelet: held.wavelet.map((value) => (sign * value) / size),
      turn: held.turn,
      rate,
    })),
    norm: size * plan.units.wavelet,
    origin,
    band,
  };
}
