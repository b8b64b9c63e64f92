import { InputError } from '../errors.ts';
import type { ByteSource } from './byte-source.ts';
import { Findings } from './findings.ts';
import { checkLimit, MAX_WAVELET_SAMPLES } from './limits.ts';
import { resample } from './resample.ts';
import { readGrid } from './table/grid.ts';
import { axisOf, findRoles } from './table/time-column.ts';

export interface WaveletOnGrid {
  amplitudes: number[];
  /** The index of time 0. */
  origin: number;
  notes: string[];
}

/** Times within this share of a sample of the data's grid are on it. */
const ON_GRID = 1e-3;

function milliseconds(seconds: number): string {
  return `${Number((seconds * 1e3).toPrecision(6))} ms`;
}

function readColumns(
  source: ByteSource,
  findings: Findings,
): { values: Float64Array; t0: number; dt: number | null } {
  const grid = readGrid(source, findings);
  const roles = findRoles(grid, findings);
  // Two rows are too few to show that they rise evenly, but here the first column must be time.
  const [time, ...others] = roles.time ? [roles.time, ...roles.rest] : roles.rest;
  const amplitude = others.find(({ name }) => /^amplitude$/i.test(name)) ?? others.at(0);
  if (amplitude === undefined) {
    throw new InputError('A wavelet needs two columns, time and amplitude. Add the missing one.');
  }
  const { values } = amplitude;
  const hole = values.findIndex(Number.isNaN);
  if (hole >= 0) {
    throw new InputError(`The wavelet has no amplitude on line ${grid.lines[hole]}. Fill it in.`);
  }
  if (values.every((value) => value === 0)) {
    throw new InputError(`The wavelet, column ${amplitude.number}, is all zeros. Give another.`);
  }
  return { values, ...axisOf(grid, time, findings) };
}

/** Reads a wavelet from a table of time and amplitude, onto the grid of data sampled every `dt`. */
export function readWavelet(source: ByteSource, dt: number): WaveletOnGrid {
  const findings = new Findings();
  const given = readColumns(source, findings);
  const unit = findings.guesses.find((guess) => guess.option === '--time-unit')?.value;
  const notes = [...findings.warnings];
  if (unit !== undefined) {
    notes.push(
      `The wavelet's times have no unit and are taken as ${unit}; a heading can give one.`,
    );
  }

  // Positions from here on are in samples of the data.
  const step = (given.dt ?? dt) / dt;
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
    notes.push(
      `The wavelet, sampled every ${milliseconds(step * dt)} from ${milliseconds(given.t0)}, is ` +
        `resampled onto the data's grid of ${milliseconds(dt)}.`,
    );
    if (lost > 0.02) {
      notes.push(
        `${Math.round(100 * lost)}% of its energy lies above what the data can hold, and is lost.`,
      );
    }
  }
  if (first > 0 || last < 0) notes.push('The wavelet is padded with zeros to reach time 0.');
  return { amplitudes: [...amplitudes], origin, notes };
}
