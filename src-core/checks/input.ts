/** Data that no wavelet and reflectivity could have made. */
import { nextPowerOfTwo } from '../numerics/fft.ts';
import { RealFft } from '../numerics/real-fft.ts';
import { mean, quantileOfSorted, standardDeviation } from '../numerics/summary.ts';
import { sum } from '../numerics/vectors.ts';
import { duration, frequency as frequencyText } from '../units/figures.ts';
import { doubted, failed, passed, percent, type Check } from './check.ts';

/** A few samples at the limit bend one event. One in fifty bends every strong one, and so the phase. */
const CLIPPED = { doubted: 0.005, failed: 0.02, fewest: 6 };
/** Data of fewer levels than this, such as rounded counts, repeats its extremes by chance. */
const FEWEST_LEVELS = 24;
/** An envelope comes within this many sds of zero; a trace with a large offset does not. */
const ENVELOPE_GAP = 0.5;

/** Each takes traces with NaN for what is missing. */
export function checkClipping(traces: Float64Array[]): Check {
  const [clipped, total] = [
    sum(traces.map(countClipped)),
    sum(traces.map((one) => observed(one).length)),
  ];
  const share = clipped / total;
  if (clipped < CLIPPED.fewest || share < CLIPPED.doubted)
    return passed('clipping', 'The data is not clipped.');
  const found = `${(100 * share).toFixed(1)}% of the samples are clipped`;
  const remedy = 'Use an unclipped copy of the data, or a window without the strong events.';
  return share < CLIPPED.failed
    ? doubted('clipping', `${found}, so the strongest reflectors are too small. ${remedy}`)
    : failed('clipping', `${found}, which distorts the wavelet and its phase. ${remedy}`);
}

const observed = (trace: Float64Array): Float64Array =>
  trace.filter((value) => !Number.isNaN(value));

/** The samples at either extreme, if that is met far more often than the level next to it. */
function countClipped(trace: Float64Array): number {
  const counts = new Map<number, number>();
  for (const value of observed(trace)) counts.set(value, (counts.get(value) ?? 0) + 1);
  if (counts.size < FEWEST_LEVELS) return 0;
  const levels = Float64Array.from(counts.keys()).sort();
  const times = (index: number): number => counts.get(levels.at(index) ?? NaN) ?? 0;
  const at = (end: number, next: number): number =>
    levels.at(end) !== 0 && times(end) > 2 * times(next) ? times(end) : 0;
  return at(0, 1) + at(-1, -2);
}

export function checkEnvelopes(traces: Float64Array[]): Check {
  const isEnvelope = (trace: Float64Array): boolean => {
    const values = observed(trace);
    const least = values.reduce((a, b) => Math.min(a, b));
    // Exact zeros lie between the pulses of noise-free data, which may well all be positive.
    const rests = values.filter((value) => value === 0).length > values.length / 4;
    return least >= 0 && least < ENVELOPE_GAP * standardDeviation(values) && !rests;
  };
  if (!traces.every(isEnvelope)) return passed('envelopes', 'The data is not an envelope.');
  return failed(
    'envelopes',
    'No sample is negative, so these are envelopes or another attribute, which have no polarity. ' +
      'Deconvolve the full waveform instead.',
  );
}

/** In bins that are independent: a line fills `own` to each side, and is judged against `around`. */
const LINE_BINS = { own: 2, around: 10 };
/** A bin passes the median of its neighbours by this factor once in a thousand million. */
const LINE_HEIGHT = 30;
/** Below the first share of the power a line does no harm. Above the second it takes over the wavelet. */
const LINE_SHARE = { doubted: 0.02, failed: 0.1 };
const FEWEST_SAMPLES_FOR_A_LINE = 64;

export function checkHum(traces: Float64Array[], dt: number): Check {
  const line = strongestLine(traces);
  if (!line || line.share < LINE_SHARE.doubted)
    return passed('hum', 'The spectrum has no sharp line.');
  const message =
    `A spectral line at ${frequencyText(Number((line.frequency / dt).toPrecision(3)))} holds ${percent(line.share)} of the ` +
    'power, as hum from mains or machinery would, and may be taken for the wavelet. Notch it out first.';
  return (line.share < LINE_SHARE.failed ? doubted : failed)('hum', message);
}

function strongestLine(traces: Float64Array[]): { frequency: number; share: number } | null {
  const live = traces.map(observed);
  const length = Math.max(...live.map((trace) => trace.length));
  if (length < FEWEST_SAMPLES_FOR_A_LINE) return null;
  const power = periodogram(live, nextPowerOfTwo(length));
  const padding = (2 * (power.length - 1)) / length;
  const [own, around] = [LINE_BINS.own, LINE_BINS.around].map((bins) => Math.ceil(bins * padding));
  const total = sum(power);
  let best = null;
  for (let bin = around; bin < power.length; bin++) {
    const peak = power.subarray(bin - own, bin + own + 1);
    if (peak.some((value) => value > power[bin])) continue;
    // Each side alone, so that the edge of a band is not taken for a line.
    const sides = [
      power.slice(bin - around, bin - own),
      power.slice(bin + own + 1, bin + around + 1),
    ];
    const level = Math.max(...sides.map((side) => quantileOfSorted(side.sort(), 0.5) || 0));
    const share = sum(peak) / total;
    if (power[bin] > LINE_HEIGHT * level && share > (best?.share ?? 0)) {
      best = { frequency: bin / (2 * (power.length - 1)), share };
    }
  }
  return best;
}

/** With a Hann taper, and each trace given one say. */
function periodogram(traces: Float64Array[], size: number): Float64Array {
  const fft = new RealFft(size);
  const spectrum = fft.emptySpectrum();
  const power = new Float64Array(spectrum.re.length);
  for (const trace of traces) {
    const [centre, sd] = [mean(trace), standardDeviation(trace)];
    const taper = (n: number): number => Math.sin((Math.PI * (n + 0.5)) / trace.length) ** 2;
    fft.forward(
      trace.map((value, n) => (taper(n) * (value - centre)) / sd || 0),
      spectrum,
    );
    power.forEach((_, bin) => (power[bin] += spectrum.re[bin] ** 2 + spectrum.im[bin] ** 2));
  }
  return power;
}

/** A wavelet's main lobe and two side lobes take a period and a quarter. */
const FEWEST_PERIODS = 1.25;
/** Samples to a period that leave room for four times the dominant frequency. */
const USUAL_PERIOD = 10;
/** Past this many, adjacent sites' wavelets correlate at 0.99. */
const LONGEST_PERIOD = 45;

/** For a blind wavelet of this many taps, and a dominant frequency in cycles a sample. */
export function checkSampling(taps: number, frequency: number, dt: number): Check {
  const periods = taps * frequency;
  const interval = dt * Math.max(1, Math.floor(1 / frequency / USUAL_PERIOD));
  const dominant = frequencyText(Number((frequency / dt).toPrecision(2)));
  const resampling = `resample the data to ${duration(interval, { dt, digits: 6 })}`;
  if (periods < FEWEST_PERIODS) {
    return failed(
      'oversampling',
      `The wavelet's ${taps} samples span only ${periods.toFixed(1)} of a period at the dominant ` +
        `${dominant}. Leave its length unset, or ${resampling}.`,
    );
  }
  if (frequency * LONGEST_PERIOD > 1)
    return passed('oversampling', 'The sample interval and the wavelet suit the data.');
  return doubted(
    'oversampling',
    `A period at the dominant ${dominant} takes ${Math.round(1 / frequency)} samples, so the chains are slow ` +
      `and no spike can be placed on one sample. For a sharper answer, ${resampling}.`,
  );
}
