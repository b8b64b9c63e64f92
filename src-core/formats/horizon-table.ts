/** A horizon: a table of trace numbers and times. */
import { InputError } from '../errors.ts';
import type { ByteSource } from './byte-source.ts';
import { Findings } from './findings.ts';
import { readGrid } from './table/grid.ts';
import { isTraceNumberName, suggestsTime, timeUnitIn } from './table/names.ts';
import { UNITS_IN_A_SECOND } from '../units/time.ts';

/** No seismic record is this long, so larger times with no unit are milliseconds. */
const MOST_SECONDS = 20;
/** Interpretation programs write a missing pick as -999.25, 1e30 or the like. */
const isPick = (time: number): boolean => time > -999 && time < 1e6;

/** Times in seconds, by rising trace number. Missing picks are left out. */
export function readHorizon(source: ByteSource): { traces: number[]; times: number[] } {
  const { columns, lines } = readGrid(source, new Findings());
  const named = columns.find(({ name }) => suggestsTime(name));
  const pair = columns.length === 2;
  const trace =
    columns.find(({ name }) => isTraceNumberName(name)) ??
    (pair ? columns.find((column) => column !== named) : undefined);
  const time = named ?? (pair ? columns.find((column) => column !== trace) : undefined);
  if (!trace || !time || trace === time) {
    throw new InputError(
      'A horizon needs two columns. Head them "trace" and "time (ms)" or "time (s)".',
    );
  }
  const rows = [...lines.keys()].filter((row) => isPick(time.values[row]));
  const fault = rows.find((row) => !Number.isInteger(trace.values[row]) || trace.values[row] < 1);
  if (fault !== undefined) {
    throw new InputError(`Line ${lines[fault]} has no trace number. Count the traces from 1.`);
  }
  if (rows.length === 0) throw new InputError('The horizon has no picks. Give a time for a trace.');
  rows.sort((one, other) => trace.values[one] - trace.values[other]);
  const unit =
    timeUnitIn(time.name) ?? (rows.some((row) => time.values[row] > MOST_SECONDS) ? 'ms' : 's');
  return {
    traces: rows.map((row) => trace.values[row]),
    times: rows.map((row) => time.values[row] / UNITS_IN_A_SECOND[unit]),
  };
}
