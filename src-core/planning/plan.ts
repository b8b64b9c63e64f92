/** The one planner: from a spec and some windows to the chains of the pilot, the wavelet or a trace. */
import type { Spectra } from '../conditioning/spectra.ts';
import type { Model } from '../model/model.ts';
import { bernoulliGaussian } from '../model/reflectivity/bernoulli-gaussian.ts';
import { WAVELET_FAMILIES, waveletPart } from '../model/wavelet/families.ts';
import { NOISE_MODELS } from '../settings/noise-models.ts';
import type { RunSettings } from '../settings/schema.ts';
import type { ModelSpec } from '../settings/spec.ts';
import { pivotFrequency } from '../signal/spectrum.ts';
import type { Gather } from '../survey/neighbours.ts';
import type { Background } from '../survey/selection.ts';
import type { CarriedDraw, ChainPlan } from './chain-plan.ts';
import { heldValues, type HeldValues } from './held-values.ts';
import { chooseRecipe } from './sampler-choice.ts';
import { mutesOf, scaleTraces, type Units } from './scaling.ts';
import { PACES, planSchedule, type StageName } from './schedule.ts';
import { endToEnd, observeInSegments, observeTraces } from './series.ts';
import { whitenedModel, type Measured } from './whitened-model.ts';

/** The `trace` under which the chains of a shared wavelet are seeded and stored. */
export const SHARED = 0;

export type SeededSettings = RunSettings & { seed: number };

/** Some chains of a run, with what it takes to put their draws in the user's terms. */
export interface Plan extends ChainPlan {
  settings: SeededSettings;
  spec: ModelSpec;
  /** The trace whose reflectivity is wanted, or SHARED. */
  trace: number;
  /** The time axis of that trace's window. */
  axis: { t0: number; dt: number; length: number };
  units: Units;
  /** The tap at time 0, where the wavelet is given. */
  origin?: number;
  /** Of the window, each by its first sample and its end. */
  mutes: [first: number, end: number][];
  measured?: Measured;
  /** Under that trace's window. */
  background?: Background;
}

/** The wavelets that a line's first stage found. */
export interface CarriedWavelet {
  /** In order of phase, each standing for an equal share. */
  draws: CarriedDraw[];
  /** Their norm in the user's units, and their tap at time 0. */
  norm: number;
  origin: number;
}

/** One trace with its own wavelet; the wavelet that several share; or one of those, given it. */
export type Stage =
  { name: 'single' } | { name: 'wavelet' } | { name: 'trace'; carried: CarriedWavelet };

/** What every stage of a run shares. There are spectra if its noise model has one. */
export interface Assumptions extends Pick<Plan, 'settings' | 'spec'> {
  spectra?: Spectra;
}

/** The windows must be live. Each has its own reflectivity. */
export function planChains(
  windows: Gather[],
  { settings, spec, spectra }: Assumptions,
  stage: Stage,
): Plan {
  const [{ t0, dt, samples, background }] = windows;
  const carried = stage.name === 'trace' ? stage.carried : undefined;
  const { scaled, units } = scaleTraces(
    windows.map((window) => window.samples),
    settings,
    carried?.norm,
  );
  const held = heldValues(settings, units, carried?.draws[0]);
  const mutes = mutesOf(samples, settings);
  const { model, measured } = spectra
    ? whitenedModel({ windows, mutes, spectra, held, units, settings, spec, stage: stage.name })
    : { model: steadyModel(scaled, held, { settings, spec }, stage), measured: undefined };
  const asked = stageSettings(settings, stage.name);
  const pace = PACES[stage.name][spec.sampling.pace];
  const chains = settings.chains ?? pace.chains;
  const trace = stage.name === 'wavelet' ? SHARED : windows[0].trace;
  const pivot = carried ? null : Math.fround(pivotFrequency(endToEnd(scaled)));
  const paperStart = spec.sampling.moves === 'paper' && spec.wavelet.family === 'free';
  return {
    settings,
    spec,
    trace,
    axis: { t0, dt, length: samples.length },
    units,
    origin: carried?.origin ?? settings.wavelet?.origin,
    mutes,
    measured,
    ...(background && stage.name !== 'wavelet' && { background }),
    model,
    recipe: chooseRecipe(
      asked,
      { model: model.whitened?.zones[0]?.model ?? model, sampling: spec.sampling, pace },
      pivot,
    ),
    schedule: planSchedule(asked, pace, chains * model.observation.sites),
    chains,
    stream: [settings.seed, trace],
    start: paperStart ? 'paper' : 'dispersed',
    restarts: carried ? 'none' : spec.sampling.restarts,
    peak: spec.wavelet.peak,
    target: stage.name === 'wavelet' ? 'wavelet' : 'trace',
    carried: carried?.draws,
  };
}

function steadyModel(
  traces: Float64Array[],
  held: HeldValues,
  { settings, spec }: Pick<Plan, 'settings' | 'spec'>,
  stage: Stage,
): Model {
  const { family, taps, delays } = spec.wavelet;
  const ringing = WAVELET_FAMILIES[family].ringing(taps);
  const { observation, cuts } =
    delays === 'by-segment' && stage.name === 'wavelet'
      ? observeInSegments(traces, taps, ringing)
      : { observation: observeTraces(traces, settings, taps, ringing), cuts: undefined };
  return {
    observation,
    wavelet: {
      ...waveletPart(family, held.waveletVariance),
      held: held.wavelet,
      heldAngle: held.angle,
      cuts,
    },
    noise: NOISE_MODELS[spec.noise.model].part({
      variance: held.noiseVariance,
      offset: held.offset,
    }),
    reflectivity: bernoulliGaussian({ rate: held.rate, variance: held.spikeVariance }),
  };
}

/** A line's first stage may have a sampler and a length of its own. */
function stageSettings(settings: RunSettings, stage: StageName): RunSettings {
  if (stage !== 'wavelet') return settings;
  const { waveletSampler, waveletIterations, waveletBurnIn } = settings;
  return {
    ...settings,
    sampler: waveletSampler ?? settings.sampler,
    iterations: waveletIterations ?? settings.iterations,
    burnIn: waveletBurnIn ?? (waveletIterations ? undefined : settings.burnIn),
  };
}
