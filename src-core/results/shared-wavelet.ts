import { evenSpread } from '../numerics/spread.ts';
import { norm } from '../numerics/vectors.ts';
import type { Assumptions, CarriedWavelet } from '../planning/plan.ts';
import type { ByTime } from '../signal/by-time.ts';
import { circularMean, nearestPhase } from '../signal/phase.ts';
import type { Posterior } from './posterior.ts';
import { phaseOf } from './quantities.ts';

/** Enough to follow a 90% interval of the phase in steps that the spikes can keep up with. */
export const CARRIED_DRAWS = 24;

/** All that a line's traces take from its first stage. */
export interface SharedWavelet extends CarriedWavelet, Assumptions {
  bands: ByTime;
}

export function sharedWavelet(posterior: Posterior, bands: ByTime): SharedWavelet {
  const { plan, sign, origin } = posterior;
  const known = plan.model.wavelet.held;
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
    spec: plan.spec,
    spectra: plan.measured?.spectra,
    draws: chosen.map(({ held, rate }) => ({
      wavelet: held.wavelet.map((value) => (sign * value) / size),
      rotation: held.rotation,
      rate,
    })),
    norm: size * plan.units.wavelet,
    origin,
    bands,
  };
}
