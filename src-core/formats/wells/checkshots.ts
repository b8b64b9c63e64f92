/** A table of depths and the times that sound takes to reach them. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import { counted, Findings } from '../findings.ts';
import type { DecimalMark } from '../read-options.ts';
import { readGrid, type Column, type Grid } from '../table/grid.ts';
import { isDepthName, suggestsTime, timeUnitIn, wordsOf } from '../table/names.ts';
import { UNITS_IN_A_SECOND, type TimeUnit } from '../../units/time.ts';
import { listColumns, namedColumn } from '../table/time-column.ts';
import { depthScale, isKnown, type DepthUnit } from './units.ts';

export interface Checkshots {
  /** Metres, rising. */
  depth: Float64Array;
  /** Two-way time in seconds. */
  time: Float64Array;
  notes: string[];
}

export interface CheckshotOptions {
  /** By heading, or by number from 1. */
  depthColumn?: string;
  timeColumn?: string;
  depthUnit?: DepthUnit;
  timeUnit?: TimeUnit;
  oneWay?: boolean;
  decimal?: DecimalMark;
}

/** Average speeds through rock lie well inside this range, whose ends are under 1000 apart. */
const SPEEDS = { least: 200, most: 30_000 };

function span({ values }: Column): number {
  const known = values.filter((value) => !Number.isNaN(value)).sort();
  return known[known.length - 1] - known[0];
}

function isOneWayName(name: string): boolean {
  return /\b(?:owt|one way|1 ?way)\b/.test(wordsOf(name).join(' '));
}

function findColumns({ columns }: Grid, options: CheckshotOptions, notes: string[]): Column[] {
  const pick = (
    wanted: string | undefined,
    ...tests: ((name: string) => boolean)[]
  ): Column | undefined =>
    wanted === undefined
      ? tests.flatMap((test) => columns.filter(({ name }) => test(name)))[0]
      : namedColumn(columns, wanted);
  const depth = pick(options.depthColumn, (name) => wordsOf(name)[0] === 'md', isDepthName);
  const time = pick(options.timeColumn, (name) => /twt/i.test(name), isOneWayName, suggestsTime);
  if (depth && time && depth !== time) return [depth, time];
  if (columns.length !== 2) {
    throw new InputError(
      `It is unclear which of its columns (${listColumns(columns)}) are depth and time. Head ` +
        'them, for instance "MD (m)" and "TWT (ms)".',
    );
  }
  const [first, second] = columns;
  if (depth ?? time) return depth === first || time === second ? columns : [second, first];
  // Seconds are far smaller than the depths they reach; milliseconds are not, and cannot tell.
  const timeFirst = (2 * span(second)) / span(first) > SPEEDS.least;
  notes.push(`The columns are taken as ${timeFirst ? 'time, then depth' : 'depth, then time'}.`);
  return timeFirst ? [second, first] : columns;
}

export function readCheckshots(source: ByteSource, options: CheckshotOptions = {}): Checkshots {
  const findings = new Findings({ decimal: options.decimal });
  const grid = readGrid(source, findings);
  if (new Set(grid.rowNames).size > 1 && new Set(grid.rowNames).size < grid.lines.length / 2) {
    throw new InputError('It holds the checkshots of several wells. Keep one well in a file.');
  }
  const notes = findings.warnings;
  const [depths, times] = findColumns(grid, options, notes);
  const metres = depthScale(depths.name, options.depthUnit, notes);
  const legs = (options.oneWay ?? isOneWayName(times.name)) ? 2 : 1;
  if (options.oneWay === undefined && legs === 1 && !/twt|two/i.test(times.name)) {
    notes.push('The times are taken as two-way.');
  }

  const known = [...depths.values.keys()].filter(
    (row) => isKnown(depths.values[row]) && isKnown(times.values[row]),
  );
  if (known.length < grid.lines.length) {
    notes.push(
      `Left out for lack of a depth or a time: ${counted(grid.lines.length - known.length, 'row')}.`,
    );
  }
  // Some programs count depth and time upwards, as negative numbers.
  const [depth, time] = [depths, times].map(({ values, name, number }) => {
    const sum = known.reduce((total, row) => total + values[row], 0);
    if (sum < 0) notes.push(`The sign of ${name || `column ${number}`} is reversed.`);
    return values.map((value) => (sum < 0 ? 0 - value : value));
  });
  const rows = known
    .sort((one, other) => depth[one] - depth[other])
    .filter((row, i, all) => depth[row] !== depth[all[i - 1]] || time[row] !== time[all[i - 1]]);
  const fault = rows.find(
    (row, i) => i > 0 && (depth[row] === depth[rows[i - 1]] || time[row] < time[rows[i - 1]]),
  );
  if (fault !== undefined) {
    throw new InputError(
      `Time does not rise with depth at line ${grid.lines[fault]}. Mend that row.`,
    );
  }
  if (rows.length < 2)
    throw new InputError('It has fewer than two checkshots. Give a fuller table.');

  const [top, bottom] = [rows[0], rows[rows.length - 1]];
  const pace = (2 * metres * (depth[bottom] - depth[top])) / (legs * (time[bottom] - time[top]));
  const stated = options.timeUnit ?? timeUnitIn(times.name);
  const unit = stated ?? (pace > SPEEDS.least ? 's' : 'ms');
  if (stated === undefined)
    notes.push(`The times have no unit; by their size they are in ${unit}.`);
  const speed = pace * UNITS_IN_A_SECOND[unit];
  if (!(speed > SPEEDS.least && speed < SPEEDS.most)) {
    throw new InputError(
      `Its depths and times give an average speed of ${Number(speed.toPrecision(3))} m/s. Check ` +
        'the columns and their units.',
    );
  }
  return {
    depth: Float64Array.from(rows, (row) => depth[row] * metres),
    time: Float64Array.from(rows, (row) => (legs * time[row]) / UNITS_IN_A_SECOND[unit]),
    notes,
  };
}
