import type { RunSettings } from '../model/settings.ts';
import { sampleTime } from '../model/time.ts';
import type { Host, Progress } from './host.ts';
import type { Job } from './job.ts';
import { lineSummary } from './line/line-summary.ts';
import { workOfATrace } from './line/second-stage.ts';
import { deconvolveTraces } from './line/traces.ts';
import { bluenessOf, planChains, type Plan } from './planning/plan.ts';
import { samplerGivenWavelet } from './planning/sampler-choice.ts';
import { boundaryOf } from './planning/series.ts';
import type { RunResult } from './result.ts';
import { driftNotes } from './results/drift.ts';
import { conduct } from './sampling/conductor.ts';
import { isDense } from './sampling/pilot.ts';

/** Runs what is left of a job: a pilot, the chains, and for a line each trace in turn. */
export async function deconvolve(job: Job, host: Host): Promise<RunResult> {
  const { waveletWindows, twoStages, traces } = job;
  const plan = host.saved?.plan ?? (await planJob(job, host));

  // Work is counted in sites × iterations, to share the progress bar between the stages.
  const traceWork = twoStages ? traces.length * workOfATrace(plan, plan.axis.length) : 0;
  const workOfAnIteration = plan.chains * plan.model.observation.sites;
  const report = (progress: Omit<Progress, 'fraction'>): void => {
    const total = progress.total * workOfAnIteration + traceWork;
    host.report?.({ ...progress, fraction: (progress.done * workOfAnIteration) / total });
  };
  const conclusion = await conduct(plan, host, report, host.saved?.rounds);
  let summary = { ...conclusion.summary };
  summary.notes = [...summary.notes, ...driftNotes(waveletWindows)];

  if ('trace' in conclusion) host.saveTraces([conclusion.trace]);
  else {
    const firstWork = summary.iterations * workOfAnIteration;
    const outcomes = await deconvolveTraces(traces, conclusion.shared, host, (done) => {
      const fraction = (firstWork + (traceWork * done) / traces.length) / (firstWork + traceWork);
      host.report?.({ stage: 'traces', done, total: traces.length, fraction });
    });
    summary = lineSummary(summary, outcomes);
  }
  return { settings: settingsUsed(job, plan), summary, wavelet: conclusion.wavelet };
}

async function planJob(job: Job, host: Host): Promise<Plan> {
  const dense = await isDense(job, host.execute);
  const plan = planChains(job.waveletWindows, job.settings, { dense, shared: job.twoStages });
  host.savePlan?.(plan);
  return plan;
}

function settingsUsed({ settings, twoStages, taps }: Job, plan: Plan): RunSettings {
  const { model, recipe, axis } = plan;
  const { t0, dt, length } = axis;
  const shape = model.constantPhase ? 'constant' : 'free';
  const last = twoStages ? samplerGivenWavelet(settings, plan.dense) : recipe;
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
    blueness: bluenessOf(plan),
    waveletSamples: taps,
    waveletSeconds: undefined,
  };
  // The stages of a line have different defaults, which a stated value would override.
  if (twoStages) return used;
  const window = settings.window ?? { start: t0, end: sampleTime(t0, dt, length - 1) };
  return { ...used, window, chains: plan.chains, burnIn: plan.schedule.burnIn };
}
