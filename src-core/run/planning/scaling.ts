import { InputError } from '../../errors.ts';
import type { Model } from '../../model/model.ts';
import { isFlat, markMutes } from '../../model/mutes.ts';
import { LIMITS, type RunSettings } from '../../model/settings.ts';
import { mean } from '../../numerics/summary.ts';
import { norm } from '../../numerics/vectors.ts';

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
 * the wavelet than a quiet one, unless the user holds a quantity in the data's units.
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
    scaled: levels.map(({ usable, centre, rms }) =>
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
  if (noiseSd !== undefined) fixed.noiseVariance = variance("The noise's sd", noiseSd, units.data);
  if (blind) {
    if (typeof phase === 'number') fixed.angle = (phase * Math.PI) / 180;
    if (waveletSd !== undefined) {
      fixed.waveletVariance = variance("The wavelet's prior sd", waveletSd, units.wavelet);
    }
    return { ...fixed, spikeVariance: 1 };
  }
  if (wavelet) {
    fixed.wavelet = Float64Array.from(wavelet.amplitudes, (a) => Math.fround(a / units.wavelet));
  }
  if (spikeSd !== undefined) {
    fixed.spikeVariance = variance("The spikes' sd", spikeSd, units.reflectivity);
    checkConditioning(fixed.spikeVariance, fixed.noiseVariance);
  }
  return { ...fixed, waveletVariance: 1 };
}

const WIDEST_RATIO = 10 ** (LIMITS.snrDb / 20);

function variance(name: string, sd: number, unit: number): number {
  if (sd / unit > WIDEST_RATIO || unit / sd > WIDEST_RATIO) {
    throw new InputError(
      `${name}, ${sd}, is more than ${LIMITS.snrDb} dB from the data's scale of ` +
        `${unit.toPrecision(3)}. Check its units, or leave it to be estimated.`,
    );
  }
  return Math.fround((sd / unit) ** 2);
}

/** Past this ratio the prior's 1/σx² is lost in the rounding of HᵀH/σε². */
function checkConditioning(spikeVariance: number, noiseVariance = 1e-6): void {
  if (spikeVariance / noiseVariance > 1e12) {
    throw new InputError(
      "The spikes' sd is too large beside the noise to be computed with. Check that it is in " +
        "the reflectivity's units, or leave it to be estimated.",
    );
  }
}
