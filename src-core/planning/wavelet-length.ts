import { InputError } from '../errors.ts';
import { FEWEST_SYMMETRIC_TAPS } from '../model/wavelet/rotation.ts';
import { LIMITS, type RunSettings } from '../settings/schema.ts';

const PAPER_TAPS = 21;
/** Of the dominant frequency. A third more changed no result on lines made from logs. */
const WHITENED_PERIODS = 2.5;
/** 100 ms at 4 ms, which holds a processed wavelet and its side lobes. */
const USUAL_TAPS = 25;
/** A third of this is the shortest wavelet with a peak and two troughs. */
const FEWEST_SAMPLES_FOR_AUTOMATIC_TAPS = 32;

/** P + 1, for a trace with this many observed samples and this frequency in cycles a sample. */
export function chooseTaps(
  settings: RunSettings,
  { dt, samples, frequency }: { dt: number; samples: number; frequency: number },
): number {
  const { wavelet, waveletSamples, waveletSeconds, preset, phase } = settings;
  const taps =
    wavelet?.amplitudes.length ??
    waveletSamples ??
    (waveletSeconds === undefined ? undefined : Math.round(waveletSeconds / dt)) ??
    (preset === 'paper' ? PAPER_TAPS : automaticTaps(samples, frequency));
  const fewest = phase === 'constant' || typeof phase === 'number' ? FEWEST_SYMMETRIC_TAPS : 1;
  if (taps < fewest || taps > LIMITS.waveletSamples) {
    throw new InputError(
      `The wavelet would have ${taps} samples. Choose a length of ${fewest} to ` +
        `${LIMITS.waveletSamples} samples.`,
      { settings: [waveletSeconds === undefined ? 'waveletSamples' : 'waveletSeconds'] },
    );
  }
  if (samples <= taps) {
    throw new InputError(
      `The window is too short: it has ${samples} samples of data, and needs more than the ` +
        `wavelet's ${taps}. Choose a longer window or a shorter wavelet.`,
      { settings: ['window'] },
    );
  }
  return taps;
}

/** Of the whitened wavelet, whose band is wider than the wavelet's own; odd. */
export function whitenedTaps(samples: number, frequency: number): number {
  const wanted = Math.max(USUAL_TAPS, WHITENED_PERIODS / frequency);
  return Math.floor(Math.min(wanted, LIMITS.waveletSamples, samples / 2 - 1)) | 1;
}

/** Two periods of the dominant frequency, within limits, and at most a third of the window; odd. */
function automaticTaps(samples: number, frequency: number): number {
  if (samples < FEWEST_SAMPLES_FOR_AUTOMATIC_TAPS) {
    throw new InputError(
      `The window is too short: it has ${samples} samples of data, and estimating a wavelet ` +
        `takes at least ${FEWEST_SAMPLES_FOR_AUTOMATIC_TAPS}. Choose a longer window.`,
      { settings: ['window'] },
    );
  }
  const wanted = Math.max(USUAL_TAPS, 2 / frequency);
  return Math.floor(Math.min(wanted, LIMITS.waveletSamples, samples / 3)) | 1;
}

/** Past this many samples a period, a wavelet is slow to sample and adjacent sites cannot be told apart. */
const LONGEST_PERIOD = 50;
/** Samples a period after resampling: room for six times the dominant frequency. */
const RESAMPLED_PERIOD = 12;
/** Enough for a wavelet of the usual length, several times over. */
const FEWEST_RESAMPLED = 100;

/** How many samples of oversampled data should become one; 1 for any other data. */
export function decimation(samples: number, frequency: number): number {
  if (frequency * LONGEST_PERIOD >= 1) return 1;
  return Math.max(
    1,
    Math.floor(Math.min(1 / frequency / RESAMPLED_PERIOD, samples / FEWEST_RESAMPLED)),
  );
}
