/** Tells a table's rows of numbers from what stands above and below them. */
import { InputError } from '../../errors.ts';
import { quoted, type Findings } from '../findings.ts';
import { isNumber, numberIn, readNumber } from '../text/number.ts';
import { filledWidth, type Line } from './cells.ts';
import {
  isDepthName,
  isIndexName,
  isTraceNumberName,
  positionNamed,
  suggestsTime,
} from './names.ts';
import { numberCells, type RowShape } from './row-shape.ts';
import { risesEvenly } from './time-axis.ts';

const MOST_HEADER_LINES = 10_000;
const MOST_FOOTER_LINES = 20;

function isDataRow(line: Line, shape: RowShape): boolean {
  const cells = numberCells(line, shape);
  const needed = shape.filled - [...shape.textColumns].filter((i) => i < shape.filled).length;
  const isBlank = filledWidth(cells) === 0 && shape.width > 1;
  return !isBlank && cells.length >= needed && cells.every((cell) => readNumber(cell));
}

/** Columns are often headed by numbers: pandas' 0, 1, 2, or CDPs, or the times of a row. */
function isNumberedHeading(lines: Line[], shape: RowShape): boolean {
  if (lines.length < 2) return false;
  const rows = lines.map((line) => numberCells(line, shape));
  const values = rows.map((cells) =>
    Float64Array.from(cells.slice(0, filledWidth(cells)), numberIn),
  );
  const firstColumn = Float64Array.from(values, (row) => row[0]);
  if (rows[0][0].trim() === '') {
    return values[0][1] === 0 || values[0].length > 2
      ? risesEvenly(firstColumn.subarray(1)) && values[0].subarray(1).every(Number.isInteger)
      : false;
  }
  // A short first column cannot show whether it is a time that the first row belongs to.
  if (lines.length > 3 ? risesEvenly(firstColumn) : values[0].length < 5) return false;
  if (values[0].length > 2) return risesEvenly(values[0]) && !risesEvenly(values[1]);
  const isPandas = rows[0].join() === '0,1';
  return isPandas && values.slice(1).every((row) => !row.every(Number.isInteger) || row[0] === 0);
}

function isAxisName(name: string): boolean {
  const tests = [suggestsTime, isIndexName, isTraceNumberName, isDepthName, positionNamed];
  return name.trim() === '' || tests.some((test) => test(name));
}

/** A first row with one spoilt cell looks like a heading, and must not vanish in silence. */
function checkLineAbove(
  line: Line,
  isUnderHeading: boolean,
  shape: RowShape,
  findings: Findings,
): void {
  const cells = numberCells(line, shape);
  const [first, ...rest] = cells.slice(0, filledWidth(cells)).map((cell) => cell.slice(0, 100));
  if (first === undefined || (isAxisName(first) && !/^\s*\S*\d[.,]\d/.test(first))) return;
  const numbers = rest.map(numberIn);
  const areLabels =
    !isUnderHeading && numbers.every((n, i) => Number.isInteger(n) && n >= (numbers[i - 1] ?? 0));
  const looksLikeData = isNumber(first) || (rest.length > 0 && rest.every(isNumber) && !areLabels);
  const wrong = cells.find((cell) => readNumber(cell) === undefined);
  if (
    looksLikeData &&
    wrong !== undefined &&
    rest.length + 1 >= shape.filled - shape.textColumns.size
  ) {
    throw new InputError(
      `Line ${line.number} has ${quoted(wrong)} among its numbers. Mend it, or if the line is a ` +
        `heading give --header-rows ${line.number}.`,
    );
  }
  if (/^\s*[-+−]?\d|^\S*\s?\S*\d[.,]\d+\s*$/.test(first) && !isSamplingLine(cells, shape)) {
    findings.warn(
      `Line ${line.number}, ${quoted(line.text)}, is taken as a heading although it holds numbers.`,
    );
  }
}

/** OpendTect's line of first time, interval and sample count, which is read elsewhere. */
function isSamplingLine(cells: string[], { filled }: RowShape): boolean {
  const count = numberIn(cells[2] ?? '');
  return filledWidth(cells) === 3 && count > 3 && count <= filled;
}

function isFullHeading(line: Line | undefined, shape: RowShape): boolean {
  if (line === undefined) return false;
  const cells = numberCells(line, shape);
  return shape.filled > 1 && filledWidth(cells) === shape.filled && !cells.some(isNumber);
}

function findStart(lines: Line[], shape: RowShape, findings: Findings): number {
  // A lone number or mark of missing data starts the rows only if a row follows it.
  const opensRows = (line: Line, i: number): boolean =>
    isDataRow(line, shape) &&
    (numberCells(line, shape).filter(isNumber).length > 1 ||
      isDataRow(lines[i + 1] ?? line, shape));
  const start = lines.slice(0, MOST_HEADER_LINES).findIndex(opensRows);
  if (start < 0) {
    throw new InputError('No row holds only numbers. Check the file, or give --delimiter.');
  }
  const above = lines[start - 1] as Line | undefined;
  const isHeaded = above !== undefined && numberCells(above, shape).filter(Boolean).length > 1;
  if (!isHeaded && isNumberedHeading(lines.slice(start, start + 8), shape)) {
    if (numberCells(lines[start], shape)[0].trim() !== '') {
      findings.warn(
        `Line ${lines[start].number} counts up evenly and is taken as a heading. If it holds ` +
          `samples, give --header-rows ${lines[start].number - 1}.`,
      );
    }
    return start + 1;
  }
  if (above !== undefined)
    checkLineAbove(above, isFullHeading(lines[start - 2], shape), shape, findings);
  return start;
}

function findEnd(lines: Line[], start: number, shape: RowShape, findings: Findings): number {
  const isRemark = (line: Line): boolean => {
    const first = numberCells(line, shape).find((cell) => cell.trim() !== '') ?? '';
    return /^\s*[^\s\d.,+−-]/.test(first) && readNumber(first) === undefined;
  };
  let end = lines.length;
  while (end - 1 > start && lines.length - end < MOST_FOOTER_LINES && isRemark(lines[end - 1])) {
    end--;
  }
  if (end < lines.length) {
    const { number, text } = lines[end];
    findings.warn(`The text from line ${number} on, ${quoted(text)}, is left out as a footer.`);
  }
  return end;
}

/** Those of the lines with content that are rows of data. */
export function findBody(
  lines: Line[],
  shape: RowShape,
  startIsKnown: boolean,
  findings: Findings,
): Line[] {
  const start = startIsKnown ? 0 : findStart(lines, shape, findings);
  findings.guess('headerRows', lines[start].number - 1);
  return lines.slice(start, findEnd(lines, start, shape, findings));
}
