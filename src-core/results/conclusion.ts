import type { Sampled } from '../chains/checkpoint.ts';
import { mpsrf } from '../diagnostics/mpsrf.ts';
import { bandInHertz } from '../signal/band.ts';
import { kurtosisPhase } from '../signal/kurtosis-phase.ts';
import { assess } from './assessment.ts';
import { phaseReadings, timeZones } from './by-time.ts';
import { estimateTrace, estimateWavelet } from './estimate.ts';
import { planNotes } from './notes.ts';
import { bandsOf, pool, posteriorOf, type Pooled, type Posterior } from './posterior.ts';
import type { RunResult, RunSummary, TraceResult } from './result.ts';
import { sharedWavelet, type SharedWavelet } from './shared-wavelet.ts';

/** The MPSRF costs M³, and needs many more draws than sites to mean anything. */
export const MOST_MPSRF_SITES = 1600;

/** What a plan's chains found: a trace's estimate, or else a wavelet for a line to share. */
export type Conclusion = Omit<RunResult, 'settings'> &
  ({ trace: TraceResult } | { shared: SharedWavelet });

/** Spikes are most of a chunk, and a long first stage is judged without them. */
export function neededToConclude(sampled: Sampled): Pooled {
  const { target, model, schedule } = sampled.plan;
  const judgesSpikes = target === 'trace' || model.observation.sites <= MOST_MPSRF_SITES;
  const none = { spikeBits: new Uint8Array(0), amplitudes: new Float32Array(0) };
  const chunks = sampled.chunks.map((chain) =>
    chain
      .filter(({ iterations }) => iterations[0] > schedule.burnIn)
      .map((chunk) => (judgesSpikes ? chunk : { ...chunk, ...none })),
  );
  return { ...pool(sampled), chunks };
}

/** If the chains may go on and more iterations could mend their verdict, says only what is short. */
export function conclude(
  sampled: Sampled | Pooled,
  mayGoOn: boolean,
): Conclusion | { shortfall: string } {
  const { plan } = sampled;
  const posterior = posteriorOf(sampled);
  const { verdict, settled, parameters } = assess(posterior);
  if (mayGoOn && !settled) return { shortfall: verdict.reason };

  const { iterations } = posterior;
  const wavelet = estimateWavelet(posterior);
  const bands = bandsOf(posterior);
  const phaseDeg = parameters.phase_deg.mean;
  const summary: RunSummary = {
    model: plan.spec,
    chains: plan.chains,
    burnIn: plan.schedule.burnIn,
    iterations,
    drawsPerChain: posterior.draws[0].length,
    verdict,
    traces: 1,
    tracesConverged: Number(verdict.converged),
    mpsrf: finiteMpsrf(posterior),
    noiseFloorDb: plan.model.noise.floorDb,
    kurtosisPhaseDeg: kurtosisPhase(
      plan.measured?.data.map((z) => z || 0) ?? plan.model.observation.data,
    ),
    phaseByTime: phaseReadings(posterior, phaseDeg),
    bandHz: plan.settings.band ?? bandInHertz(bands.rows[bands.rows.length >> 1], plan.axis.dt),
    notes: [...planNotes(plan), ...sampled.checkpoint.notes],
    parameters,
  };
  const found = { summary, wavelet, byTime: timeZones(posterior, { wavelet, phaseDeg, bands }) };
  if (plan.target === 'wavelet') return { ...found, shared: sharedWavelet(posterior, bands) };
  const { lambda, noise_sd: noise } = parameters;
  const { estimate, fit } = estimateTrace(posterior, bands);
  const trace = {
    trace: plan.trace,
    summary: { dead: false, verdict, iterations, lambda: lambda.mean, noiseSd: noise.mean, fit },
    estimate,
  };
  return { ...found, trace };
}

function finiteMpsrf({ plan, draws }: Posterior): number | null {
  const { sites } = plan.model.observation;
  if (sites > MOST_MPSRF_SITES) return null;
  const supports = draws.map((chain) => chain.map((draw) => draw.sites));
  const value = mpsrf(supports, sites);
  return Number.isFinite(value) ? value : null;
}
