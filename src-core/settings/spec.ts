/** Settings and one look at the data resolve, here and once, to all that a run assumes and does. */
import { InputError } from '../errors.ts';
import type { NoiseSpectrum } from '../model/noise/noise-model.ts';
import { WAVELET_FAMILIES, type FamilyName } from '../model/wavelet/families.ts';
import { FEWEST_SYMMETRIC_TAPS } from '../model/wavelet/rotation.ts';
import type { Calibration } from './calibration.ts';
import { NOISE_MODELS, type NoiseName } from './noise-models.ts';
import type { RunSettings } from './schema.ts';

/** Rises when a field comes to mean something else. */
export const SPEC_VERSION = 1;

/** The power of frequency by which real rock's reflectivity rises: the median of twelve logs. */
export const ROCK_BLUEING = 0.9;
/** A white floor leaves the top of the band noisy, and so bears less. */
const FLOORED_BLUEING = 0.5;
/** Multiples and migration noise cannot be measured from the data. On lines from logs this holds the truth. */
const USUAL_COHERENT_SNR_DB = 10;
/** A frame of the spectra. A shorter window has no spectrum by time. */
const FEWEST_SAMPLES_FOR_SPECTRA = 64;

/** 14 dB below the data. With less noise, tuples leave crowded reflectors stuck where they are. */
const LEAST_NOISE_FOR_TUPLES = 0.04;

export type Density = 'sparse' | 'dense';

export interface PilotLook {
  density: Density;
  /** Of sparse data's power, as the pilot found it or the user holds it. */
  noiseShare?: number;
}

/** What was found in the data. */
export interface Look extends PilotLook {
  /** The wavelet's length, P + 1. */
  taps: number;
  /** Whether several traces share the wavelet. */
  shared: boolean;
  /** The most that any window has. */
  samples: number;
  /** What measuring the noise found, where its model has a spectrum. */
  spectra?: { source: NoiseSpectrum['source']; neighbours: number };
  calibration?: Calibration;
}

export interface ModelSpec {
  version: number;
  wavelet: {
    family: FamilyName;
    known: boolean;
    taps: number;
    variation: 'steady' | 'by-time';
    /** What is believed of the phase before the data is read. */
    phase: 'blind' | 'near-zero' | 'held' | 'minimum';
    /** Whether each piece of each trace has a delay of its own, of a fraction of a sample. */
    delays: 'one' | 'by-segment';
    /**
     * Where the envelope's peak is reported. Dense reflectivity looks the same at any fraction of a
     * sample, so there every seed puts it exactly on one.
     */
    peak: 'as-found' | 'on-a-sample';
  };
  noise: {
    model: NoiseName;
    /** The rest is for a model with a spectrum. This is where its random noise came from. */
    source?: NoiseSpectrum['source'];
    /** Below the signal; null for none. */
    coherentSnrDb?: number | null;
    /** The traces on each side that inform a trace. */
    neighbours?: number;
  };
  reflectivity: {
    /** What the pilot found. Only sparse spikes have their amplitudes solved for together. */
    density: Density;
    /** The power of frequency by which the band-limited estimates' power is tilted. */
    blueing: number;
  };
  sampling: {
    /** How long the chains run. With nothing to anneal they need less, and less again if `informed` of the phase. */
    pace: 'annealed' | 'brief' | 'whitened' | 'informed';
    /** What `auto` draws the spikes with, given the wavelet. */
    spikes: 'marginal' | 'ktuple' | 'hybrid';
    /** The narrowest arithmetic that the noise allows. */
    precision: 'double' | 'single';
    /** The paper's start and moves alone, or with those that field data needs. */
    moves: 'paper' | 'full';
    /** Which chains take over a better one's state, late in the burn-in. */
    restarts: 'none' | 'wasteful-of-spikes';
  };
  /** Where the run has a background. */
  calibration?: Calibration;
}

/** `auto` measures the noise of dense data, unless the wavelet that is asked for must be a steady one. */
export function noiseModelOf(settings: RunSettings, { density, taps, samples }: Look): NoiseName {
  const { noise = 'auto', phase, wavelet, waveletSd } = settings;
  const fits = samples >= FEWEST_SAMPLES_FOR_SPECTRA && (wavelet || taps >= FEWEST_SYMMETRIC_TAPS);
  if (noise !== 'auto' && !fits && NOISE_MODELS[noise].spectrum) {
    throw new InputError(
      `The ${noise} noise model needs a window of ${FEWEST_SAMPLES_FOR_SPECTRA} samples and a wavelet ` +
        `of ${FEWEST_SYMMETRIC_TAPS}. Lengthen them, or leave the noise model to be chosen.`,
      { settings: ['noise'] },
    );
  }
  if (noise !== 'auto') return noise;
  if (density === 'sparse') return 'white';
  return fits && phase !== 'free' && waveletSd === undefined ? 'measured' : 'floored';
}

export function resolveSpec(settings: RunSettings, look: Look): ModelSpec {
  const { density, taps, shared, spectra, calibration } = look;
  const { phase = 'auto', coherentSnr = USUAL_COHERENT_SNR_DB } = settings;
  const dense = density === 'dense';
  const known = settings.wavelet !== undefined;
  const paper = settings.preset === 'paper';
  const family =
    spectra && !known
      ? 'constant-phase'
      : familyOf(settings, dense && taps >= FEWEST_SYMMETRIC_TAPS);
  const model = noiseModelOf(settings, look);
  // Real reflectivity is blue, which no trace can show: a white prior puts that into the wavelet.
  const blueing = !dense || known ? 0 : spectra ? ROCK_BLUEING : FLOORED_BLUEING;
  const held = known || typeof phase === 'number';
  const whitenedPace = phase === 'constant' ? 'whitened' : 'informed';
  return {
    version: SPEC_VERSION,
    wavelet: {
      family,
      known,
      taps: WAVELET_FAMILIES[family].taps(taps),
      variation: spectra && !known ? 'by-time' : 'steady',
      phase:
        phase === 'minimum'
          ? phase
          : held
            ? 'held'
            : spectra && phase === 'auto'
              ? 'near-zero'
              : 'blind',
      // Only many traces make a phase narrow enough for one delay to give it false modes.
      delays: spectra || (family === 'constant-phase' && dense && shared) ? 'by-segment' : 'one',
      peak: dense ? 'on-a-sample' : 'as-found',
    },
    noise: {
      model,
      ...(spectra && {
        source: spectra.source,
        coherentSnrDb: coherentSnr === 'none' ? null : coherentSnr,
        neighbours: spectra.neighbours,
      }),
    },
    reflectivity: { density, blueing: settings.blueness ?? blueing },
    sampling: {
      pace: spectra ? whitenedPace : dense ? 'brief' : 'annealed',
      spikes: spectra ? 'hybrid' : fastestSpikes(look, known),
      precision: dense && model !== 'white' ? 'single' : 'double',
      moves: paper ? 'paper' : 'full',
      // A chain in another mode of the phase is left there, and widens the interval.
      restarts: paper || known || dense ? 'none' : 'wasteful-of-spikes',
    },
    ...(calibration && { calibration }),
  };
}

/** A line's traces have short chains, which favour the sampler that mixes in fewer iterations. */
function fastestSpikes(
  { density, shared, noiseShare = 0 }: Look,
  known: boolean,
): ModelSpec['sampling']['spikes'] {
  const longChains = known && !shared;
  if (density === 'dense') return longChains ? 'hybrid' : 'ktuple';
  return longChains && noiseShare > LEAST_NOISE_FOR_TUPLES ? 'ktuple' : 'marginal';
}

/** Dense data cannot fix a phase for each frequency; sparse data can. */
export function familyOf({ wavelet, phase = 'auto' }: RunSettings, dense: boolean): FamilyName {
  if (wavelet || phase === 'free' || phase === 'minimum') return 'free';
  return phase !== 'auto' || dense ? 'constant-phase' : 'free';
}

/** A scale that was found from the data's power, less the share that the model calls coherent noise. */
export function signalFactor({ noise }: ModelSpec, { scale }: Calibration): number {
  const decibels = scale.source === 'wavelet' ? null : (noise.coherentSnrDb ?? null);
  return scale.factor * (decibels === null ? 1 : Math.sqrt(1 + 10 ** (-decibels / 10)));
}
