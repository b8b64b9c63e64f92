/** A table with a row for each sample of each trace, as estimates.csv has. */
import { InputError } from '../../errors.ts';
import type { Findings } from '../findings.ts';
import type { Trace } from '../trace-file.ts';
import type { Column, Grid } from './grid.ts';
import { isTraceNumberName, positionNamed } from './names.ts';
import { positionAt } from './row-labels.ts';
import { axisOf, listColumns, namedColumn } from './time-column.ts';

function isKeyName(name: string): boolean {
  return isTraceNumberName(name) || /cdp|line/.test(positionNamed(name) ?? '');
}

/** The rows of each trace, or undefined if the table is not in long form. */
export function groupRows(time: Column, rest: Column[]): number[][] | undefined {
  const named = rest.filter(
    ({ name, values }) => isKeyName(name) && values.every(Number.isInteger),
  );
  const numbers = named.filter(({ name }) => isTraceNumberName(name));
  const keys = numbers.length > 0 ? numbers : named;
  if (keys.length === 0 || named.length === rest.length) return undefined;
  const groups = new Map<string, number[]>();
  for (let row = 0; row < time.values.length; row++) {
    const key = keys.map(({ values }) => values[row]).join();
    const rows = groups.get(key);
    if (rows === undefined) groups.set(key, [row]);
    else rows.push(row);
  }
  // A column headed "trace" may as well hold the amplitudes of one; then no time comes twice.
  const timesRepeat = new Set(time.values).size < 0.75 * time.values.length;
  const isOneTrace = groups.size === 1 && (keys[0].values[0] !== 0 || keys[0].number < time.number);
  return timesRepeat || isOneTrace ? [...groups.values()] : undefined;
}

function sampleColumn(rest: Column[], findings: Findings): Column {
  const candidates = rest.filter(({ name }) => !isKeyName(name) && !positionNamed(name));
  if (findings.options.column !== undefined) return namedColumn(rest, findings.options.column);
  const column =
    candidates.length === 1
      ? candidates[0]
      : candidates.find(({ name }) => /^(?:data|amplitude|amp|value)$/i.test(name));
  if (column === undefined) {
    throw new InputError(
      `It lists its traces one below another, and it is unclear which column holds the samples. ` +
        `Give --column with one of ${listColumns(rest)}.`,
    );
  }
  findings.guess('column', column.name);
  return column;
}

export function tracesInLongForm(
  grid: Grid,
  { time, rest }: { time: Column; rest: Column[] },
  groups: number[][],
  findings: Findings,
): { traces: Trace[]; dt: number | null } {
  const { values } = sampleColumn(rest, findings);
  const labels = rest.flatMap((column) => {
    const key = positionNamed(column.name);
    return key === undefined ? [] : [{ key, column }];
  });
  const axes = groups.map((rows) => axisOf(grid, time, findings, rows));
  const dt = axes.find((axis) => axis.dt !== null)?.dt ?? null;
  const odd = axes.findIndex((axis) => dt && axis.dt && Math.abs(axis.dt / dt - 1) > 1e-4);
  if (odd >= 0) {
    throw new InputError(
      `The trace that starts on line ${grid.lines[groups[odd][0]]} has another sample interval ` +
        'than the first. Keep each interval in a file of its own.',
    );
  }
  const traces = groups.map((rows, index) => ({
    samples: Float64Array.from(rows, (row) => values[row]),
    t0: axes[index].t0,
    position: positionAt(labels, rows[0]),
  }));
  return { traces, dt };
}
