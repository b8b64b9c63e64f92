/** The CWLS Log ASCII Standard, versions 1.2, 2.0 and 3.0. Values keep the file's own units. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import { counted, Findings } from '../findings.ts';
import { checkLimit, MAX_TABLE_CELLS } from '../limits.ts';
import type { Delimiter, ReadOptions } from '../read-options.ts';
import { readLines } from '../text/decode.ts';
import { POSITIVE_NULLS, USUAL_NULLS } from '../text/nulls.ts';
import { numberIn, readNumber } from '../text/number.ts';
import type { Guess } from '../trace-file.ts';
import { lasRows } from './las-rows.ts';
import { entriesOf, entryNamed, splitSections, type LasEntry } from './las-sections.ts';

export interface Curve extends LasEntry {
  /** NaN where the file has its null value, or text. */
  values: Float64Array;
}

export interface WellLog {
  version: number;
  /** The well's name; empty if the file gives none. */
  name: string;
  well: LasEntry[];
  parameters: LasEntry[];
  /** The first is the index, usually depth, in the file's order. Names may repeat. */
  curves: Curve[];
  warnings: string[];
  guesses: Guess[];
}

const LAS_NULLS = [...USUAL_NULLS, ...POSITIVE_NULLS, 999.25, 1e30, -1e30];
const DELIMITER_NAMED = new Map<string, Delimiter>([
  ['COMMA', 'comma'],
  ['TAB', 'tab'],
]);
/** A first letter names a section, save that version 3 has others too, such as ~Core_Data. */
const TITLES = {
  version: [/^V/],
  well: [/^W/],
  parameters: [/^(?:LOG_)?PARAM/, /^P[A-Z]*\b/],
  curves: [/^(?:CURVE|LOG_DEFINITION)/, /^C[A-Z]*\b/],
  data: [/^(?:ASCII|LOG_DATA|LOG\b)/, /^A(?![A-Z]*_D)/],
};

function readCurves(
  definitions: LasEntry[],
  rows: Iterable<string[]>,
  findings: Findings,
): Curve[] {
  const columns = definitions.map(() => ({ values: [] as number[], words: 0 }));
  let count = 0;
  for (const cells of rows) {
    checkLimit(
      (count += columns.length),
      MAX_TABLE_CELLS,
      'or more values',
      'Export fewer curves.',
    );
    columns.forEach((column, i) => {
      const number = readNumber(cells[i] ?? '');
      if (number?.mark === 'comma')
        findings.warn('Commas in its numbers are read as decimal marks.');
      column.words += Number(number === undefined);
      column.values.push(number?.value ?? NaN);
    });
  }
  return definitions.map((definition, i) => {
    const { values, words } = columns[i];
    if (words > 0 && words < values.length && !definition.description.includes('{S')) {
      findings.warn(`${definition.name} has ${counted(words, 'value')} in text, read as missing.`);
    }
    return { ...definition, values: Float64Array.from(values) };
  });
}

/** The usual nulls that lie well clear of a curve's other values, and so are no readings. */
function undeclaredNulls(values: Float64Array, declared: number): number[] {
  const readings = values.filter(
    (value) => !Number.isNaN(value) && value !== declared && !LAS_NULLS.includes(value),
  );
  const least = readings.reduce((end, value) => Math.min(end, value), Infinity);
  const most = readings.reduce((end, value) => Math.max(end, value), -Infinity);
  return LAS_NULLS.filter(
    (value) => value === USUAL_NULLS[0] || (value < 0 ? value < 1.1 * least : value > 1.1 * most),
  );
}

/** Files often hold one of the usual nulls beside, or instead of, the one that they declare. */
function markNulls(curves: Curve[], declared: number, findings: Findings): void {
  const { nullValue } = findings.options;
  for (const { values } of curves.slice(1)) {
    const nulls = [
      declared,
      ...(nullValue === undefined ? undeclaredNulls(values, declared) : [nullValue]),
    ];
    values.forEach((value, row) => {
      if (!nulls.includes(value)) return;
      values[row] = NaN;
      if (value === declared || nullValue !== undefined) return;
      findings.guess('nullValue', value);
      findings.warn(`${value} is read as missing, although no NULL entry says so.`);
    });
  }
}

function checkRange(well: LasEntry[], { values }: Curve, findings: Findings): void {
  const slack = Math.abs(values[1] - values[0]) / 2;
  for (const [name, found] of Object.entries({
    STRT: values[0],
    STOP: values[values.length - 1],
  })) {
    const stated = numberIn(entryNamed(well, name)?.value ?? '');
    if (Math.abs(stated - found) > slack) {
      findings.warn(`${name} is ${stated}, but the data have ${found}. The file may be cut off.`);
    }
  }
}

export function readLas(source: ByteSource, options: ReadOptions = {}): WellLog {
  const findings = new Findings(options);
  const sections = splitSections(readLines(source, findings));
  const titled = (part: keyof typeof TITLES): typeof sections =>
    TITLES[part]
      .map((pattern) => sections.filter(({ title }) => pattern.test(title)))
      .find((found) => found.length > 0) ?? [];
  const format = entriesOf(titled('version')[0]);
  const setting = (name: string): string => entryNamed(format, name)?.value.toUpperCase() ?? '';
  const version = numberIn(setting('VERS')) || 2;
  const well = entriesOf(titled('well')[0], version < 2);
  const definitions = entriesOf(titled('curves')[0]);
  const lines = titled('data')[0]?.lines ?? [];
  if (definitions.length === 0 || lines.length === 0) {
    const lacking = definitions.length === 0 ? 'curve section (~C)' : 'log data (~A)';
    throw new InputError(`This LAS file has no ${lacking}. It may be cut off; export it again.`);
  }
  if (titled('data').length > 1) findings.warn('Only the first of its logging runs is read.');

  const declared = {
    delimiter: DELIMITER_NAMED.get(setting('DLM')) ?? 'space',
    wrapped: setting('WRAP').startsWith('Y'),
    curves: definitions.length,
  };
  const curves = readCurves(definitions, lasRows(lines, declared, findings), findings);
  if (curves[0].values.every(Number.isNaN)) {
    throw new InputError(
      `Its index, ${curves[0].name}, has no whole row with a number. Export it again.`,
    );
  }
  curves[0].unit ||=
    ['STRT', 'STOP', 'STEP'].map((name) => entryNamed(well, name)?.unit).find(Boolean) ?? '';
  markNulls(curves, numberIn(entryNamed(well, 'NULL')?.value ?? ''), findings);
  checkRange(well, curves[0], findings);
  const name = entryNamed(well, 'WELL')?.value ?? '';
  const parameters = entriesOf(titled('parameters')[0]);
  return { version, name, well, parameters, curves, ...findings.report() };
}
