import type { Sampled } from '../chains/checkpoint.ts';
import { mpsrf } from '../diagnostics/mpsrf.ts';
import { waveletBand } from '../signal/band.ts';
import { kurtosisPhase } from '../signal/kurtosis-phase.ts';
import { assess } from './assessment.ts';
import { estimateTrace, estimateWavelet } from './estimate.ts';
import { noiseNotes, missingDataNotes, waveletNotes } from './notes.ts';
import { posteriorOf, type Posterior } from './posterior.ts';
import type { RunSummary, TraceResult, WaveletEstimate } from './result.ts';
import { sharedWavelet, type SharedWavelet } from './shared-wavelet.ts';

/** The MPSRF costs M³, and needs many more draws than sites to mean anything. */
export const MOST_MPSRF_SITES = 1600;

/** What a plan's chains found: a trace's estimate, or else a wavelet for a line to share. */
export type Conclusion = { summary: RunSummary; wavelet: WaveletEstimate } & (
  { trace: TraceResult } | { shared: SharedWavelet }
);

/** Spikes are most of a chunk, and a long first stage is judged without them. */
export function neededToConclude(sampled: Sampled): Sampled {
  const { plan, checkpoint } = sampled;
  const { target, model, schedule } = plan;
  const judgesSpikes = target === 'trace' || model.observation.sites <= MOST_MPSRF_SITES;
  const none = { spikeBits: new Uint8Array(0), amplitudes: new Float32Array(0) };
  const chunks = sampled.chunks.map((chain) =>
    chain
      .filter(({ iterations }) => iterations[iterations.length - 1] > schedule.burnIn)
      .map((chunk) => (judgesSpikes ? chunk : { ...chunk, ...none })),
  );
  return { plan, checkpoint, chunks };
}

/** If the chains may go on and more iterations could mend their verdict, says only what is short. */
export function conclude(sampled: Sampled, mayGoOn: boolean): Conclusion | { shortfall: string } {
  const { plan } = sampled;
  const posterior = posteriorOf(sampled);
  const { verdict, settled, parameters } = assess(posterior);
  if (mayGoOn && !settled) return { shortfall: verdict.reason };

  const { iterations } = posterior;
  const wavelet = estimateWavelet(posterior);
  const band = waveletBand(posterior.means.wavelet);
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
    kurtosisPhaseDeg: kurtosisPhase(plan.model.observation.data),
    bandHz: band.map((corner) => Number((corner / plan.axis.dt).toPrecision(3))),
    notes: [
      ...noiseNotes(plan, parameters.lambda),
      ...waveletNotes(wavelet, parameters.phase_deg),
      ...missingDataNotes(plan),
      ...sampled.checkpoint.notes,
    ],
    parameters,
  };
  if (plan.target === 'wavelet')
    return { summary, wavelet, shared: sharedWavelet(posterior, band) };
  const { lambda, noise_sd: noise } = parameters;
  const trace = {
    trace: plan.trace,
    summary: { dead: false, verdict, iterations, lambda: lambda.mean, noiseSd: noise.mean },
    estimate: estimateTrace(posterior, band),
  };
  return { summary, wavelet, trace };
}

function finiteMpsrf({ plan, draws }: Posterior): number | null {
  const { sites } = plan.model.observation;
  if (sites > MOST_MPSRF_SITES) return null;
  const supports = draws.map((chain) => chain.map((draw) => draw.sites));
  const value = mpsrf(supports, sites);
  return Number.isFinite(value) ? value : null;
}
