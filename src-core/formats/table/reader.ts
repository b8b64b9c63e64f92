/** Traces from a text table, whichever way they lie in it. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import { counted, type Findings } from '../findings.ts';
import { amplitudeNulls } from '../text/nulls.ts';
import { isNumber } from '../text/number.ts';
import { shapeOf, type Trace, type TraceFile } from '../trace-file.ts';
import { headingTimes, samplingLine, tracesByRows } from './by-rows.ts';
import { doubtColumns } from './doubts.ts';
import { readGrid, type Grid } from './grid.ts';
import { groupRows, tracesInLongForm } from './long-form.ts';
import { isTimeName } from './names.ts';
import { findLabels } from './row-labels.ts';
import { axisOf, findRoles, namedColumn } from './time-column.ts';

/** The nulls of well logs and of OpendTect, which no amplitude equals by chance. */
const CERTAIN_NULLS = [-999.25, 1e30];
/** Fewer rows than this, in a table much wider than it is long, are traces and not samples. */
const FEWEST_SAMPLES = 16;

function findLayout(grid: Grid, findings: Findings): 'rows' | 'columns' {
  const { layout, timeColumn, column } = findings.options;
  if (layout !== undefined) return layout;
  if (timeColumn !== undefined || column !== undefined) return 'columns';
  if (grid.columns.some(({ name }) => isTimeName(name))) return 'columns';
  if (samplingLine(grid) !== undefined || findLabels(grid.columns).length > 0) return 'rows';

  const { time, rest } = findRoles(grid, findings);
  const [rows, width] = [grid.lines.length, rest.length];
  const isNamed = rest.some(({ name }) => name !== '' && !isNumber(name));
  if (width <= rows) return 'columns';
  if (headingTimes(rest) !== undefined && time === undefined) return 'rows';
  const isFlat =
    rows < FEWEST_SAMPLES && width >= Math.max(4 * rows, rows === 1 ? 0 : FEWEST_SAMPLES);
  if (isFlat && !isNamed && (time === undefined || time.values.every(Number.isInteger))) {
    return time === undefined || time.values[1] - time.values[0] === 1 ? 'rows' : 'columns';
  }
  if (time !== undefined || isNamed) return 'columns';
  throw new InputError(
    `It has ${counted(rows, 'row')} of ${width} numbers and no times, so a trace could be a row ` +
      'or a column. Give --layout rows or --layout columns.',
  );
}

function tracesByColumns(grid: Grid, findings: Findings): { traces: Trace[]; dt: number | null } {
  const { time, rest } = findRoles(grid, findings);
  findings.guess('timeColumn', time?.number ?? '0 (none)');
  const groups = time && groupRows(time, rest);
  if (time && groups) return tracesInLongForm(grid, { time, rest }, groups, findings);

  const { t0, dt } = time ? axisOf(grid, time, findings) : { t0: 0, dt: null };
  doubtColumns(grid, time, rest, findings);
  const { column } = findings.options;
  const chosen = column === undefined ? rest : [namedColumn(rest, column)];
  const traces = chosen.map(({ name, values }) => ({ samples: values, t0, position: {}, name }));
  return { traces, dt };
}

function markMissing(traces: Trace[], findings: Findings): void {
  const { nullValue } = findings.options;
  const nulls =
    nullValue === undefined
      ? [...CERTAIN_NULLS, ...amplitudeNulls(traces.map(({ samples }) => samples))]
      : [nullValue];
  let missing = 0;
  for (const { samples } of traces) {
    for (let i = 0; i < samples.length; i++) {
      if (nulls.includes(samples[i])) {
        findings.guess('nullValue', samples[i]);
        samples[i] = NaN;
      }
      if (Number.isNaN(samples[i])) missing++;
    }
  }
  if (missing > 0) findings.warn(`The table has ${counted(missing, 'missing sample')}.`);
}

export function openTable(source: ByteSource, findings: Findings): TraceFile {
  const grid = readGrid(source, findings);
  for (const { number } of grid.textColumns) {
    if (number > 1) findings.warn(`Column ${number} holds text and is left out.`);
  }
  const layout = findLayout(grid, findings);
  findings.guess('layout', layout);
  const { traces, dt } = (layout === 'rows' ? tracesByRows : tracesByColumns)(grid, findings);
  if (
    traces.length === 0 ||
    (traces.length === 1 && isTimeName(traces[0].name ?? '') && traces[0].name !== 't')
  ) {
    throw new InputError('It has no column of samples. Add one, or check the options for columns.');
  }
  markMissing(traces, findings);
  return {
    info: {
      format: 'table',
      ...shapeOf(traces.map(({ samples }) => samples.length)),
      dt,
      t0: traces[0].t0,
      ...findings.report(),
    },
    readTrace(index) {
      const { samples, name, ...rest } = traces[index];
      return { ...rest, samples: samples.slice(), ...(name && { name }) };
    },
  };
}
