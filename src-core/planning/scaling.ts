import { InputError } from '../errors.ts';
import type { Model } from '../model/model.ts';
import { mean } from '../numerics/summary.ts';
import { norm } from '../numerics/vectors.ts';
import { LIMITS, type RunSettings } from '../settings/schema.ts';
import { isFlat, markMutes } from '../signal/mutes.ts';

/** Times the median RMS. */
const LOUDEST = 3;

/** What one unit inside the sampler is in the user's units. */
export interface Units {
  /** The value that the scaled data's 0 stands for. */
  centre: number;
  data: number;
  /** reflectivity × wavelet = data */
  reflectivity: number;
  wavelet: number;
}

/** Whether the user asked for the paper's model exactly: no offset, and zeros are data. */
export function isPaperModel(settings: RunSettings): boolean {
  const held = [settings.wavelet, settings.noiseSd, settings.lambda, settings.spikeSd];
  return settings.preset === 'paper' || held.every((value) => value !== undefined);
}

/** The samples with NaN for all that takes no part in the fit. */
export function usableSamples(samples: Float64Array, settings: RunSettings): Float64Array {
  const zeros = settings.zeros ?? (isPaperModel(settings) ? 'data' : 'mute');
  return zeros === 'data' ? samples : markMutes(samples);
}

export function countObserved(samples: Float64Array): number {
  return samples.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
}

export function isLive(samples: Float64Array, settings: RunSettings): boolean {
  return !isFlat(usableSamples(samples, settings));
}

/**
 * Scales live traces to unit RMS. Each takes its own scale, so that a loud one has no more say in
 * the wavelet than a quiet one, unless the user holds a quantity in the data's units; then they
 * share one scale, and any far louder than the rest is left out.
 *
 * Every number that enters the sampler is rounded to single precision. That is 140 dB down, and it
 * hides the rounding of a change of units: the same data in other units gives the very same chain.
 */
export function scaleTraces(
  traces: Float64Array[],
  settings: RunSettings,
  waveletNorm = settings.wavelet && norm(settings.wavelet.amplitudes),
): { scaled: Float64Array[]; units: Units } {
  const levels = traces.map((samples) => {
    const usable = usableSamples(samples, settings);
    const observed = usable.filter((value) => !Number.isNaN(value));
    const centre = settings.offset ?? (isPaperModel(settings) ? 0 : mean(observed));
    const rms = norm(observed.map((value) => value - centre)) / Math.sqrt(observed.length);
    return { usable, centre, rms };
  });
  const data = levels.map(({ rms }) => rms).sort((a, b) => a - b)[levels.length >> 1];
  const oneScale = settings.noiseSd !== undefined || settings.spikeSd !== undefined;
  const reflectivity = waveletNorm ? data / waveletNorm : (settings.spikeSd ?? 1);
  return {
    scaled: (oneScale ? levels.filter(({ rms }) => rms < LOUDEST * data) : levels).map(
      ({ usable, centre, rms }) =>
        usable.map((value) => Math.fround((value - centre) / (oneScale ? data : rms))),
    ),
    units: {
      centre: mean(levels.map(({ centre }) => centre)),
      data,
      reflectivity,
      wavelet: waveletNorm ?? data / reflectivity,
    },
  };
}

/** What the settings hold fixed, in the sampler's units. `blind` is whether h is drawn here. */
export function fixedValues(settings: RunSettings, units: Units, blind: boolean): Model['fixed'] {
  const { wavelet, noiseSd, snrDb, lambda, spikeSd, waveletSd, phase } = settings;
  const fixed: Model['fixed'] = {};
  if (lambda !== undefined) fixed.rate = lambda;
  if (settings.offset !== undefined || isPaperModel(settings)) fixed.offset = 0;
  if (snrDb !== undefined) fixed.noiseVariance = Math.fround(1 / (1 + 10 ** (snrDb / 10)));
  if (noiseSd !== undefined) fixed.noiseVariance = variance(noiseSd, units.data);
  if (blind) {
    if (typeof phase === 'number') fixed.angle = (phase * Math.PI) / 180;
    if (waveletSd !== undefined) {
      fixed.waveletVariance = variance(waveletSd, units.wavelet);
    }
    return { ...fixed, spikeVariance: 1 };
  }
  if (wavelet) {
    fixed.wavelet = Float64Array.from(wavelet.amplitudes, (a) => Math.fround(a / units.wavelet));
  }
  if (spikeSd !== undefined) {
    const most = WORST_CONDITION * (fixed.noiseVariance ?? LEAST_FREE_NOISE);
    fixed.spikeVariance = Math.min(most, variance(spikeSd, units.reflectivity));
  }
  return { ...fixed, waveletVariance: 1 };
}

const WIDEST_RATIO = 10 ** (LIMITS.snrDb / 20);
/** Past this ratio of σx² to σε², the prior's 1/σx² is lost in the rounding of HᵀH/σε². */
const WORST_CONDITION = 1e12;
/** The noise's prior keeps σε² about this large or larger. */
const LEAST_FREE_NOISE = 1e-6;

/** Kept within what can be computed, for the odd trace of a line that is far louder or quieter. */
function variance(sd: number, unit: number): number {
  return Math.fround(Math.min(WIDEST_RATIO, Math.max(1 / WIDEST_RATIO, sd / unit)) ** 2);
}

/** Refuses a held sd that is so far from the data's scale that its units must be wrong. */
export function checkHeldScales({ noiseSd, spikeSd, waveletSd }: RunSettings, units: Units): void {
  for (const [name, sd, unit] of [
    ["The noise's sd", noiseSd, units.data],
    ["The spikes' sd", spikeSd, units.reflectivity],
    ["The wavelet's prior sd", waveletSd, units.wavelet],
  ] as const) {
    if (sd === undefined || Math.max(sd / unit, unit / sd) <= WIDEST_RATIO) continue;
    throw new InputError(
      `${name}, ${sd}, is more than ${LIMITS.snrDb} dB from the data's scale of ` +
        `${unit.toPrecision(3)}. Check its units, or leave it to be estimated.`,
    );
  }
}
