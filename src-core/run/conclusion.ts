import { mpsrf } from '../diagnostics/mpsrf.ts';
import { assess } from './assessment.ts';
import { estimateTrace, estimateWavelet } from './estimate.ts';
import { floorNotes, missingDataNotes, waveletNotes } from './notes.ts';
import { posteriorOf, type Posterior, type Sampled } from './posterior.ts';
import type { RunResult } from './result.ts';
import { KEPT_FLOOR_DB } from './warm-up.ts';

/** The MPSRF costs M³, and needs many more draws than sites to mean anything. */
export const MOST_MPSRF_SITES = 1600;

/** The run's result; or null, if it may go on and more iterations could still mend its verdict. */
export function conclude(sampled: Sampled, mayGoOn: boolean): RunResult | null {
  const posterior = posteriorOf(sampled);
  const { verdict, settled, parameters, taps } = assess(posterior);
  if (mayGoOn && !settled) return null;
  const { keepFloor } = sampled.checkpoint.decisions;
  const wavelet = estimateWavelet(posterior, taps);
  return {
    wavelet,
    estimate: estimateTrace(posterior),
    summary: {
      iterations: posterior.iterations,
      drawsPerChain: posterior.draws[0].length,
      verdict,
      tracesConverged: Number(verdict.converged),
      mpsrf: finiteMpsrf(posterior),
      noiseFloorDb: keepFloor ? KEPT_FLOOR_DB : null,
      notes: [
        ...floorNotes(keepFloor),
        ...waveletNotes(wavelet, parameters.phase_deg),
        ...missingDataNotes(sampled.plan),
      ],
      parameters,
    },
  };
}

function finiteMpsrf({ plan, draws }: Posterior): number | null {
  const { sites } = plan.model.observation;
  if (sites > MOST_MPSRF_SITES) return null;
  const supports = draws.map((chain) => chain.map((draw) => draw.sites));
  const value = mpsrf(supports, sites);
  return Number.isFinite(value) ? value : null;
}
