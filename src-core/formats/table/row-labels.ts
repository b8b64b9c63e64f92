/** The numbers that lead each row when a row is a trace: line numbers, coordinates, or both. */
import type { TracePosition } from '../trace-file.ts';
import type { Column } from './grid.ts';
import { isIndexName, isTraceNumberName, positionNamed, wordsOf } from './names.ts';

/** A leading column, and the position it gives if it gives one. */
export interface Label {
  key?: keyof TracePosition;
  column: Column;
}

const FEWEST_SAMPLES = 4;
const LONGEST_LINE_STEP = 8;

function isCount({ values }: Column): boolean {
  return values.every((value) => Number.isInteger(value) && value > 0);
}

/** The share of the steps from row to row whose size passes `test`. */
function shareOfSteps(columns: Column[], test: (...steps: number[]) => boolean): number {
  const rows = columns[0].values.length;
  let passed = 0;
  for (let row = 1; row < rows; row++) {
    passed += Number(test(...columns.map(({ values }) => Math.abs(values[row] - values[row - 1]))));
  }
  return passed / (rows - 1);
}

/** Line numbers step through a survey: one stays while the other moves on, or both creep. */
function areLineNumbers(one: Column, other: Column, last: Column): boolean {
  if (!isCount(one) || !isCount(other)) return false;
  const rows = one.values.length;
  if (rows === 1 || shareOfSteps([one, other], (a, b) => (a === 0) !== (b === 0)) >= 0.6)
    return true;
  const creep = shareOfSteps([one, other], (a, b) => Math.max(a, b) <= LONGEST_LINE_STEP);
  return rows > 4 && creep >= 0.9 && (last === other || !isCount(last));
}

/** Map coordinates are large and change little; seismic samples swing about zero. */
function isCoordinate({ values }: Column): boolean {
  return values.every((value) => value > 1e4 && Math.abs(value / values[0] - 1) < 0.3);
}

function labelsByName(columns: Column[]): Label[] {
  const isLabel = ({ name, number }: Column): boolean =>
    positionNamed(name) !== undefined ||
    isTraceNumberName(name) ||
    (number === 1 && (name === '' || isIndexName(name)));
  const count = columns.findIndex((column) => !isLabel(column));
  const labels = columns
    .slice(0, Math.max(count, 0))
    .map((column) => ({ key: positionNamed(column.name), column }));
  // "x", "y" and "trace" also head columns of samples, so the values must agree with the name.
  const agrees = ({ key, column }: Label): boolean =>
    key === 'x' || key === 'y' ? isCoordinate(column) : column.values.every(isWholeAndPositive);
  const isNamed = labels.some(({ key, column }) => key ?? isTraceNumberName(column.name));
  return isNamed && labels.every(agrees) && columns.length - count >= FEWEST_SAMPLES ? labels : [];
}

function isWholeAndPositive(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}

function labelsByValue(columns: Column[], fewestSamples: number): Label[] {
  const labels: Label[] = [];
  const has = (key: keyof TracePosition): boolean => labels.some((label) => label.key === key);
  while (columns.length - labels.length >= 2 + fewestSamples) {
    const [one, other, next] = columns.slice(labels.length) as [Column, Column, Column?];
    const runsOn = next !== undefined && isCoordinate(next) && !isCoordinate(one);
    if (!has('x') && isCoordinate(one) && isCoordinate(other) && !(next && isCoordinate(next))) {
      labels.push({ key: 'x', column: one }, { key: 'y', column: other });
    } else if (
      !has('inline') &&
      areLineNumbers(one, other, columns[columns.length - 1]) &&
      !isCoordinate(other)
    ) {
      if (labels.length > 0 && one.values.length === 1) break;
      labels.push({ key: 'inline', column: one }, { key: 'crossline', column: other });
    } else if (labels.length === 0 && runsOn && isCount(one) && isCoordinate(other)) {
      labels.push({ key: 'cdp', column: one });
    } else break;
  }
  return labels;
}

/** The leading columns that look like labels; none if the table has none. */
export function findLabels(columns: Column[]): Label[] {
  const named = labelsByName(columns);
  if (named.length > 0) return named;
  const isHeaded = wordsOf(columns[0].name).some((word) => /\p{L}/u.test(word));
  return isHeaded ? [] : labelsByValue(columns, FEWEST_SAMPLES);
}

/** The given leading columns as labels, with whatever meaning can be found for them. */
export function asLabels(columns: Column[]): Label[] {
  const known = labelsByValue(columns, 0);
  return columns.map((column, i) => ({ key: positionNamed(column.name) ?? known[i]?.key, column }));
}

export function positionAt(labels: Label[], row: number): TracePosition {
  const position: TracePosition = {};
  for (const { key, column } of labels) {
    if (key !== undefined && !Number.isNaN(column.values[row])) position[key] = column.values[row];
  }
  return position;
}
