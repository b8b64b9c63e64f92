/** A seismic line with a known answer, made from one well's rock. */
import { InputError } from '../errors.ts';
import { Random } from '../numerics/random.ts';
import { mean } from '../numerics/summary.ts';
import { squaredNorm } from '../numerics/vectors.ts';
import type { Wavelet } from '../signal/wavelets.ts';
import { figure } from '../units/figures.ts';
import { layBeds } from './beds.ts';
import type { ImpedanceLog } from './impedance-log.ts';
import { attenuatedRicker, convolveByTime, pegLegs, randomNoise } from './recording.ts';
import { logLineSchema, parseSimulation, refuseAliased, type LogLineSettings } from './settings.ts';

const FEWEST_SAMPLES = 32;
const MOST_SAMPLES = 2_000_000;
/** A period of more samples than this makes a wavelet that is slow to apply and of no use. */
const LONGEST_PERIOD = 100;

/** Each array has a row for each trace, which starts at time 0. */
export interface LogLine {
  settings: LogLineSettings;
  data: Float64Array[];
  /** The primaries alone. */
  signal: Float64Array[];
  reflectivity: Float64Array[];
  /** In the middle of the record. */
  wavelet: Wavelet;
  /** Of the random noise, without the multiples. */
  noiseSd: number;
}

function rms(traces: Float64Array[]): number {
  return Math.sqrt(mean(traces.map(squaredNorm)) / traces[0].length);
}

function samplesOf({ time, impedance }: ImpedanceLog, settings: LogLineSettings): number {
  const { dt, traces, frequency, relief, faultThrow } = settings;
  const seconds = time[time.length - 1] - time[0];
  const samples = Math.floor(seconds / dt + 1e-9) + 1;
  const span = `The log spans ${figure(seconds)} s`;
  if (!(samples >= FEWEST_SAMPLES)) {
    throw new InputError(
      `${span}, which is under ${FEWEST_SAMPLES} samples. Give a longer log, or a finer interval.`,
    );
  }
  if (samples * traces > MOST_SAMPLES) {
    throw new InputError(
      `${span}, and a line has at most ${MOST_SAMPLES} samples. Ask for fewer traces, or a coarser interval.`,
    );
  }
  if (Math.max(relief, faultThrow) > seconds / 4) {
    throw new InputError(`${span}. Keep the relief and the fault's throw to a quarter of that.`);
  }
  if (frequency * dt * LONGEST_PERIOD < 1) {
    throw new InputError(
      `A ${frequency} Hz wavelet has over ${LONGEST_PERIOD} samples a period. Choose a coarser interval.`,
    );
  }
  if (impedance.every((value) => value === impedance[0])) {
    throw new InputError("The log's impedance is constant, so nothing reflects. Give another log.");
  }
  return samples;
}

/** The beds, the multiples and the noise have a stream each, so one setting changes one thing. */
export function simulateLogLine(log: ImpedanceLog, input: unknown): LogLine {
  const settings = parseSimulation(logLineSchema, input);
  refuseAliased(settings);
  const samples = samplesOf(log, settings);
  const [beds, echoes, hiss] = [1, 2, 3].map((part) => Random.stream(settings.seed, part));
  const waveletAt = attenuatedRicker(settings);
  const reflectivity = layBeds(log, samples, settings, beds);
  const signal = convolveByTime(reflectivity, waveletAt);
  const data = signal.map((trace) => trace.slice());
  /** Adds traces at so many dB below the signal, and gives their sd. */
  function addBelow(traces: Float64Array[], decibels: number): number {
    const sd = rms(signal) * 10 ** (-decibels / 20);
    const scale = sd / rms(traces);
    traces.forEach((trace, i) => trace.forEach((value, n) => (data[i][n] += scale * value)));
    return sd;
  }
  if (settings.multiplesDb !== null) {
    const multiples = convolveByTime(pegLegs(reflectivity, settings.dt, echoes), waveletAt);
    addBelow(multiples, settings.multiplesDb);
  }
  const noiseSd = addBelow(randomNoise(samples, settings, waveletAt, hiss), settings.snrDb);
  return { settings, data, signal, reflectivity, wavelet: waveletAt(samples >> 1), noiseSd };
}
