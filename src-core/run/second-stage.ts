import { LaneChains } from '../chains/lane-chains.ts';
import { Rounds } from '../chains/rounds.ts';
import { siteVariances } from '../diagnostics/site-rhat.ts';
import { judgeTrace } from '../diagnostics/trace-verdict.ts';
import type { Verdict } from '../diagnostics/verdict.ts';
import { mapLayers } from '../layers/registry.ts';
import { mean } from '../numerics/summary.ts';
import { sum } from '../numerics/vectors.ts';
import { planChains } from '../planning/plan.ts';
import { isLive } from '../planning/scaling.ts';
import { PACES, planSchedule, type PaceName } from '../planning/schedule.ts';
import { boundaryOf } from '../planning/series.ts';
import { backgroundAlone } from '../results/absolute-impedance.ts';
import { estimateTrace } from '../results/estimate.ts';
import { lanePosterior, posteriorOf, siteTime, type Posterior } from '../results/posterior.ts';
import type { TraceResult } from '../results/result.ts';
import type { SharedWavelet } from '../results/shared-wavelet.ts';
import type { RunSettings } from '../settings/schema.ts';
import { gatherOf, type Gather, type Surroundings } from '../survey/neighbours.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { instant } from '../units/figures.ts';

/** A window with the neighbours that the second stage gives it. A single trace has no `shared`. */
export function gatherFor(
  window: TraceWindow,
  around: Surroundings,
  shared?: SharedWavelet,
): Gather {
  return shared?.spectra?.neighbours ? gatherOf(window, around, shared.settings) : window;
}

/** Why a trace of a line cannot be sampled, if it cannot. */
export function troubleWith({ samples }: TraceWindow, shared: SharedWavelet): string | undefined {
  if (!isLive(samples, shared.settings)) return 'is flat or empty';
  const taps = shared.spectra?.taps ?? shared.draws[0].wavelet.length;
  const tooShort = boundaryOf(shared.settings) === 'zero' && samples.length <= taps;
  return tooShort ? 'is shorter than the wavelet' : undefined;
}

/**
 * Samples one trace of a line. The draws depend on the seed, the first stage and this gather alone,
 * so a line can be split anywhere. A trace that has not converged goes on to its next stop.
 */
export function sampleTrace(
  window: Gather,
  shared: SharedWavelet,
): { posterior: Posterior; verdict: Verdict } {
  const plan = planChains([window], shared, { name: 'trace', carried: shared });
  const { stops } = plan.schedule;
  const chains = LaneChains.for(plan) ?? new Rounds(plan);

  for (let check = 0; ; check++) {
    chains.advanceHere(stops[check]);
    const posterior = chains instanceof Rounds ? posteriorOf(chains) : lanePosterior(plan, chains);
    const { draws, firstSite } = posterior;
    const verdict = judgeTrace(
      siteVariances(draws, 'amplitude', firstSite, firstSite + plan.axis.length),
      plan.chains,
      (site) => instant(siteTime(posterior, firstSite + site), { dt: window.dt, digits: 7 }),
    );
    if (verdict.converged || plan.chains === 1 || check === stops.length - 1) {
      return { posterior, verdict };
    }
  }
}

export function deconvolveTrace(window: Gather, shared: SharedWavelet): TraceResult {
  const trouble = troubleWith(window, shared);
  if (trouble) return deadTrace(window, shared, trouble);
  const { posterior, verdict } = sampleTrace(window, shared);
  const { plan, draws, means, iterations } = posterior;
  const pooled = draws.flat();
  const muted = sum(plan.measured ? plan.mutes.map(([first, end]) => end - first) : []);
  const share = sum(means.q) / (plan.model.observation.sites - muted);
  const lambda = shared.settings.lambda ?? share;
  const noiseSd = mean(pooled.map((draw) => Math.sqrt(draw.noiseVariance))) * plan.units.data;
  const { estimate, fit } = estimateTrace(posterior, shared.bands);
  const summary = { dead: false, verdict, iterations, lambda, noiseSd, fit };
  return { trace: window.trace, summary, estimate };
}

/** Sites × iterations, if the trace converges at its first stop. */
export function workOfATrace(settings: RunSettings, paceName: PaceName, sites: number): number {
  const pace = PACES.trace[paceName];
  const values = (settings.chains ?? pace.chains) * sites;
  return values * planSchedule(settings, pace, values).stops[0];
}

function deadTrace(window: TraceWindow, shared: SharedWavelet, trouble: string): TraceResult {
  const { trace, samples } = window;
  const absolute = backgroundAlone(window, shared);
  const verdict = { converged: false, reason: `The trace ${trouble}.`, advice: '' };
  return {
    trace,
    summary: { dead: true, verdict, iterations: 0, lambda: 0, noiseSd: 0 },
    estimate: {
      ...mapLayers(({ unit }) => samples.map(() => (unit === 'impedance' ? NaN : 0))),
      ...(absolute && {
        absoluteImpedance: absolute.median,
        absoluteImpedanceQ05: absolute.q05,
        absoluteImpedanceQ95: absolute.q95,
      }),
    },
  };
}
