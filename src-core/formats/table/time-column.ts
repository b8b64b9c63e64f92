import { InputError } from '../../errors.ts';
import { quoted, type Findings } from '../findings.ts';
import type { Column, Grid } from './grid.ts';
import { isDepthName, isIndexName, isTimeName, suggestsTime } from './names.ts';
import { countsUp, isMostlyEven, risesEvenly, timeAxis, type TimeAxis } from './time-axis.ts';

/** A table's columns by role. Those that only count the rows are in neither. */
export interface ColumnRoles {
  time?: Column;
  rest: Column[];
}

const TRACE_NAME = /^trace[ _]?\d+$/i;

/** Whether the first column is a row count, such as pandas' unnamed index, and so not a time. */
function startsWithIndex([first, ...rest]: Column[]): boolean {
  if (rest.length === 0) return false;
  const isWhole = first.values.every(Number.isInteger);
  if (isIndexName(first.name))
    return isWhole && (first.values.length < 3 || isMostlyEven(first.values));
  if (!isWhole) return false;
  // A counter may be headed in any language, but a time in steps of 1 says that it is a time.
  if (first.name !== '') {
    const isOther =
      suggestsTime(first.name) || isDepthName(first.name) || TRACE_NAME.test(first.name);
    return !isOther && first.values.length > 2 && countsUp(first.values);
  }
  if (rest.some(({ name }) => isTimeName(name))) return true;
  const isHeaded = rest.some(({ name }) => name !== '');
  const timeFollows = rest.length > 1 && first.values.length > 3 && risesEvenly(rest[0].values);
  return countsUp(first.values) && (isHeaded || timeFollows);
}

function inferRoles(all: Column[]): ColumnRoles {
  let columns = all;
  while (startsWithIndex(columns)) columns = columns.slice(1);
  const [first] = columns;
  if (columns.length === 1) return { rest: columns };
  const named = columns.filter(({ name }) => isTimeName(name));
  // A lone "t" further right is as likely to be a trace, or a transverse component.
  const time = named.find(
    (one) => one === first || one.name.length > 1 || isMostlyEven(one.values),
  );
  if (time !== undefined) {
    const isOtherAxis = (column: Column): boolean =>
      (named.includes(column) || isIndexName(column.name) || isDepthName(column.name)) &&
      isMostlyEven(column.values);
    return { time, rest: columns.filter((column) => column !== time && !isOtherAxis(column)) };
  }
  const isTime = suggestsTime(first.name) || isMostlyEven(first.values);
  if (!isTime || TRACE_NAME.test(first.name)) return { rest: columns };
  if (isDepthName(first.name)) {
    throw new InputError(
      `Its first column, ${quoted(first.name)}, is a depth, and deconvolution needs traces in ` +
        `time. Convert them, or give --time-column ${first.number} and --time-unit to go on.`,
    );
  }
  return { time: first, rest: columns.slice(1) };
}

export function findRoles(grid: Grid, findings: Findings): ColumnRoles {
  const { timeColumn, labelColumns = 0 } = findings.options;
  const columns = grid.columns.filter(({ number }) => number > labelColumns);
  if (timeColumn === 0 || (timeColumn === undefined && columns.length === 0)) {
    return { rest: columns };
  }
  if (timeColumn === undefined) return inferRoles(columns);
  const time = grid.columns.find(({ number }) => number === timeColumn);
  if (time === undefined) {
    throw new InputError(`--time-column is ${timeColumn}, but that is no column of numbers here.`);
  }
  const rest = columns.filter((column) => column !== time);
  return { time, rest: startsWithIndex(rest) ? rest.slice(1) : rest };
}

/** The axis of a time column, over the given rows of the grid or all of them. */
export function axisOf(grid: Grid, time: Column, findings: Findings, rows?: number[]): TimeAxis {
  const times = rows ? Float64Array.from(rows, (row) => time.values[row]) : time.values;
  const placeOf = (index: number): string => {
    const row = rows ? rows[index] : index;
    return `line ${grid.lines[row]} (data row ${row + 1})`;
  };
  return timeAxis(times, time.name, placeOf, findings);
}

/** The column that the user names, by heading or by number. */
export function namedColumn<Named extends Omit<Column, 'values'>>(
  columns: Named[],
  wanted: string,
  flag = '--column',
): Named {
  const column =
    columns.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
    columns.find(({ number }) => String(number) === wanted);
  if (column !== undefined) return column;
  throw new InputError(`${flag} is ${quoted(wanted)}. Give one of ${listColumns(columns)}.`);
}

export function listColumns(columns: Omit<Column, 'values'>[]): string {
  const names = columns.slice(0, 12).map(({ name, number }) => (name ? quoted(name) : number));
  return names.join(', ') + (columns.length > names.length ? ', …' : '');
}
