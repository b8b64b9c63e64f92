/** The rock to simulate: a LAS log, or a table of impedance against two-way time. */
import { InputError } from '../errors.ts';
import type { ByteSource } from '../formats/byte-source.ts';
import { detectFormat } from '../formats/detect.ts';
import { counted } from '../formats/findings.ts';
import { headingMatches } from '../formats/side-files/columns.ts';
import { SideFindings, type SideReport } from '../formats/side-files/findings.ts';
import { LOG_OPTIONS, type LogOptions } from '../formats/side-files/options.ts';
import { readGrid, type Column } from '../formats/table/grid.ts';
import { isDepthName, suggestsTime, timeUnitIn } from '../formats/table/names.ts';
import { listColumns } from '../formats/table/time-column.ts';
import { readWell } from '../formats/wells/well.ts';
import { logInTime } from '../tie/log-in-time.ts';
import type { TieSettings } from '../tie/settings.ts';
import { UNITS_IN_A_SECOND } from '../units/time.ts';
import type { ImpedanceLog } from './impedance-log.ts';

export type Curves = Pick<TieSettings, 'sonic' | 'density' | 'sonicOnly'>;
export type ReadLog = ImpedanceLog & SideReport;

/** No well is this many seconds deep, so bare times that span more are in milliseconds. */
const LONGEST_SECONDS = 20;
const isImpedance = headingMatches(/imp|\b(?:ai|ip|zp?)\b/);

export function readImpedanceLog(
  source: ByteSource,
  options: LogOptions = {},
  curves: Curves = {},
): ReadLog {
  const format = detectFormat(source, options);
  if (format === 'table') return readTable(source, options);
  if (format !== 'las') {
    throw new InputError('It holds traces. Give a LAS log, or a table of time and impedance.');
  }
  const { logs, notes, guesses } = readWell(source, options, curves);
  const inTime = logInTime(logs, undefined, { ...curves, startTime: 0 });
  const { time, impedance } = inTime;
  return { time, impedance, notes: [...notes, ...inTime.notes], guesses };
}

function chooseColumns(columns: Column[]): [time: Column, impedance: Column] {
  const unheaded = columns.length === 2 && columns[0].name === '';
  const time = unheaded ? columns[0] : columns.find(({ name }) => suggestsTime(name));
  const others = columns.filter((column) => column !== time && !isDepthName(column.name));
  const impedance = unheaded ? columns[1] : others.find(({ name }) => isImpedance(name));
  if (time && impedance) return [time, impedance];
  throw new InputError(
    `It is unclear which of its columns (${listColumns(columns)}) are two-way time and ` +
      'impedance. Head them, for instance "TWT (ms)" and "Impedance".',
  );
}

function readTable(source: ByteSource, options: LogOptions): ReadLog {
  const findings = new SideFindings(LOG_OPTIONS, options);
  return findings.report(() => {
    const { columns, lines } = readGrid(source, findings.shared);
    const [{ name, values: times }, { values }] = chooseColumns(columns);
    const rows = [...lines.keys()].filter(
      (row) =>
        values[row] > 0 && values[row] !== options.nullValue && isFinite(times[row] + values[row]),
    );
    if (rows.length < 2)
      throw new InputError('It has fewer than two impedances. Give a whole log.');
    if (rows.length < lines.length) {
      const left = counted(lines.length - rows.length, 'row');
      findings.note(`Left out for lack of a time or a positive impedance: ${left}.`);
    }
    const fall = rows.find((row, i) => times[row] < times[rows[i - 1]]);
    if (fall !== undefined)
      throw new InputError(`Time falls at line ${lines[fall]}. Sort the rows.`);
    const span = times[rows[rows.length - 1]] - times[rows[0]];
    const unit = timeUnitIn(name) ?? (span > LONGEST_SECONDS ? 'ms' : 's');
    if (!timeUnitIn(name))
      findings.note(`The times have no unit; by their size they are in ${unit}.`);
    return {
      time: Float64Array.from(rows, (row) => times[row] / UNITS_IN_A_SECOND[unit]),
      impedance: Float64Array.from(rows, (row) => values[row]),
    };
  });
}
