/** A tied log beside its trace: the wavelet's phase, the rock's scale and colour, and what fits neither. */
import { alignGather } from '../conditioning/aligned-gather.ts';
import { resolutionOf } from '../conditioning/resolution.ts';
import type { TraceFile } from '../formats/trace-file.ts';
import { correlation, mean } from '../numerics/summary.ts';
import { laggedProduct, squaredNorm, sum } from '../numerics/vectors.ts';
import type { RunSettings } from '../settings/schema.ts';
import { localPower } from '../signal/smoothing.ts';
import { SteadyFilter } from '../signal/steady-filter.ts';
import { fileSurroundings, gatherOf, NOISE_REACH } from '../survey/neighbours.ts';
import { frequencyAt, meanPower, waveletPower, withUnitMean } from './power.ts';
import { lowPassed, reflectivityOf } from './rock.ts';
import { FEWEST_LOGGED_SAMPLES, filledLog, type WellTrace } from './well-log.ts';

/** In periods: a frame that resolves a wavelet's spectrum, and not the rock's ripples. */
const FRAME_PERIODS = 4;
/** In periods, as the whitening has it. */
const WAVELET_PERIODS = 3;
/** In periods: the sd over which the scale follows the processor's gain, and not single beds. */
export const SCALE_PERIODS = 8;
/** Frequencies whose power is this share of the peak's count by half. */
const BAND_EDGE = 0.1;
/** Of the data's power. Where less is coherent, its match with the log cannot be measured. */
const LEAST_COHERENT = 0.2;
/** Traces that are less alike than this are not neighbours. */
const NEIGHBOURLY = 0.4;

/** The data and the log over the windows that were matched, and NaN elsewhere. */
export interface MatchedWell {
  at: WellTrace;
  data: Float64Array;
  /** The log's reflection coefficients, over the whole trace. */
  reflectivity: Float64Array;
  /** How many periods were matched. */
  periods: number;
  /** The spectra of the data, of what its neighbours share, and of the log. */
  power: Record<'data' | 'coherent' | 'rock', Float64Array>;
  /** How much each frequency counts, as an amplitude. */
  band: Float64Array;
}

/** The traces at the distance over which noise is measured, read along the dip. */
function neighboursOf(file: TraceFile, at: WellTrace, settings: RunSettings): Float64Array[] {
  const whole = { ...settings, window: undefined, horizon: undefined, neighbours: NOISE_REACH };
  const { samples, lines = [] } = gatherOf(at.window, fileSurroundings(file, whole), whole);
  const rms = Math.sqrt(mean(samples.filter(Number.isFinite).map((value) => value * value)));
  const scaled = (trace: Float64Array): Float64Array => trace.map((value) => value / rms);
  const { neighbours, gain } = alignGather(
    {
      samples: scaled(samples),
      lines: lines.map((line) => line.map((one) => one && scaled(one))),
      rms,
    },
    0,
    resolutionOf(Math.round(WAVELET_PERIODS / at.frequency)),
  );
  return neighbours
    .filter(({ offset }) => Math.abs(offset) === NOISE_REACH)
    .map((one) => one.samples.map((value, n) => value * gain[n] * rms));
}

/** The part of the cross-spectrum of a series with some others that is in phase, where it is positive. */
function sharedPower(one: Float64Array, others: Float64Array[], frequency: number): Float64Array {
  const [added, subtracted] = [1, -1].map((sign) =>
    meanPower(
      others.map((other) => one.map((value, n) => value + sign * other[n])),
      Math.ceil(FRAME_PERIODS / frequency),
    ),
  );
  // (a + b)² − (a − b)² = 4ab
  return added.map((power, bin) => Math.max(0, power - subtracted[bin]) / 4);
}

export function matchWell(file: TraceFile, at: WellTrace, settings: RunSettings): MatchedWell {
  const { well, window, logImpedance, frequency } = at;
  const logged = (n: number): boolean => Number.isFinite(window.samples[n] + logImpedance[n]);
  const tied = (n: number): boolean => {
    const time = window.t0 + n * window.dt;
    return logged(n) && well.windows.some(({ start, end }) => time >= start && time <= end);
  };
  const countOf = (wanted: (n: number) => boolean): number =>
    window.samples.filter((_, n) => wanted(n)).length;
  const matched = countOf(tied) >= FEWEST_LOGGED_SAMPLES ? tied : logged;
  const within = (values: Float64Array): Float64Array =>
    values.map((value, n) => (matched(n) ? value : NaN));
  const powerOf = (series: Float64Array[]): Float64Array =>
    meanPower(series, Math.ceil(FRAME_PERIODS / frequency));

  const data = within(window.samples);
  const reflectivity = reflectivityOf(filledLog(logImpedance, 1));
  const alike = neighboursOf(file, at, settings).filter((other) => {
    const both = (_: number, n: number): boolean => Number.isFinite(data[n] + other[n]);
    return correlation(data.filter(both), other.filter(both)) > NEIGHBOURLY;
  });
  const own = powerOf([data]);
  const coherent =
    alike.length > 0
      ? sharedPower(data, alike, frequency).map((shared, bin) => Math.min(own[bin], shared))
      : own;
  const edge = BAND_EDGE * Math.max(...coherent);
  return {
    at,
    data,
    reflectivity,
    periods: countOf(matched) * frequency,
    power: { data: own, coherent, rock: powerOf([within(reflectivity)]) },
    band: coherent.map((value) => value / (value + edge)),
  };
}

/** The power of frequency by which the log's reflectivity rises across the data's band. */
export function blueingOf({ power: { rock }, band }: MatchedWell): number {
  const weights = band.map((gain, bin) => (bin > 0 && rock[bin] > 0 ? gain * gain : 0));
  const average = (value: (bin: number) => number): number =>
    sum(weights.map((weight, bin) => weight && weight * value(bin))) / sum(weights);
  const centre = average(Math.log);
  return (
    average((bin) => (Math.log(bin) - centre) * Math.log(rock[bin])) /
    average((bin) => (Math.log(bin) - centre) ** 2)
  );
}

export interface WellFit {
  /** The synthetic correlates with the data by cosine·cos θ + sine·sin θ when it is rotated by θ. */
  cosine: number;
  sine: number;
  /** The share of the data's power, in its band, that is not random noise. */
  coherence: number;
  /** As a calibration's, but for its sign. */
  factor: number;
  /** By sample, how much more than that the rock takes there; NaN outside the tie. */
  local: Float64Array;
  /** The data with the wavelet's phase taken off, as this well reads it. */
  unturned: Float64Array;
}

/** `pivot` is the frequency about which the rock is `blueing` bluer than the run's spikes. */
export function fitWell(
  { at, data, reflectivity, power, band }: MatchedWell,
  { wavelet }: RunSettings,
  { blueing, pivot }: { blueing: number; pivot: number },
): WellFit {
  const shape = wavelet ? waveletPower(wavelet.amplitudes, band) : withUnitMean(power.coherent);
  const gains = band.map(
    (gain, bin) =>
      bin && gain * Math.sqrt(shape[bin] / (frequencyAt(bin, band) / pivot) ** blueing),
  );
  const ringing = 2 * band.length + (wavelet?.amplitudes.length ?? 0);
  const zeroPhase = wavelet
    ? new SteadyFilter(data, ringing).withoutPhaseOf(wavelet.amplitudes, wavelet.origin)
    : data;
  const matched = (_: number, n: number): boolean => !Number.isNaN(data[n]);
  const inTie = (values: Float64Array): Float64Array =>
    values.map((value, n) => (matched(value, n) ? value : NaN));
  const rock = new SteadyFilter(reflectivity, ringing);
  const turned = new SteadyFilter(zeroPhase, ringing);
  const series = [
    turned.rotated(band, 0),
    ...[0, Math.PI / 2].map((angle) => rock.rotated(gains, angle)),
  ].map(inTie);
  const [seen, ...synthetics] = series.map((values) => values.filter(matched));
  const [dataEnergy, rockEnergy] = [squaredNorm(seen), mean(synthetics.map(squaredNorm))];
  const [cosine, sine] = synthetics.map(
    (synthetic) => laggedProduct(synthetic, seen, 0) / Math.sqrt(dataEnergy * rockEnergy) || 0,
  );
  const inBand = (spectrum: Float64Array): number =>
    sum(spectrum.map((value, bin) => value * band[bin] ** 2));
  const coherence = inBand(power.coherent) / inBand(power.data);
  const [loud, rocky] = [series.slice(0, 1), series.slice(1)].map((some) =>
    localPower(some, SCALE_PERIODS / at.frequency),
  );
  return {
    cosine,
    sine,
    coherence,
    unturned: inTie(
      turned.rotated(
        band.map(() => 1),
        -Math.atan2(sine, cosine),
      ),
    ),
    factor: Math.sqrt(rockEnergy / (coherence * dataEnergy)),
    local: inTie(loud.map((own, n) => Math.sqrt((rocky[n] / rockEnergy) * (dataEnergy / own)))),
  };
}

/**
 * By sample, the sd of the log's beds that neither the data nor a background up to `band` predicts; NaN
 * beyond the log. Random noise is not counted, since a run's draws allow for it.
 */
export function missedByData(
  { at, reflectivity, power }: MatchedWell,
  { unturned, factor }: WellFit,
  band: number,
): Float64Array {
  const { logImpedance, frequency } = at;
  const shared = sharedPower(unturned, [reflectivity.map((value) => value / factor)], frequency);
  const gains = shared.map((cross, bin) => {
    const predicted = (factor * cross) ** 2 / (power.coherent[bin] * power.rock[bin]);
    const missed =
      1 - (power.coherent[bin] > LEAST_COHERENT * power.data[bin] ? Math.min(1, predicted) : 0);
    return Math.sqrt(missed);
  });
  const filled = filledLog(logImpedance, 1);
  const beds = lowPassed(filled, band).map((low, n) => filled[n] - low);
  const missed = new SteadyFilter(beds, 2 * gains.length).rotated(gains, 0);
  const logged = (values: Float64Array): Float64Array =>
    values.map((value, n) => (Number.isFinite(logImpedance[n]) ? value : NaN));
  return logged(localPower([logged(missed)], SCALE_PERIODS / 2 / frequency)).map(Math.sqrt);
}
