import { advanceChain, startChain } from '../chains/chain.ts';
import { siteVariances } from '../diagnostics/site-rhat.ts';
import { judgeTrace } from '../diagnostics/trace-verdict.ts';
import type { DrawChunk } from '../draws/chunk.ts';
import { mapLayers } from '../layers/registry.ts';
import { DEFAULT_PRIORS } from '../model/model.ts';
import { mean } from '../numerics/summary.ts';
import type { Plan } from '../planning/plan.ts';
import { chooseRecipe } from '../planning/sampler-choice.ts';
import { fixedValues, isLive, scaleTraces } from '../planning/scaling.ts';
import { PACES, planSchedule, type Pace, type Schedule } from '../planning/schedule.ts';
import { boundaryOf, observeTraces } from '../planning/series.ts';
import { estimateTrace } from '../results/estimate.ts';
import { posteriorOf, siteTime } from '../results/posterior.ts';
import type { TraceResult } from '../results/result.ts';
import type { SharedWavelet } from '../results/shared-wavelet.ts';
import type { TraceWindow } from '../survey/selection.ts';

const DEFAULT_CHAINS = 2;

/**
 * Deconvolves one trace of a line. The result depends on the seed, the first stage and this trace
 * alone, so a line can be split anywhere. A trace that has not converged goes on to its next stop.
 */
export function deconvolveTrace(window: TraceWindow, shared: SharedWavelet): TraceResult {
  if (!isLive(window.samples, shared.settings)) return deadTrace(window, 'is flat or empty');
  if (
    boundaryOf(shared.settings) === 'zero' &&
    window.samples.length <= shared.draws[0].wavelet.length
  ) {
    return deadTrace(window, 'is shorter than the wavelet');
  }
  const plan = planTrace(window, shared);
  const { stops } = plan.schedule;
  const chains = Array.from({ length: plan.chains }, (_, index) => startChain(plan, index));
  const chunks: DrawChunk[][] = chains.map(() => []);

  for (let check = 0; ; check++) {
    chains.forEach((chain, i) => chunks[i].push(advanceChain(plan, chain, null, stops[check])));
    const posterior = posteriorOf({
      plan,
      checkpoint: { chains, reference: null, notes: [] },
      chunks,
    });
    const { draws, firstSite, iterations } = posterior;
    const verdict = judgeTrace(
      siteVariances(draws, 'amplitude', firstSite, firstSite + plan.axis.length),
      plan.chains,
      (site) => `${siteTime(posterior, firstSite + site)} s`,
    );
    if (!verdict.converged && plan.chains > 1 && check < stops.length - 1) continue;
    const pooled = draws.flat();
    const share = mean(pooled.map((draw) => draw.sites.length)) / plan.model.observation.sites;
    const lambda = shared.settings.lambda ?? share;
    const noiseSd = mean(pooled.map((draw) => Math.sqrt(draw.noiseVariance))) * plan.units.data;
    return {
      trace: window.trace,
      summary: { dead: false, verdict, iterations, lambda, noiseSd },
      estimate: estimateTrace(posterior, shared.band),
    };
  }
}

function planTrace(window: TraceWindow, shared: SharedWavelet): Plan {
  const { settings, draws, dense, origin } = shared;
  const [{ wavelet, rate, turn }] = draws;
  const { scaled, units } = scaleTraces([window.samples], settings, shared.norm);
  const constantPhase = turn !== undefined;
  const observation = observeTraces(scaled, settings, wavelet.length, constantPhase);
  const fixed = { ...fixedValues(settings, units, false), wavelet, rate };
  const model = { observation, priors: DEFAULT_PRIORS, constantPhase, fixed };
  return {
    settings,
    trace: window.trace,
    axis: { t0: window.t0, dt: window.dt, length: window.samples.length },
    units,
    origin,
    model,
    recipe: chooseRecipe(settings, { model, dense, pace: tracePace(dense) }, null),
    schedule: traceSchedule(shared, observation.sites),
    chains: settings.chains ?? DEFAULT_CHAINS,
    dense,
    carried: draws,
  };
}

type Conditions = Pick<SharedWavelet, 'settings' | 'dense'>;

function tracePace(dense: boolean): Pace {
  return PACES.secondStage[dense ? 'dense' : 'sparse'];
}

function traceSchedule({ settings, dense }: Conditions, sites: number): Schedule {
  return planSchedule(settings, tracePace(dense), (settings.chains ?? DEFAULT_CHAINS) * sites);
}

/** Sites × iterations, if the trace converges at its first stop. */
export function workOfATrace(conditions: Conditions, sites: number): number {
  const chains = conditions.settings.chains ?? DEFAULT_CHAINS;
  return chains * sites * traceSchedule(conditions, sites).stops[0];
}

function deadTrace({ trace, samples }: TraceWindow, trouble: string): TraceResult {
  const verdict = { converged: false, reason: `The trace ${trouble}.`, advice: '' };
  return {
    trace,
    summary: { dead: true, verdict, iterations: 0, lambda: 0, noiseSd: 0 },
    estimate: mapLayers(() => new Float64Array(samples.length)),
  };
}
