import { sampledSites } from '../model/model.ts';
import { lookOf } from '../planning/first-plan.ts';
import type { Job } from '../planning/job.ts';
import type { Plan } from '../planning/plan.ts';
import { samplerGivenWavelet } from '../planning/sampler-choice.ts';
import { isLive } from '../planning/scaling.ts';
import { boundaryOf } from '../planning/series.ts';
import type { Conclusion } from '../results/conclusion.ts';
import { judgedSummary } from '../results/judged-summary.ts';
import { lineSummary } from '../results/line-summary.ts';
import { TraceOutcomes } from '../results/outcomes.ts';
import type { RunResult } from '../results/result.ts';
import { NOISE_MODELS } from '../settings/noise-models.ts';
import type { RunSettings } from '../settings/schema.ts';
import { noiseModelOf } from '../settings/spec.ts';
import { DEFAULT_NEIGHBOURS, gatherOf, type Gather } from '../survey/neighbours.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { sampleTime } from '../units/time.ts';
import { sampleUntilSettled } from './first-stage.ts';
import type { Host, Progress } from './host.ts';
import { runPilot } from './pilot.ts';
import { workOfATrace } from './second-stage.ts';
import { deconvolveTraces, plainBlocks } from './traces.ts';

type FirstStageHost = Omit<Host, 'workers' | 'readWindow' | 'saveTraces'>;

/** What the chains of a job found. For one trace it is the whole run. */
export interface FirstStage {
  plan: Plan;
  conclusion: Conclusion;
  /** With every default filled in. */
  settings: RunSettings;
}

/** Runs what is left of a job: a pilot, the chains, and for a line each trace in turn. */
export async function deconvolve(job: Job, host: Host): Promise<RunResult> {
  const first = await sampleFirstStage(job, host);
  const { plan, conclusion } = first;
  if ('trace' in conclusion) {
    host.saveTraces([conclusion.trace]);
    return runResult(first, new TraceOutcomes());
  }
  const total = job.traces.length;
  const firstWork = conclusion.summary.iterations * workOfAnIteration(plan);
  const traceWork = workOfTheTraces(job, plan);
  const inBlocks = { ...host, blocks: host.blocks ?? plainBlocks(host) };
  const outcomes = await deconvolveTraces(job.traces, conclusion.shared, inBlocks, (done) => {
    const fraction = (firstWork + (traceWork * done) / total) / (firstWork + traceWork);
    host.report?.({ stage: 'traces', done, total, fraction });
  });
  return runResult(first, outcomes);
}

/** `alone` is whether the progress reported is of this stage, rather than of the whole run. */
export async function sampleFirstStage(
  job: Job,
  host: FirstStageHost,
  alone = false,
): Promise<FirstStage> {
  const plan = host.saved?.plan ?? (await planJob(job, host));
  const later = alone ? 0 : workOfTheTraces(job, plan) / workOfAnIteration(plan);
  const report = (progress: Omit<Progress, 'fraction'>): void =>
    host.report?.({ ...progress, fraction: progress.done / (progress.total + later) });
  const { summary, ...found } = await sampleUntilSettled(plan, host, report, host.saved?.rounds);
  const checks = await host.execute('firstStageChecks', {
    plan: { settings: plan.settings, spec: plan.spec },
    windows: job.waveletWindows,
    summary,
    wavelet: found.wavelet,
  });
  return {
    plan,
    conclusion: { ...found, summary: { ...summary, checks } },
    settings: settingsUsed(job, plan),
  };
}

/** The outcomes count only for a line. */
export function runResult(
  { conclusion, settings }: Omit<FirstStage, 'plan'>,
  outcomes: TraceOutcomes,
): RunResult {
  const { summary, wavelet, byTime } = conclusion;
  const judged =
    'shared' in conclusion
      ? judgedSummary(lineSummary(summary, outcomes), outcomes.fit)
      : judgedSummary(summary, conclusion.trace.summary.fit);
  return { settings, summary: judged, wavelet, byTime };
}

/** Work is counted in sites × iterations, to share the progress bar between the stages. */
function workOfAnIteration({ chains, model }: Plan): number {
  return chains * sampledSites(model);
}

function workOfTheTraces({ twoStages, traces }: Job, plan: Plan): number {
  const { settings, spec, axis } = plan;
  return twoStages ? traces.length * workOfATrace(settings, spec.sampling.pace, axis.length) : 0;
}

async function planJob(job: Job, host: FirstStageHost): Promise<Plan> {
  const { settings, waveletWindows, twoStages, taps, calibration } = job;
  const { execute, surroundings } = host;
  const first = {
    job: { settings, twoStages, taps, calibration },
    pilot: await runPilot(job, execute),
    gathers: waveletWindows,
  };
  const gathered = (window: TraceWindow | undefined): Gather[] =>
    window && isLive(window.samples, settings) ? [gatherOf(window, surroundings, settings)] : [];
  const around = NOISE_MODELS[noiseModelOf(settings, lookOf(first))].spectrum && {
    gathers: waveletWindows.flatMap(gathered),
    surveyed: job.surveyTraces.flatMap((trace) => gathered(surroundings.window(trace))),
  };
  const plan = await execute('planFirstStage', { ...first, surveyed: [], ...around });
  host.savePlan?.(plan);
  return plan;
}

function settingsUsed({ settings, twoStages, taps }: Job, plan: Plan): RunSettings {
  const { spec, recipe, axis } = plan;
  const { t0, dt, length } = axis;
  const blindPhase = spec.wavelet.family === 'free' ? 'free' : 'constant';
  const phase = {
    held: settings.phase,
    'near-zero': 'auto',
    blind: blindPhase,
    minimum: 'minimum',
  } as const;
  const { model: noise, source, coherentSnrDb } = spec.noise;
  const last = twoStages ? samplerGivenWavelet(settings, spec.sampling) : recipe;
  const used: RunSettings = {
    ...settings,
    sampler: last.sampler,
    waveletSampler: recipe.sampler === last.sampler ? undefined : recipe.sampler,
    k: [last, recipe].find(({ sampler }) => sampler.endsWith('ktuple'))?.k,
    boundary: boundaryOf(settings),
    phase: spec.wavelet.known ? undefined : phase[spec.wavelet.phase],
    ...(source && {
      noise,
      coherentSnr: coherentSnrDb ?? 'none',
      neighbours: settings.neighbours ?? DEFAULT_NEIGHBOURS,
    }),
    blueness: spec.reflectivity.blueing,
    waveletSamples: source ? spec.wavelet.taps : taps,
    waveletSeconds: undefined,
  };
  // The stages of a line have different defaults, which a stated value would override.
  if (twoStages) return used;
  const window = settings.window ?? { start: t0, end: sampleTime(t0, dt, length - 1) };
  return { ...used, window, chains: plan.chains, burnIn: plan.schedule.burnIn };
}
