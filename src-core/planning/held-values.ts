/** What the settings hold, brought to the sampler's units. */
import { InputError } from '../errors.ts';
import type { Hyperparameters } from '../model/state.ts';
import { LIMITS, type RunSettings } from '../settings/schema.ts';
import type { CarriedDraw } from './chain-plan.ts';
import { isPaperModel, type Units } from './scaling.ts';

export type HeldValues = Partial<Hyperparameters> & { wavelet?: Float64Array; angle?: number };

/** A blind wavelet takes the scale, so σx² is 1. With a given one, σx² takes it instead. */
export function heldValues(settings: RunSettings, units: Units, carried?: CarriedDraw): HeldValues {
  const { wavelet, noiseSd, snrDb, lambda, spikeSd, waveletSd, phase } = settings;
  const held: HeldValues = { rate: carried?.rate ?? lambda };
  if (settings.offset !== undefined || isPaperModel(settings)) held.offset = 0;
  if (snrDb !== undefined) held.noiseVariance = Math.fround(1 / (1 + 10 ** (snrDb / 10)));
  if (noiseSd !== undefined) held.noiseVariance = variance(noiseSd, units.data);
  held.wavelet =
    carried?.wavelet ??
    (wavelet && Float64Array.from(wavelet.amplitudes, (a) => Math.fround(a / units.wavelet)));
  if (!held.wavelet) {
    if (typeof phase === 'number') held.angle = (phase * Math.PI) / 180;
    if (waveletSd !== undefined) held.waveletVariance = variance(waveletSd, units.wavelet);
    return { ...held, spikeVariance: 1 };
  }
  if (spikeSd !== undefined) {
    const most = WORST_CONDITION * (held.noiseVariance ?? LEAST_FREE_NOISE);
    held.spikeVariance = Math.min(most, variance(spikeSd, units.reflectivity));
  }
  return { ...held, waveletVariance: 1 };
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
export function checkHeldScales(settings: RunSettings, units: Units): void {
  for (const [name, key, unit] of [
    ["The noise's sd", 'noiseSd', units.data],
    ["The spikes' sd", 'spikeSd', units.reflectivity],
    ["The wavelet's prior sd", 'waveletSd', units.wavelet],
  ] as const) {
    const sd = settings[key];
    if (sd === undefined || Math.max(sd / unit, unit / sd) <= WIDEST_RATIO) continue;
    throw new InputError(
      `${name}, ${sd}, is more than ${LIMITS.snrDb} dB from the data's scale of ` +
        `${unit.toPrecision(3)}. Check its units, or leave it to be estimated.`,
      { settings: [key] },
    );
  }
}
