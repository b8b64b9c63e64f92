/** A table with a trace in each row, as OpendTect exports it. */
import { InputError } from '../../errors.ts';
import type { Findings } from '../findings.ts';
import { numberIn } from '../text/number.ts';
import type { Trace } from '../trace-file.ts';
import type { Column, Grid } from './grid.ts';
import { asLabels, findLabels, positionAt, type Label } from './row-labels.ts';
import { isMostlyEven, timeAxis, type TimeAxis } from './time-axis.ts';

/** OpendTect can begin with a line of the first time, the interval and the number of samples. */
export function samplingLine(
  grid: Grid,
): { start: number; step: number; labels: number } | undefined {
  const numbers = (grid.preamble.at(-1) ?? '').trim().split(/\s+/, 4).map(numberIn);
  const [start, step, samples] = numbers;
  const labels = grid.columns.length - samples;
  const fits = numbers.length === 3 && step > 0 && Number.isInteger(labels) && !Number.isNaN(start);
  return fits && samples > 3 && labels >= 0 && labels <= 6 ? { start, step, labels } : undefined;
}

/** The times that head the columns, such as 0, 4, 8 or "t=0 ms". A step of 1 only counts them. */
export function headingTimes(columns: Column[]): Float64Array | undefined {
  const times = Float64Array.from(columns, ({ name }) =>
    numberIn(name.replace(/^t(?:wt|ime)?[ _=]*|[ _]?[mun]?s$/gi, '')),
  );
  const counts = times[1] - times[0] === 1 && !/s$/.test(columns[0].name);
  return !counts && !times.some(Number.isNaN) && isMostlyEven(times) ? times : undefined;
}

function rowAxis(grid: Grid, columns: Column[], findings: Findings): TimeAxis {
  const sampling = samplingLine(grid);
  const times = sampling
    ? Float64Array.of(sampling.start, sampling.start + sampling.step)
    : headingTimes(columns);
  if (times === undefined) return { t0: 0, dt: null };
  const unit = /[mun]?s$/.exec(columns[0].name)?.[0] ?? '';
  return timeAxis(times, unit, (index) => `column ${columns[index].number}`, findings);
}

function chooseLabels(grid: Grid, findings: Findings): Label[] {
  const given = findings.options.labelColumns;
  if (given !== undefined) return asLabels(grid.columns.filter(({ number }) => number <= given));
  const stated = samplingLine(grid)?.labels;
  if (stated !== undefined) return asLabels(grid.columns.slice(0, stated));
  const labels = findLabels(grid.columns);
  const [first, ...rest] = grid.columns;
  if (labels.length === 0) {
    const isNumbering = first.values.every(Number.isInteger) && isMostlyEven(first.values);
    return isNumbering && rest.length > 0 ? [{ column: first }] : [];
  }
  // One row shows no pattern, so its first two numbers must stand apart from the samples.
  const samples = grid.columns.slice(labels.length).map(({ values }) => values[0]);
  const standApart = samples[0] === 0 || !samples.every(Number.isInteger) || first.name !== '';
  if (grid.lines.length === 1 && !standApart) {
    throw new InputError(
      `Its one row starts with ${first.values[0]} and ${rest[0].values[0]}, which could be samples ` +
        'or an inline and a crossline. Give --label-columns 0 or --label-columns 2.',
    );
  }
  return labels;
}

export function tracesByRows(
  grid: Grid,
  findings: Findings,
): { traces: Trace[]; dt: number | null } {
  const labels = chooseLabels(grid, findings);
  const columns = grid.columns.slice(labels.length);
  if (columns.length === 0) return { traces: [], dt: null };
  const meaning = labels.flatMap(({ key }) => key ?? []).join(', ');
  findings.guess('labelColumns', `${columns[0].number - 1}${meaning && ` (${meaning})`}`);
  const { t0, dt } = rowAxis(grid, columns, findings);
  const traces = grid.lines.map((_, row) => {
    const samples = new Float64Array(columns.length);
    for (let i = 0; i < samples.length; i++) samples[i] = columns[i].values[row];
    return { samples, t0, position: positionAt(labels, row), name: grid.rowNames[row] };
  });
  return { traces, dt };
}
