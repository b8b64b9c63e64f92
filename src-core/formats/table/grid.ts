/** A text table as named columns of numbers, before anything is said about what they mean. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import { quoted, type Findings } from '../findings.ts';
import type { Delimiter } from '../read-options.ts';
import { spread } from '../spread.ts';
import { readLines } from '../text/decode.ts';
import { readNumber } from '../text/number.ts';
import { findBody } from './body.ts';
import {
  cellsOf,
  filledWidth,
  isComment,
  isEmptyRow,
  withoutCommentMark,
  type Line,
} from './cells.ts';
import { declaredHeading } from './declared-heading.ts';
import { declaredDelimiter, findDelimiter } from './delimiter.ts';
import { findNames, leadingTimeName } from './heading.ts';
import { isTimeName } from './names.ts';
import { findRowShape, type RowShape } from './row-shape.ts';
import { countsUp, risesEvenly } from './time-axis.ts';
import { readValues } from './values.ts';

export interface Column {
  /** Its place in the file, from 1. */
  number: number;
  /** Empty if it has no heading. */
  name: string;
  values: Float64Array;
}

export interface TextColumn extends Omit<Column, 'values'> {
  cells: string[];
}

export interface Grid {
  /** The columns of numbers; never none. */
  columns: Column[];
  textColumns: TextColumn[];
  /** The line of the file that each row is on. */
  lines: number[];
  /** The cells of the first column, if it is text. */
  rowNames: string[];
  /** The lines above the data, save empty ones. */
  preamble: string[];
  /** The first empty line among the rows, if there is one. */
  emptyLine?: number;
}

const SAMPLED_LINES = 64;
const SAMPLED_CHARACTERS = 2 ** 20;

function sampleOf(lines: Line[]): Line[] {
  const longest = lines.reduce((most, line) => Math.max(most, line.text.length), 1);
  const count = Math.max(4, Math.min(SAMPLED_LINES, Math.floor(SAMPLED_CHARACTERS / longest)));
  return spread(lines.length, count).map((index) => lines[index]);
}

/** Commas that both part the columns and mark decimals make whole numbers that mean nothing. */
function checkCommas(body: Line[], heading: string | undefined, shape: RowShape): void {
  const sample = sampleOf(body);
  if (shape.delimiter !== 'comma' || sample.some(({ text }) => /[."]/.test(text))) return;
  const names = heading === undefined ? 0 : filledWidth(cellsOf(heading, 'comma'));
  const split = sample.find(({ text }) => /\d,0\d/.test(text));
  if (split === undefined && (names < 2 || 2 * names - 1 > shape.filled)) return;
  const { number, text } = split ?? body[0];
  throw new InputError(
    `Line ${number}, ${quoted(text)}, seems to use commas both between columns and inside ` +
      'numbers. Save it with semicolons, or give --decimal point if these are whole numbers.',
  );
}

/** R, and pandas between spaces, give their row numbers no heading, so the names are one short. */
function namesOf(preamble: string[], leading: Float64Array[], shape: RowShape): string[] {
  const { delimiter, filled, textColumns } = shape;
  const names = findNames(preamble, delimiter, filled);
  if (names !== undefined) return names;
  const short = filled > 1 ? findNames(preamble.slice(-1), delimiter, filled - 1) : undefined;
  const isIndexed = textColumns.has(0) || countsUp(leading[0]);
  const fits =
    short && (isTimeName(short[0]) ? risesEvenly(leading[1]) : filled > 2 || leading[0][0] === 1);
  return isIndexed && fits ? ['', ...short] : [leadingTimeName(preamble)];
}

/** A spreadsheet that took each row for one cell saves it back in quotation marks. */
function unwrapped(texts: string[]): string[] {
  const last = texts.findLast((text) => !isEmptyRow(text)) ?? '';
  if (!/^"[^"]*"$/.test(last) || readNumber(last.slice(1, -1)) !== undefined) return texts;
  return texts.map((text) => text.replace(/^"([^"]*)"$/, '$1'));
}

/** Reports are sometimes saved with every line, rows and all, marked as a comment. */
function uncommented(texts: string[]): string[] {
  if (!texts.every((text) => isComment(text) || isEmptyRow(text))) return texts;
  return texts.map(withoutCommentMark);
}

function chooseDelimiter(texts: string[], lines: Line[], findings: Findings): Delimiter {
  const delimiter =
    findings.options.delimiter ??
    declaredDelimiter(texts[0]) ??
    findDelimiter(lines, sampleOf(lines), findings.options);
  if (cellsOf(lines[lines.length - 1].text, delimiter).length > 1) {
    findings.guess('delimiter', delimiter);
  }
  return delimiter;
}

export function readGrid(source: ByteSource, findings: Findings): Grid {
  return gridIn(readLines(source, findings), findings);
}

/** The table in a file's lines, of which the first `headerRows` are known to hold none of its rows. */
export function gridIn(fileLines: string[], findings: Findings, headerRows?: number): Grid {
  const texts = uncommented(unwrapped(fileLines));
  const declared = declaredHeading(texts);
  const first = findings.options.headerRows ?? headerRows ?? declared?.rows;
  const lines: Line[] = [];
  for (let index = first ?? 0; index < texts.length; index++) {
    const text = texts[index];
    if (!isEmptyRow(text) && !isComment(text)) lines.push({ number: index + 1, text });
  }
  if (lines.length === 0) throw new InputError('It holds no rows of data. Export it again.');

  const shape = findRowShape(sampleOf(lines), chooseDelimiter(texts, lines, findings));
  const body = findBody(lines, shape, first !== undefined, findings);
  const preamble = texts
    .slice(0, body[0].number - 1)
    .filter((text) => !isEmptyRow(text) && declaredDelimiter(text) === undefined);
  if (findings.options.decimal === undefined && declared === undefined) {
    checkCommas(
      body,
      preamble.findLast((text) => !isComment(text)),
      shape,
    );
  }
  const { values, stride, rows, filled, labels } = readValues(body, shape, findings);
  const valuesOf = (index: number): Float64Array =>
    values.subarray(index * stride, index * stride + rows);
  const names =
    declared?.names.length === shape.filled
      ? declared.names
      : namesOf(preamble, [0, 1].map(valuesOf), shape);

  const columns: Column[] = [];
  for (let index = 0; index < shape.width; index++) {
    const name = names[index] ?? '';
    const column = valuesOf(index);
    const isSpacer = name === '' && (index >= filled || isBlank(body, index, column, shape));
    if (!labels.has(index) && !isSpacer) columns.push({ number: index + 1, name, values: column });
  }
  if (columns.length === 0) throw new InputError('It holds no numbers. Export it again.');

  const gap = texts.slice(body[0].number, body[rows - 1].number).findIndex(isEmptyRow);
  return {
    columns,
    lines: body.slice(0, rows).map((line) => line.number),
    textColumns: [...labels].map(([index, cells]) => ({
      number: index + 1,
      name: names[index] ?? '',
      cells,
    })),
    rowNames: labels.get(0) ?? [],
    preamble,
    ...(gap >= 0 && { emptyLine: body[0].number + gap + 1 }),
  };
}

/** An empty column is margin; one that says NaN is a trace with nothing in it. */
function isBlank(body: Line[], index: number, values: Float64Array, shape: RowShape): boolean {
  if (index > 64 || !values.every(Number.isNaN)) return false;
  return (cellsOf(body[0].text, shape.delimiter)[index] ?? '').trim() === '';
}
