import type { WaveletDraw } from '../draws/reference.ts';
import { DEFAULT_PRIORS, type Model } from '../model/model.ts';
import { FEWEST_SYMMETRIC_TAPS, tailLength } from '../model/wavelet/rotation.ts';
import type { Recipe } from '../samplers/recipe.ts';
import type { RunSettings } from '../settings/schema.ts';
import { dominantFrequency, pivotFrequency } from '../signal/spectrum.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { chooseRecipe } from './sampler-choice.ts';
import { checkHeldScales, countObserved, fixedValues, scaleTraces, type Units } from './scaling.ts';
import { PACES, planSchedule, type Schedule } from './schedule.ts';
import { join, observeInSegments, observeTraces } from './series.ts';
import { chooseTaps } from './wavelet-length.ts';

export const DEFAULT_CHAINS = 4;
const DENSE_BLUENESS = 0.5;

/** The `trace` of a plan that samples a wavelet for other traces to use. */
export const SHARED = 0;

export type SeededSettings = RunSettings & { seed: number };

/** All that a worker needs to know to run some chains. It is plain data, and never changes. */
export interface Plan {
  settings: SeededSettings;
  /** The trace whose reflectivity is wanted, or SHARED. With the seed, it names the streams. */
  trace: number;
  /** The time axis of that trace's window. */
  axis: { t0: number; dt: number; length: number };
  units: Units;
  /** The tap at time 0, where the wavelet is given. */
  origin?: number;
  model: Model;
  recipe: Recipe;
  schedule: Schedule;
  chains: number;
  /** Whether the data was found not to be sparse. */
  dense: boolean;
  /** Draws from a line's first stage, which these chains take in turn instead of drawing. */
  carried?: (WaveletDraw & { rate: number })[];
}

/**
 * Plans the chains that sample one wavelet from live windows, each with its own reflectivity, and
 * refuses settings that this data makes impossible.
 */
export function planChains(
  windows: TraceWindow[],
  settings: SeededSettings,
  { dense, shared }: { dense: boolean; shared: boolean },
): Plan {
  const [{ trace, t0, dt, samples }] = windows;
  const { scaled, units } = scaleTraces(
    windows.map((window) => window.samples),
    settings,
  );
  checkHeldScales(settings, units);
  const series = join(scaled, 0).map((value) => value || 0);
  const frequency = dominantFrequency(series);
  const longest = Math.max(...scaled.map(countObserved));
  const freeTaps = chooseTaps(settings, { dt, samples: longest, frequency });
  const constantPhase = hasConstantPhase(settings, dense, freeTaps);
  const taps = constantPhase ? freeTaps | 1 : freeTaps;
  const segmented = constantPhase && dense && shared;
  const { observation, cuts } = segmented
    ? observeInSegments(scaled, taps)
    : { observation: observeTraces(scaled, settings, taps, constantPhase), cuts: undefined };
  const chains = settings.chains ?? DEFAULT_CHAINS;
  const fixed = fixedValues(settings, units, !settings.wavelet);
  const pace = (shared ? PACES.firstStage : PACES.single)[dense ? 'dense' : 'sparse'];
  const stage = shared ? firstStageSettings(settings) : settings;
  const pivot = Math.fround(pivotFrequency(series));
  const model = { observation, priors: DEFAULT_PRIORS, constantPhase, cuts, fixed };
  return {
    settings,
    trace: shared ? SHARED : trace,
    axis: { t0, dt, length: samples.length },
    units,
    origin: settings.wavelet?.origin,
    model,
    recipe: chooseRecipe(stage, { model, dense, pace }, pivot),
    schedule: planSchedule(stage, pace, chains * observation.sites),
    chains,
    dense,
  };
}

function firstStageSettings(settings: RunSettings): RunSettings {
  const { waveletSampler, waveletIterations, waveletBurnIn } = settings;
  return {
    ...settings,
    sampler: waveletSampler ?? settings.sampler,
    iterations: waveletIterations ?? settings.iterations,
    burnIn: waveletBurnIn ?? (waveletIterations ? undefined : settings.burnIn),
  };
}

/** Dense data cannot fix a phase for each frequency; sparse data can. */
function hasConstantPhase(
  { wavelet, phase = 'auto' }: RunSettings,
  dense: boolean,
  taps: number,
): boolean {
  if (wavelet) return false;
  return phase === 'auto' ? dense && taps >= FEWEST_SYMMETRIC_TAPS : phase !== 'free';
}

/** The length of the wavelet as it is reported: a turned one has tails. */
export function reportedTaps({ observation, constantPhase }: Model): number {
  return observation.taps + (constantPhase ? 2 * tailLength(observation.taps) : 0);
}

/** Real reflectivity is blue, which no trace can show: a white prior puts that into the wavelet. */
export function bluenessOf({ settings, dense }: Plan): number {
  return settings.blueness ?? (dense && !settings.wavelet ? DENSE_BLUENESS : 0);
}

/** A floor under a noise that the user holds would overrule them. */
export function keepsFloor({ dense, model }: Plan): boolean {
  return dense && model.fixed.noiseVariance === undefined;
}
