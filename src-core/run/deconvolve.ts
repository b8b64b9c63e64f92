import type { RunSettings } from '../model/settings.ts';
import { sampleTime } from '../model/time.ts';
import { evenSpread } from '../numerics/spread.ts';
import type { Host } from './host.ts';
import type { Job } from './job.ts';
import { lineSummary } from './line/line-summary.ts';
import { deconvolveTraces } from './line/traces.ts';
import { boundaryOf, planChains, type Plan } from './planning/plan.ts';
import { planTraceSchedule } from './planning/schedule.ts';
import type { RunResult } from './result.ts';
import { driftNotes } from './results/drift.ts';
import { conduct } from './sampling/conductor.ts';
import { isDense } from './sampling/pilot.ts';

const PILOT_SAMPLES = 1600;

/** Runs a job from start to end: a pilot, the chains, and for a line each trace in turn. */
export async function deconvolve(job: Job, host: Host): Promise<RunResult> {
  const { settings, waveletWindows, twoStages, traces } = job;
  const dense = await pilot(job, host);
  const plan = planChains(waveletWindows, settings, { dense, shared: twoStages });
  host.savePlan?.(plan);

  // Work is counted in sites × iterations, to share the progress bar between the stages.
  const traceWork = twoStages ? traces.length * workOfATrace(plan) : 0;
  const workOfAnIteration = plan.chains * plan.model.observation.sites;
  const conclusion = await conduct(plan, host, (progress) => {
    const total = progress.total * workOfAnIteration + traceWork;
    host.report?.({ ...progress, fraction: (progress.done * workOfAnIteration) / total });
  });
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

/** Whether the data is dense. It is taken as sparse where the answer would change nothing. */
async function pilot({ settings, waveletWindows }: Job, host: Host): Promise<boolean> {
  const { wavelet, noiseSd, snrDb, phase } = settings;
  const noiseHeld = noiseSd !== undefined || snrDb !== undefined;
  if (noiseHeld && (wavelet || phase === 'free')) return false;
  const count = Math.max(1, Math.floor(PILOT_SAMPLES / waveletWindows[0].samples.length));
  const longest = waveletWindows.filter(
    ({ samples }) => samples.length >= waveletWindows[0].samples.length,
  );
  // The pilot must not depend on the sampler: a slow one overstates the share of spikes.
  const pilotSettings = { ...settings, sampler: 'marginal' as const, phase: 'free' as const };
  const plan = planChains(evenSpread(longest, count), pilotSettings, {
    dense: false,
    shared: true,
  });
  return plan.schedule.warmUp > 0 && isDense(plan, host.execute);
}

function workOfATrace({ settings, axis, dense }: Plan): number {
  const chains = settings.chains ?? 2;
  return chains * axis.length * planTraceSchedule(settings, chains, axis.length, dense).stops[0];
}

function settingsUsed({ settings, twoStages }: Job, plan: Plan): RunSettings {
  const { model, recipe, axis } = plan;
  const { t0, dt, length } = axis;
  const shape = model.constantPhase ? 'constant' : 'free';
  const used: RunSettings = {
    ...settings,
    sampler: recipe.sampler,
    k: recipe.sampler.endsWith('ktuple') ? recipe.k : undefined,
    boundary: boundaryOf(settings),
    phase: settings.wavelet
      ? undefined
      : typeof settings.phase === 'number'
        ? settings.phase
        : shape,
    waveletSamples: model.observation.taps,
    waveletSeconds: undefined,
    burnIn: plan.schedule.burnIn,
  };
  // The stages of a line have different defaults, which a stated value would override.
  if (twoStages) return used;
  const window = settings.window ?? { start: t0, end: sampleTime(t0, dt, length - 1) };
  return { ...used, window, chains: plan.chains };
}
