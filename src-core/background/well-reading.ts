/** A tied log beside its trace: the wavelet's phase, the rock's scale and colour, and what fits neither. */
import { alignGather } from '../conditioning/aligned-gather.ts';
import { resolutionOf } from '../conditioning/resolution.ts';
import type { TraceFile } from '../formats/trace-file.ts';
import { correlation, mean } from '../numerics/summary.ts';
import { laggedProduct, squaredNorm, sum } from '../numerics/vectors.ts';
import type { RunSettings } from '../settings/schema.ts';
import { SteadyFilter } from '../signal/steady-filter.ts';
import { fileSurroundings, gatherOf, NOISE_REACH } from '../survey/neighbours.ts';
import { frequencyAt, meanPower, waveletPower, withUnitMean } from './power.ts';
import { reflectivityOf } from './rock.ts';
import { FEWEST_LOGGED_SAMPLES, filledLog, type WellTrace } from './well-log.ts';

/** In periods: a frame that resolves a wavelet's spectrum, and not the rock's ripples. */
const FRAME_PERIODS = 4;
/** In periods, as the whitening has it. */
const WAVELET_PERIODS = 3;
/** Frequencies whose power is this share of the peak's count by half. */
const BAND_EDGE = 0.1;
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
  const [added, subtracted] = [1, -1].map((sign) =>
    powerOf(alike.map((other) => data.map((value, n) => value + sign * other[n]))),
  );
  // (a + b)² − (a − b)² = 4ab
  const coherent = own.map((all, bin) =>
    alike.length > 0 ? Math.max(0, Math.min(all, (added[bin] - subtracted[bin]) / 4)) : all,
  );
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
}

/** `pivot` is the frequency about which the rock is `blueing` bluer than the run's spikes. */
export function fitWell(
  { data, reflectivity, power, band }: MatchedWell,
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
  const seen = new SteadyFilter(zeroPhase, ringing).rotated(band, 0).filter(matched);
  const rock = new SteadyFilter(reflectivity, ringing);
  const synthetics = [0, Math.PI / 2].map((angle) => rock.rotated(gains, angle).filter(matched));
  const [dataEnergy, rockEnergy] = [squaredNorm(seen), mean(synthetics.map(squaredNorm))];
  const [cosine, sine] = synthetics.map(
    (synthetic) => laggedProduct(synthetic, seen, 0) / Math.sqrt(dataEnergy * rockEnergy) || 0,
  );
  const inBand = (spectrum: Float64Array): number =>
    sum(spectrum.map((value, bin) => value * band[bin] ** 2));
  const coherence = inBand(power.coherent) / inBand(power.data);
  return { cosine, sine, coherence, factor: Math.sqrt(rockEnergy / (coherence * dataEnergy)) };
}
