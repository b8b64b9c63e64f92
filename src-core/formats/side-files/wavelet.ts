/** A known wavelet, from any file, on the data's sample grid. */
import { InputError } from '../../errors.ts';
import { duration } from '../../units/figures.ts';
import type { ByteSource } from '../byte-source.ts';
import { checkLimit, MAX_WAVELET_SAMPLES } from '../limits.ts';
import { openTraceFile } from '../open.ts';
import { resample } from '../resample.ts';
import { SideFindings, type SideReport } from './findings.ts';
import { WAVELET_OPTIONS, type WaveletOptions } from './options.ts';
import { readWaveletSamples, type TraceOpener, type WaveletSamples } from './wavelet-samples.ts';

export interface WaveletOnGrid {
  amplitudes: number[];
  /** The index of time 0. */
  origin: number;
}

interface TimedWavelet {
  values: Float64Array;
  t0: number;
  dt: number;
}

/** Times within this share of a sample of the data's grid are on it. */
const ON_GRID = 1e-3;
/** A wavelet is centred if its energy balances within this share of its length of the middle. */
const CENTRED = 0.1;
const FEWEST_TO_JUDGE = 8;

function isCentred(values: Float64Array): boolean {
  const energy = values.reduce((sum, value) => sum + value ** 2, 0);
  const balance = values.reduce((sum, value, i) => sum + i * value ** 2, 0) / energy;
  return Math.abs(balance - (values.length - 1) / 2) <= CENTRED * values.length;
}

/** The user's timing, else the file's, else the data's interval and a time 0 that suits the shape. */
function timed(
  given: WaveletSamples,
  dataInterval: number,
  findings: SideFindings<WaveletOptions>,
): TimedWavelet {
  const { values } = given;
  if (values.every((value) => value === 0))
    throw new InputError('The wavelet is all zeros. Give another.');
  const { options } = findings;
  const dt = options.dt ?? given.dt ?? dataInterval;
  const shown = (time: number): string => duration(time, { dt, digits: 6 });
  if ((options.dt ?? given.dt) === null && values.length > 1) {
    findings.guess('dt', shown(dt));
    findings.note(
      "The wavelet has no sample interval, and is given the data's. Give --dt if that is wrong.",
    );
  }
  if (options.t0 !== undefined) return { values, dt, t0: options.t0 };

  const centring = -Math.floor(values.length / 2) * dt;
  if (given.t0 === null) {
    const t0 = isCentred(values) ? centring : 0;
    findings.guess('t0', shown(t0));
    findings.note(
      `Time 0 is put at the wavelet's ${t0 === 0 ? 'first' : 'middle'} sample. Give --t0 if that is wrong.`,
    );
    return { values, dt, t0 };
  }
  if (given.t0 === 0 && values.length >= FEWEST_TO_JUDGE && isCentred(values)) {
    findings.note(
      `The wavelet starts at time 0 and peaks near its middle, so reflectors will come out ${shown(-centring)} ` +
        `before their peaks. To centre it, give --t0 ${shown(centring).replace(' ', '')}.`,
    );
  }
  return { values, dt, t0: given.t0 };
}

function onGrid(
  given: TimedWavelet,
  dt: number,
  findings: SideFindings<WaveletOptions>,
): WaveletOnGrid {
  const shown = (time: number): string => duration(time, { dt, digits: 6 });
  // Positions from here on are in samples of the data.
  const step = given.dt / dt;
  const start = given.t0 / dt;
  const end = start + step * (given.values.length - 1);
  const [first, last] = [Math.ceil(start - ON_GRID), Math.floor(end + ON_GRID)];
  const length = Math.max(last, 0) - Math.min(first, 0) + 1;
  const remedy = "Check the unit of the wavelet's times, and that they lie near 0.";
  checkLimit(length, MAX_WAVELET_SAMPLES, "wavelet samples at the data's interval", remedy);
  if (last < first || (last === first && given.values.length > 2)) {
    throw new InputError(`The whole wavelet is shorter than one sample of the data. ${remedy}`);
  }

  const isOnGrid =
    Math.abs(start - first) <= ON_GRID &&
    Math.abs(end - (first + given.values.length - 1)) <= ON_GRID;
  const amplitudes = new Float64Array(length);
  const origin = Math.max(-first, 0);
  if (isOnGrid) amplitudes.set(given.values, origin + first);
  else {
    const { samples, lost } = resample(
      given.values,
      (first - start) / step,
      1 / step,
      last - first + 1,
    );
    amplitudes.set(samples, origin + first);
    findings.note(
      `The wavelet, sampled every ${shown(given.dt)} from ${shown(given.t0)}, is ` +
        `resampled onto the data's grid of ${shown(dt)}.`,
    );
    if (lost > 0.02) {
      findings.note(
        `${Math.round(100 * lost)}% of its energy lies above what the data can hold, and is lost.`,
      );
    }
  }
  if (first > 0 || last < 0) findings.note('The wavelet is padded with zeros to reach time 0.');
  return { amplitudes: [...amplitudes], origin };
}

/** Reads a wavelet onto the grid of data sampled every `dt`. */
export function readWavelet(
  source: ByteSource,
  dt: number,
  options: WaveletOptions = {},
  openTraces: TraceOpener = openTraceFile,
): WaveletOnGrid & SideReport {
  const findings = new SideFindings(WAVELET_OPTIONS, options);
  return findings.report(() => {
    const given = readWaveletSamples(source, openTraces, findings);
    return onGrid(timed(given, dt, findings), dt, findings);
  });
}
