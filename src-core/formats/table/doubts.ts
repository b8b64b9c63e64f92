/** Warnings for a table that is read a trace a column, where another reading is possible. */
import type { Findings } from '../findings.ts';
import type { Column, Grid } from './grid.ts';
import { countsUp, isMostlyEven } from './time-axis.ts';

/** With this many bare columns, the rows are long enough to be traces themselves. */
const MANY_COLUMNS = 32;
const LEADING_COLUMNS = 4;

function doubtTime(time: Column, rest: Column[], findings: Findings): void {
  const { timeUnit, timeColumn, dt, layout } = findings.options;
  if (time.name !== '' || (timeUnit ?? timeColumn ?? layout) !== undefined) return;
  const isNumbering = time.values[0] > 0 && time.values.every(Number.isInteger);
  if (isNumbering && rest.length >= MANY_COLUMNS) {
    findings.warn(
      `Column ${time.number} is taken as time. If it numbers traces, give --layout rows.`,
    );
  } else if (countsUp(time.values) && dt === undefined) {
    findings.warn(
      `Column ${time.number} rises in steps of 1 and is taken as milliseconds. If it counts ` +
        'samples, give --dt.',
    );
  }
}

function doubtUntimed(grid: Grid, rest: Column[], findings: Findings): void {
  if (grid.emptyLine !== undefined) {
    findings.warn(
      `Empty rows, the first on line ${grid.emptyLine}, are skipped. If they stand for missing ` +
        'samples, write NaN in them.',
    );
  }
  if (rest.length >= MANY_COLUMNS && rest[0].name === '' && !findings.options.layout) {
    findings.warn('Each column is taken as a trace. If each row is one, give --layout rows.');
  }
  const axis = rest.slice(0, LEADING_COLUMNS).find(({ values }) => isMostlyEven(values));
  if (axis !== undefined && rest.length > 1 && findings.options.timeColumn === undefined) {
    findings.warn(
      `Column ${axis.number} is read as a trace, although it rises evenly. If it is time, give ` +
        `--time-column ${axis.number}.`,
    );
  }
}

export function doubtColumns(
  grid: Grid,
  time: Column | undefined,
  rest: Column[],
  findings: Findings,
): void {
  if (grid.rowNames.length > 0) findings.warn('Column 1 holds text and is left out.');
  if (time === undefined) doubtUntimed(grid, rest, findings);
  else doubtTime(time, rest, findings);
}
