import { InputError } from '../errors.ts';
import { DEFAULT_PRIORS, type Model } from '../model/model.ts';
import { observe } from '../model/observation.ts';
import type { TraceWindow } from '../model/selection.ts';
import { LIMITS, type RunSettings } from '../model/settings.ts';
import { dominantFrequency } from '../model/spectrum.ts';
import { sampleTime } from '../model/time.ts';
import { fullRecipe, paperRecipe, type Recipe, type SamplerName } from '../samplers/recipe.ts';
import { fixedValues, scaleWindow, type Units } from './scaling.ts';
import { planSchedule, type Schedule } from './schedule.ts';

const DEFAULT_CHAINS = 4;
const DEFAULT_K = 2;
const PAPER_TAPS = 21;
const USUAL_TAPS = 25;
const MOST_AUTOMATIC_TAPS = 101;
const FEWEST_SAMPLES_FOR_AUTOMATIC_TAPS = 32;
/** The paper's form holds an L × M matrix, and takes minutes an iteration past this. */
const MOST_CHOLESKY_SITES = 10_000;

export type SeededSettings = RunSettings & { seed: number };

/** All that a worker needs to know of a run. It is plain data, fixed before the first iteration. */
export interface Plan {
  /** The settings with every default filled in: given again, they repeat the run. */
  settings: SeededSettings;
  window: TraceWindow;
  units: Units;
  model: Model;
  recipe: Recipe;
  schedule: Schedule;
  chains: number;
}

/** Fills in the defaults, and refuses settings that this data makes impossible. */
export function planRun(window: TraceWindow, asked: SeededSettings): Plan {
  const paper = asked.preset === 'paper';
  const { samples, units } = scaleWindow(window, asked);
  const frequency = dominantFrequency(samples.map((value) => value || 0));
  const observedCount = samples.filter((value) => !Number.isNaN(value)).length;
  const taps = chooseTaps(asked, window.dt, observedCount, frequency);
  const boundary = asked.boundary ?? (paper ? 'zero' : 'open');
  const observation = observe(samples, taps, boundary);

  const sampler = chooseSampler(asked, observation.sites);
  const k = asked.k ?? DEFAULT_K;
  const chains = asked.chains ?? DEFAULT_CHAINS;
  const schedule = planSchedule(asked, chains, observation.sites);
  const { trace, t0, dt } = window;
  return {
    settings: {
      ...asked,
      traces: { first: trace, last: trace, step: 1 },
      window: { start: t0, end: sampleTime(t0, dt, samples.length - 1) },
      sampler,
      k: sampler.endsWith('ktuple') ? k : undefined,
      boundary,
      waveletSamples: taps,
      waveletSeconds: undefined,
      chains,
      burnIn: schedule.burnIn,
    },
    window,
    units,
    model: { observation, priors: DEFAULT_PRIORS, fixed: fixedValues(asked, units) },
    recipe: paper ? paperRecipe(sampler, k) : fullRecipe(sampler, k, Math.fround(frequency)),
    schedule,
    chains,
  };
}

function chooseSampler({ sampler = 'auto', k }: RunSettings, sites: number): SamplerName {
  if (sampler === 'marginal-cholesky' && sites > MOST_CHOLESKY_SITES) {
    throw new InputError(
      `marginal-cholesky takes at most ${MOST_CHOLESKY_SITES} samples, and this window has ` +
        `${sites}. Use marginal, which is the same chain in linear time.`,
    );
  }
  if (sampler !== 'auto') return sampler;
  return k === undefined ? 'marginal' : 'ktuple';
}

function chooseTaps(settings: RunSettings, dt: number, samples: number, frequency: number): number {
  const { wavelet, waveletSamples, waveletSeconds, preset } = settings;
  const taps =
    wavelet?.amplitudes.length ??
    waveletSamples ??
    (waveletSeconds === undefined ? undefined : Math.round(waveletSeconds / dt)) ??
    (preset === 'paper' ? PAPER_TAPS : automaticTaps(samples, frequency));
  if (taps < 1 || taps > LIMITS.waveletSamples) {
    throw new InputError(
      `A wavelet of ${waveletSeconds} s has ${taps} samples at this interval. ` +
        `Choose a length of 1 to ${LIMITS.waveletSamples} samples.`,
    );
  }
  if (samples <= taps) {
    throw new InputError(
      `The window is too short: it has ${samples} samples of data, and needs more than the ` +
        `wavelet's ${taps}. Choose a longer window or a shorter wavelet.`,
    );
  }
  return taps;
}

/** Two and a half periods of the dominant frequency, and at most a third of the window; odd. */
function automaticTaps(samples: number, frequency: number): number {
  if (samples < FEWEST_SAMPLES_FOR_AUTOMATIC_TAPS) {
    throw new InputError(
      `The window is too short: it has ${samples} samples of data, and estimating a wavelet ` +
        `takes at least ${FEWEST_SAMPLES_FOR_AUTOMATIC_TAPS}. Choose a longer window.`,
    );
  }
  const wanted = Math.max(USUAL_TAPS, 2.5 / frequency);
  return Math.floor(Math.min(wanted, MOST_AUTOMATIC_TAPS, samples / 3)) | 1;
}
