/** Formation tops: on each line a name and one or more depths, in either order. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import { printable, quoted, type Findings } from '../findings.ts';
import { headingMatches, titleOf } from '../side-files/columns.ts';
import { SideFindings, type SideReport } from '../side-files/findings.ts';
import { TOP_OPTIONS, type TopOptions } from '../side-files/options.ts';
import { DecimalEvidence } from '../table/decimal-mark.ts';
import type { TextColumn } from '../table/grid.ts';
import { positionNamed, suggestsTime } from '../table/names.ts';
import { namedColumn } from '../table/time-column.ts';
import { readLines } from '../text/decode.ts';
import { isNumber, numberIn, readNumber } from '../text/number.ts';
import { isName, notATop, topRows, type TopRows } from './top-rows.ts';
import {
  headedDepth,
  isWellName,
  logDepths,
  rowsOfWell,
  type WellIdentity,
} from './well-depths.ts';

export interface Top {
  name: string;
  /** Metres; measured depth where the file gives several kinds. */
  depth: number;
}

/** No well is this deep in metres or feet, so larger numbers are map coordinates. */
const DEEPEST = 5e4;
const isTopName = headingMatches(
  /^(?:surface|tops?|formation|marker|horizon|pick|zone|unit)(?: (?:name|tops?))?$/,
);

function mostly({ cells }: TextColumn, test: (cell: string) => boolean): boolean {
  return 2 * cells.filter(test).length > cells.length;
}

function variety({ cells }: TextColumn): number {
  return new Set(cells).size;
}

/** With no headings, a column of wells changes seldom while the same tops come round again. */
function bareWellColumn(texts: TextColumn[]): TextColumn | undefined {
  if (
    texts.length < 2 ||
    texts.some((column) => column.name !== '' || variety(column) === column.cells.length)
  )
    return undefined;
  const changes = ({ cells }: TextColumn): number =>
    cells.filter((cell, row) => cell !== cells[row - 1]).length;
  return texts
    .filter((column) => variety(column) > 1)
    .sort((one, other) => changes(one) - changes(other))[0];
}

function couldBeDepth(column: TextColumn): boolean {
  const { name, cells } = column;
  const countsRows =
    cells.length >= 3 &&
    cells.every((cell, row) => Number(cell) === Number(cells[0]) + row) &&
    Number(cells[0]) <= 1;
  const isOther = suggestsTime(name) || positionNamed(name) !== undefined;
  return !countsRows && !isOther && !mostly(column, (cell) => Math.abs(numberIn(cell)) > DEEPEST);
}

function findColumns(
  { rows, names }: TopRows,
  options: TopOptions,
): { name: TextColumn; depth: TextColumn; well?: TextColumn } {
  const columns = rows[rows.length - 1].map((_, i) => ({
    number: i + 1,
    name: names[i] ?? '',
    cells: rows.map((cells) => cells[i] ?? ''),
  }));
  const worded = columns.filter((column) => mostly(column, isName));
  const well = columns.find(({ name }) => isWellName(name)) ?? bareWellColumn(worded);
  const texts = worded.filter((column) => column !== well);
  const numeric = columns.filter((column) => column !== well && mostly(column, isNumber));
  // A column of marker types repeats itself, and the tops' own names do not.
  const name =
    options.nameColumn === undefined
      ? (texts.find((column) => isTopName(column.name)) ??
        texts.sort((one, other) => variety(other) - variety(one))[0])
      : namedColumn(columns, options.nameColumn, '--name-column');
  const depth =
    options.depthColumn === undefined
      ? (headedDepth(numeric) ?? numeric.find(couldBeDepth))
      : namedColumn(columns, options.depthColumn, '--depth-column');
  if (name === undefined || depth === undefined) {
    throw new InputError(
      'It has no column of names beside a column of depths. Give one top a line, or give --name-column and --depth-column.',
    );
  }
  return { name, depth, well };
}

function numbersIn(
  { cells }: TextColumn,
  { lines, delimiter }: TopRows,
  findings: Findings,
): Float64Array {
  const evidence = new DecimalEvidence();
  const values = Float64Array.from(cells, (text, index) => {
    const depth = readNumber(text);
    if (depth === undefined) throw notATop(lines[index]);
    evidence.add(depth, { line: lines[index].number, column: 0, index, text });
    return depth.value;
  });
  evidence.settle(values, delimiter, findings);
  return values;
}

export function readTops(
  source: ByteSource,
  options: TopOptions = {},
  log: WellIdentity = {},
): { tops: Top[] } & SideReport {
  const findings = new SideFindings(TOP_OPTIONS, options);
  return findings.report(() => {
    const table = topRows(readLines(source, findings.shared), findings.shared);
    const encoding = findings.shared.guesses.find(({ value }) =>
      value.startsWith('windows-'),
    )?.value;
    if (encoding)
      findings.note(
        `The names are read as ${encoding.replace('w', 'W')}. If they look wrong, give --encoding.`,
      );
    const columns = findColumns(table, options);
    findings.guess('nameColumn', titleOf(columns.name));
    const rows = rowsOfWell(columns.well?.cells, table.rows.length, log, findings);
    const written = numbersIn(columns.depth, table, findings.shared);
    const values = Float64Array.from(rows, (row) => written[row]);
    const depths = logDepths({ ...columns.depth, values }, table.preamble, log, findings);
    const tops: Top[] = [];
    rows.forEach((row, index) => {
      const name = printable(columns.name.cells[row]).trim();
      if (Number.isNaN(depths[index]))
        findings.note(`The top ${quoted(name)} has no depth and is left out.`);
      else tops.push({ name, depth: depths[index] });
    });
    return { tops };
  });
}
