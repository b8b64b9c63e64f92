import type { Job } from '../planning/job.ts';
import { planChains, type Plan } from '../planning/plan.ts';
import { samplerGivenWavelet } from '../planning/sampler-choice.ts';
import { boundaryOf } from '../planning/series.ts';
import type { Conclusion } from '../results/conclusion.ts';
import { driftNotes } from '../results/drift.ts';
import { lineSummary } from '../results/line-summary.ts';
import { TraceOutcomes } from '../results/outcomes.ts';
import type { RunResult } from '../results/result.ts';
import type { RunSettings } from '../settings/schema.ts';
import { resolveSpec } from '../settings/spec.ts';
import { sampleTime } from '../units/time.ts';
import { sampleUntilSettled } from './first-stage.ts';
import type { Host, Progress } from './host.ts';
import { findDensity } from './pilot.ts';
import { workOfATrace } from './second-stage.ts';
import { deconvolveTraces } from './traces.ts';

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
  const outcomes = await deconvolveTraces(job.traces, conclusion.shared, host, (done) => {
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
  const notes = [...summary.notes, ...driftNotes(job.waveletWindows)];
  return {
    plan,
    conclusion: { ...found, summary: { ...summary, notes } },
    settings: settingsUsed(job, plan),
  };
}

/** The outcomes count only for a line. */
export function runResult(
  { conclusion, settings }: Omit<FirstStage, 'plan'>,
  outcomes: TraceOutcomes,
): RunResult {
  const { summary, wavelet } = conclusion;
  return {
    settings,
    summary: 'shared' in conclusion ? lineSummary(summary, outcomes) : summary,
    wavelet,
  };
}

/** Work is counted in sites × iterations, to share the progress bar between the stages. */
function workOfAnIteration({ chains, model }: Plan): number {
  return chains * model.observation.sites;
}

function workOfTheTraces({ twoStages, traces }: Job, plan: Plan): number {
  const { settings, spec, axis } = plan;
  return twoStages ? traces.length * workOfATrace(settings, spec.sampling.pace, axis.length) : 0;
}

async function planJob(job: Job, host: FirstStageHost): Promise<Plan> {
  const { settings, waveletWindows, twoStages, taps } = job;
  const density = await findDensity(job, host.execute);
  const spec = resolveSpec(settings, { density, taps, shared: twoStages });
  const stage = { name: twoStages ? 'wavelet' : 'single' } as const;
  const plan = planChains(waveletWindows, { settings, spec }, stage);
  host.savePlan?.(plan);
  return plan;
}

function settingsUsed({ settings, twoStages, taps }: Job, plan: Plan): RunSettings {
  const { spec, recipe, axis } = plan;
  const { t0, dt, length } = axis;
  const shape = spec.wavelet.family === 'free' ? 'free' : 'constant';
  const last = twoStages ? samplerGivenWavelet(settings, spec.sampling) : recipe;
  const used: RunSettings = {
    ...settings,
    sampler: last.sampler,
    waveletSampler: recipe.sampler === last.sampler ? undefined : recipe.sampler,
    k: [last, recipe].find(({ sampler }) => sampler.endsWith('ktuple'))?.k,
    boundary: boundaryOf(settings),
    phase: settings.wavelet
      ? undefined
      : typeof settings.phase === 'number'
        ? settings.phase
        : shape,
    blueness: spec.reflectivity.blueing,
    waveletSamples: taps,
    waveletSeconds: undefined,
  };
  // The stages of a line have different defaults, which a stated value would override.
  if (twoStages) return used;
  const window = settings.window ?? { start: t0, end: sampleTime(t0, dt, length - 1) };
  return { ...used, window, chains: plan.chains, burnIn: plan.schedule.burnIn };
}
