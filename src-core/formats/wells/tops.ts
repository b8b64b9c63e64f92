/** Formation tops: on each line a name and one or more depths, in either order. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import { Findings, printable, quoted } from '../findings.ts';
import type { Delimiter, ReadOptions } from '../read-options.ts';
import { cellsOf, filledWidth, isComment, isEmptyRow, type Line } from '../table/cells.ts';
import { DecimalEvidence } from '../table/decimal-mark.ts';
import { declaredDelimiter } from '../table/delimiter.ts';
import { findNames } from '../table/heading.ts';
import { isDepthName, wordsOf } from '../table/names.ts';
import { readLines } from '../text/decode.ts';
import { isNumber, readNumber } from '../text/number.ts';
import { depthScale, isKnown, type DepthUnit } from './units.ts';

export interface Top {
  name: string;
  /** Metres; measured depth where the file gives several kinds. */
  depth: number;
}

/** A space comes before a comma, which may be the decimal mark of a spaced table. */
const DELIMITERS: Delimiter[] = ['tab', 'semicolon', 'bar', 'comma', 'space'];
const MOST_TOPS = 100_000;

function isName(cell: string): boolean {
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

function findColumns(rows: string[][], names: string[]): { name: number; depth: number } {
  const all = [...rows[rows.length - 1].keys()];
  const most = (test: (cell: string) => boolean): number[] =>
    all.filter((i) => 2 * rows.filter((cells) => test(cells[i] ?? '')).length > rows.length);
  const numeric = most(isNumber);
  const variety = (i: number): number => new Set(rows.map((cells) => cells[i])).size;
  // A column of well names or marker types repeats itself, and the tops' own names do not.
  const [name] = most(isName).sort((one, other) => variety(other) - variety(one));
  const depth =
    numeric.find((i) => wordsOf(names[i] ?? '').some((word) => /^(?:md|measured)$/.test(word))) ??
    numeric.find((i) => isDepthName(names[i] ?? '')) ??
    numeric.find((i) => rows.length < 3 || rows.some((cells, row) => Number(cells[i]) !== row + 1));
  if (name === undefined || depth === undefined) {
    throw new InputError(
      'It has no column of names beside a column of depths. Give one top a line.',
    );
  }
  return { name, depth };
}

export function readTops(
  source: ByteSource,
  options: { depthUnit?: DepthUnit } & Pick<ReadOptions, 'encoding' | 'decimal'> = {},
): { tops: Top[]; notes: string[] } {
  const findings = new Findings(options);
  const texts = readLines(source, findings);
  const lines = texts
    .map((text, index) => ({ number: index + 1, text }))
    .filter(({ text }) => !isEmptyRow(text) && !isComment(text));
  const delimiter = declaredDelimiter(texts[0]) ?? findDelimiter(lines);
  const split = lines.slice(0, MOST_TOPS + 1).map(({ text }) => cellsOf(text, delimiter));
  const last = split.findLast(isTopRow);
  if (last === undefined || split.length > MOST_TOPS) {
    throw new InputError('It is not a list of tops. Give a name and a depth on each line.');
  }
  const start = split.findIndex((cells) => isLike(last, cells, delimiter));
  if (start > 0 && split[start - 1].length === last.length && /\d\d/.test(lines[start - 1].text)) {
    const { number, text } = lines[start - 1];
    findings.warn(`Line ${number}, ${quoted(text)}, is taken as a heading.`);
  }
  const body = split.slice(start);
  const rows = delimiter === 'space' && body.every(isTopRow) ? joinNames(body) : body;
  const preamble = texts.slice(0, lines[start].number - 1).filter((text) => !isEmptyRow(text));
  const names = findNames(preamble, delimiter, filledWidth(rows[rows.length - 1])) ?? [];
  const columns = findColumns(rows, names);

  const evidence = new DecimalEvidence();
  const depths = Float64Array.from(rows, (cells, index) => {
    const { number: line, text: whole } = lines[start + index];
    const text = cells[columns.depth] ?? '';
    const depth = readNumber(text);
    if (depth === undefined || (delimiter === 'space' && !isTopRow(cells))) {
      throw new InputError(`Line ${line}, ${quoted(whole)}, is not a name and a depth. Mend it.`);
    }
    evidence.add(depth, { line, column: 0, index, text });
    return depth.value;
  });
  evidence.settle(depths, delimiter, findings);
  if (findings.guesses.some(({ value }) => value === 'windows-1252')) {
    findings.warn(
      'The names are read as Windows-1252. If they look wrong, save the file as UTF-8.',
    );
  }
  const notes = findings.warnings;
  const metres = depthScale(names[columns.depth] ?? '', options.depthUnit, notes);
  const tops: Top[] = [];
  rows.forEach((cells, row) => {
    const name = printable(cells[columns.name] ?? '').trim();
    if (isKnown(depths[row])) tops.push({ name, depth: depths[row] * metres });
    else findings.warn(`The top ${quoted(name)} has no depth and is left out.`);
  });
  return { tops, notes };
}
