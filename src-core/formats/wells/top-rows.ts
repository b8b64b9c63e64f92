/** Parts a list of tops into cells, though its names may hold spaces and digits. */
import { InputError } from '../../errors.ts';
import { quoted, type Findings } from '../findings.ts';
import type { Delimiter } from '../read-options.ts';
import {
  cellsOf,
  filledWidth,
  isComment,
  isEmptyRow,
  withoutCommentMark,
  type Line,
} from '../table/cells.ts';
import { declaredHeading } from '../table/declared-heading.ts';
import { declaredDelimiter } from '../table/delimiter.ts';
import { findNames } from '../table/heading.ts';
import { isNumber, readNumber } from '../text/number.ts';
import { isWellName } from './well-depths.ts';

export interface TopRows {
  rows: string[][];
  lines: Line[];
  /** The columns' headings, where it has them. */
  names: string[];
  preamble: string[];
  delimiter: Delimiter;
}

/** A space comes before a comma, which may be the decimal mark of a spaced table. */
const DELIMITERS: Delimiter[] = ['tab', 'semicolon', 'bar', 'comma', 'space'];
const MOST_TOPS = 100_000;

export function isName(cell: string): boolean {
  return readNumber(cell) === undefined;
}

function isTopRow(cells: string[]): boolean {
  return cells.some(isNumber) && cells.some(isName);
}

/** Whether a row has its depths where `model` has them, as a title with a number in it will not. */
function isLike(model: string[], cells: string[], delimiter: Delimiter): boolean {
  if (cells === model) return true;
  if (delimiter === 'space') {
    const end = isNumber(model[0]) ? 0 : -1;
    return isTopRow(cells) && isNumber(cells.at(end) ?? '');
  }
  return (
    cells.some(isName) &&
    model.every((cell, i) => !isNumber(cell) || !isName(cells[i] ?? '?')) &&
    filledWidth(cells) > 1
  );
}

function findDelimiter(lines: Line[]): Delimiter {
  const last = lines.slice(-50);
  // "553,6 Name" parts at its comma too, but leaves digits stuck to the name.
  const splitsNumber = last.some(({ text }) => /^\s*\d+,\d+ +[^,]*$|^[^,]* \d+,\d+\s*$/.test(text));
  const rowsUnder = (delimiter: Delimiter): number =>
    delimiter === 'comma' && splitsNumber && !last.some(({ text }) => /\d\.\d|\D,|,\D/.test(text))
      ? 0
      : last.filter(({ text }) => isTopRow(cellsOf(text, delimiter))).length;
  const most = Math.max(...DELIMITERS.map(rowsUnder));
  return DELIMITERS.find((delimiter) => rowsUnder(delimiter) >= most / 2) ?? 'space';
}

/** Between spaces, a name is whatever lies beside the numbers that every row has. */
function joinNames(rows: string[][]): string[][] {
  const fewest = (count: (cells: string[]) => number): number =>
    rows.reduce((least, cells) => Math.min(least, count(cells)), Infinity);
  const before = fewest((cells) => cells.findIndex(isName));
  const after = before > 0 ? 0 : fewest((cells) => cells.length - 1 - cells.findLastIndex(isName));
  return rows.map((cells) => {
    const end = cells.length - after;
    return [...cells.slice(0, before), cells.slice(before, end).join(' '), ...cells.slice(end)];
  });
}

/** Words between spaces as cells. A well's name in front is one word, and so is all that is quoted. */
function spacedRows(body: string[][], lines: Line[], preamble: string[]): string[][] {
  const width = body[0].length;
  const isEven = body.every((cells) => cells.length === width);
  if (
    isEven &&
    (lines.some(({ text }) => text.includes('"')) || findNames(preamble.slice(-1), 'space', width))
  )
    return body;
  const [heading] = cellsOf(withoutCommentMark(preamble.at(-1) ?? ''), 'space');
  const rest = body.map((cells) => cells.slice(1));
  if (!isWellName(heading) || !rest.every(isTopRow)) return joinNames(body);
  return joinNames(rest).map((cells, row) => [body[row][0], ...cells]);
}

function findStart(
  split: string[][],
  last: string[],
  lines: Line[],
  delimiter: Delimiter,
  findings: Findings,
): number {
  const start = split.findIndex((cells) => isLike(last, cells, delimiter));
  if (start > 0 && split[start - 1].length === last.length && /\d\d/.test(lines[start - 1].text)) {
    const { number, text } = lines[start - 1];
    // Under a heading of its own width, it can only be a row with a spoilt depth.
    if (split[start - 2]?.length === last.length && delimiter !== 'space')
      throw notATop(lines[start - 1]);
    findings.warn(`Line ${number}, ${quoted(text)}, is taken as a heading.`);
  }
  return start;
}

export function topRows(texts: string[], findings: Findings): TopRows {
  const declared = declaredHeading(texts);
  const headerRows = findings.options.headerRows ?? declared?.rows;
  const filled = texts
    .map((text, index) => ({ number: index + 1, text }))
    .slice(headerRows)
    .filter(({ text }) => !isEmptyRow(text) && !isComment(text));
  const fitsDeclared = (one: Delimiter): boolean =>
    cellsOf(filled[0]?.text ?? '', one).length === declared?.names.length;
  const delimiter =
    findings.options.delimiter ??
    declaredDelimiter(texts[0]) ??
    DELIMITERS.find(fitsDeclared) ??
    findDelimiter(filled);
  findings.guess('delimiter', delimiter);
  const split = filled.slice(0, MOST_TOPS + 1).map(({ text }) => cellsOf(text, delimiter));
  const last = split.findLast(isTopRow);
  if (last === undefined || split.length > MOST_TOPS) {
    throw new InputError('It is not a list of tops. Give a name and a depth on each line.');
  }
  const start = headerRows === undefined ? findStart(split, last, filled, delimiter, findings) : 0;
  const [body, lines] = [split.slice(start), filled.slice(start)];
  // A name with a line break in it leaves its closing quotation mark on the next line.
  const broken = filled.find(
    ({ text }) => text.split('"').length % 2 === 0 && /\p{L}"[,;\t|]-?\d/u.test(text),
  );
  if (broken) throw notATop(broken);
  findings.guess('headerRows', lines[0].number - 1);
  const preamble = texts.slice(0, lines[0].number - 1).filter((text) => !isEmptyRow(text));
  if (delimiter === 'space') {
    const fault = body.findIndex(
      (cells) => !isTopRow(cells) || (declared && cells.length !== declared.names.length),
    );
    if (fault >= 0) throw notATop(lines[fault]);
  }
  const rows = delimiter === 'space' && !declared ? spacedRows(body, lines, preamble) : body;
  const names =
    declared?.names ?? findNames(preamble, delimiter, filledWidth(rows[rows.length - 1])) ?? [];
  return { rows, lines, names, preamble, delimiter };
}

export function notATop({ number, text }: Line): InputError {
  return new InputError(`Line ${number}, ${quoted(text)}, is not a name and a depth. Mend it.`);
}
