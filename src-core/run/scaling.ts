import { InputError } from '../errors.ts';
import type { Model } from '../model/model.ts';
import { isFlat, markMutes } from '../model/mutes.ts';
import type { TraceWindow } from '../model/selection.ts';
import { LIMITS, type RunSettings } from '../model/settings.ts';
import { mean } from '../numerics/summary.ts';
import { norm } from '../numerics/vectors.ts';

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

/**
 * Scales a window to unit RMS, with NaN for what is missing. Every number that enters the sampler
 * is rounded to single precision, which is 140 dB down and hides the rounding of a change of units:
 * the same data in other units gives the very same chain.
 */
export function scaleWindow(
  window: TraceWindow,
  settings: RunSettings,
): { samples: Float64Array; units: Units } {
  const exact = isPaperModel(settings);
  const marked = exact || settings.keepZeros ? window.samples : markMutes(window.samples);
  if (isFlat(marked)) {
    throw new InputError(
      `Trace ${window.trace} is flat or empty in this window, so there is nothing to deconvolve. ` +
        'Choose another trace or window.',
    );
  }
  const observed = marked.filter((value) => !Number.isNaN(value));
  const centre = settings.offset ?? (exact ? 0 : mean(observed));
  const data = norm(observed.map((value) => value - centre)) / Math.sqrt(observed.length);
  const wavelet = settings.wavelet
    ? norm(settings.wavelet.amplitudes)
    : data / (settings.spikeSd ?? 1);
  const reflectivity = settings.wavelet ? data / wavelet : (settings.spikeSd ?? 1);
  return {
    samples: marked.map((value) => Math.fround((value - centre) / data)),
    units: { centre, data, reflectivity, wavelet },
  };
}

/** What the settings hold fixed, in the sampler's units. */
export function fixedValues(settings: RunSettings, units: Units): Model['fixed'] {
  const { wavelet, noiseSd, snrDb, lambda, spikeSd, waveletSd } = settings;
  const fixed: Model['fixed'] = {};
  if (lambda !== undefined) fixed.rate = lambda;
  if (settings.offset !== undefined || isPaperModel(settings)) fixed.offset = 0;
  if (snrDb !== undefined) fixed.noiseVariance = Math.fround(1 / (1 + 10 ** (snrDb / 10)));
  if (noiseSd !== undefined) fixed.noiseVariance = variance("The noise's sd", noiseSd, units.data);
  if (waveletSd !== undefined) {
    fixed.waveletVariance = variance("The wavelet's prior sd", waveletSd, units.wavelet);
  }
  if (!wavelet) return { ...fixed, spikeVariance: 1 };

  fixed.wavelet = Float64Array.from(wavelet.amplitudes, (a) => Math.fround(a / units.wavelet));
  fixed.waveletVariance = 1;
  if (spikeSd !== undefined) {
    fixed.spikeVariance = variance("The spikes' sd", spikeSd, units.reflectivity);
    checkConditioning(fixed.spikeVariance, fixed.noiseVariance);
  }
  return fixed;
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
