/** A horizon's picks, with whatever its file gives to place them by. */
import { InputError } from '../../errors.ts';
import { UNITS_IN_A_SECOND } from '../../units/time.ts';
import type { ByteSource } from '../byte-source.ts';
import { counted } from '../findings.ts';
import { readGrid, type Column, type Grid } from '../table/grid.ts';
import { timeUnitIn } from '../table/names.ts';
import {
  downwards,
  groupsOf,
  headingMatches,
  labelsIn,
  namedGroup,
  titleOf,
  withoutNulls,
} from './columns.ts';
import { SideFindings, type SideReport } from './findings.ts';
import {
  findHorizonColumns,
  isLineName,
  type HorizonColumns,
  type Place,
} from './horizon-columns.ts';
import { HORIZON_OPTIONS, type HorizonOptions } from './options.ts';

export interface HorizonPicks {
  /** Seconds. Missing picks are left out. */
  times: Float64Array;
  places: Partial<Record<Place, Float64Array>>;
  /** The 2-D lines that the picks are on, where the file names them. */
  lines: string[];
}

type HorizonFindings = SideFindings<HorizonOptions>;

/** No seismic record is this long, so larger times with no unit are milliseconds. */
const MOST_SECONDS = 20;
const isHorizonName = headingMatches(/^(?:horizon|surface|event)(?: ?(?:name|id))?$/);

/** The rows of the chosen horizon and line, and the lines that are left. */
function chooseRows(grid: Grid, findings: HorizonFindings): { rows: number[]; lines: string[] } {
  const { name, line } = findings.options;
  const horizons = groupsOf(
    grid.textColumns.find((column) => isHorizonName(column.name))?.cells ?? [],
  );
  const rows =
    horizons.names.length > 1 || name !== undefined
      ? horizons.rowsOf(namedGroup(horizons, name, 'horizon', '--name'))
      : [...grid.lines.keys()];
  const labels =
    labelsIn(grid, isLineName) ??
    grid.textColumns.find((column) => column.name === '')?.cells ??
    [];
  const lines = groupsOf(rows.map((row) => labels[row] ?? ''));
  if (line === undefined) return { rows, lines: lines.names };
  const chosen = namedGroup(lines, line, 'line', '--line');
  return { rows: lines.rowsOf(chosen).map((index) => rows[index]), lines: [chosen] };
}

function timesIn(column: Column, rows: number[], findings: HorizonFindings): Float64Array {
  const written = withoutNulls(
    Float64Array.from(rows, (row) => column.values[row]),
    findings,
  );
  const times = downwards(written, 'timeSign', titleOf(column), findings);
  const bySize = times.some((time) => Math.abs(time) > MOST_SECONDS) ? 'ms' : 's';
  const unit =
    findings.options.timeUnit ?? timeUnitIn(column.name) ?? findings.choose('timeUnit', bySize);
  return times.map((time) => time / UNITS_IN_A_SECOND[unit]);
}

function checkTraceNumbers(
  grid: Grid,
  { trace, cdp, x, inline }: HorizonColumns,
  rows: number[],
): void {
  if (trace === undefined || (cdp ?? x ?? inline) !== undefined) return;
  const fault = rows.find((row) => !Number.isInteger(trace.values[row]) || trace.values[row] < 1);
  if (fault !== undefined) {
    throw new InputError(
      `Line ${grid.lines[fault]} has no trace number. Count the traces from 1, or give --columns.`,
    );
  }
}

export function readHorizon(
  source: ByteSource,
  options: HorizonOptions = {},
): HorizonPicks & SideReport {
  const findings = new SideFindings(HORIZON_OPTIONS, options);
  return findings.report(() => {
    const grid = readGrid(source, findings.shared);
    const columns = findHorizonColumns(grid, findings);
    const { time, ...placing } = columns;
    const { rows, lines } = chooseRows(grid, findings);
    const times = timesIn(time, rows, findings);
    const picked = rows.filter((_, index) => !Number.isNaN(times[index]));
    if (picked.length === 0)
      throw new InputError('The horizon has no picks. Give a time for a trace.');
    if (picked.length < rows.length) {
      findings.note(`Left out for lack of a time: ${counted(rows.length - picked.length, 'row')}.`);
    }
    checkTraceNumbers(grid, columns, picked);
    const places = Object.entries(placing).map(([place, { values }]) => [
      place,
      Float64Array.from(picked, (row) => values[row]),
    ]);
    return {
      times: times.filter((one) => !Number.isNaN(one)),
      places: Object.fromEntries(places),
      lines,
    };
  });
}
