/** The data section of a LAS file, as one row of cells for each depth. */
import { InputError } from '../../errors.ts';
import { counted, type Findings } from '../findings.ts';
import type { Delimiter } from '../read-options.ts';
import { cellsOf, type Line } from '../table/cells.ts';

const JUDGED_LINES = 50;
const WORDS = /"[^"]*"|\S+/g;

function wordsOf(text: string): string[] {
  return (text.match(WORDS) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1'));
}

function split(text: string, delimiter: Delimiter): string[] {
  return delimiter === 'space' ? wordsOf(text) : cellsOf(text, delimiter);
}

/** The declared delimiter, unless another is what gives a cell for each curve. */
function chooseDelimiter(lines: Line[], declared: Delimiter, curves: number): Delimiter {
  const fits = (delimiter: Delimiter): boolean =>
    lines.slice(0, JUDGED_LINES).some(({ text }) => split(text, delimiter).length === curves);
  const others = ['semicolon', 'comma'] as const;
  // "1.5, 2.5" parts at its space too, but would keep the comma.
  if (declared === 'space' && /[,;]\s/.test(lines[0].text)) return others.find(fits) ?? declared;
  return [declared, 'space' as const, ...others].find(fits) ?? declared;
}

/** Parts fixed-width numbers that have run together, at the places where a sound line's end. */
function splitRunOn(text: string, model: string | undefined): string[] {
  if (model !== undefined && model.trimEnd().length === text.trimEnd().length) {
    const ends = [...model.matchAll(WORDS)].map((word) => word.index + word[0].length);
    const cells = ends.map((end, i) => text.slice(ends[i - 1] ?? 0, end).trim());
    if (cells.every((cell) => /^\S*$/.test(cell) && cell.split('.').length <= 2)) return cells;
  }
  return wordsOf(partedAtMinus(text));
}

function partedAtMinus(text: string): string {
  return text.replace(/(?<=\d)-(?=\d*\.\d)/g, ' -');
}

function cutOff(line: Line, findings: Findings): void {
  findings.warn(`The last row, line ${line.number}, is cut off (truncated) and is left out.`);
}

function* wrappedRows(
  lines: Line[],
  delimiter: Delimiter,
  curves: number,
  findings: Findings,
): Iterable<string[]> {
  const row: string[] = [];
  // Where the depth stands alone on its line, a row that has slipped shows at once.
  const depthAlone = split(lines[0].text, delimiter).length === 1;
  for (const line of lines) {
    const cells = split(partedAtMinus(line.text), delimiter);
    if (
      row.length + cells.length > curves ||
      (depthAlone && row.length === 0 && cells.length > 1)
    ) {
      throw new InputError(
        `The wrapped row that reaches line ${line.number} does not have one value for each of ` +
          `the ${curves} curves. Mend it.`,
      );
    }
    for (const cell of cells) row.push(cell);
    if (row.length === curves) yield row.splice(0);
  }
  if (row.length > 0) cutOff(lines[lines.length - 1], findings);
}

function* plainRows(
  lines: Line[],
  delimiter: Delimiter,
  curves: number,
  findings: Findings,
): Iterable<string[]> {
  const judged = lines.slice(0, JUDGED_LINES);
  const model = judged.find(({ text }) => split(text, delimiter).length === curves)?.text;
  const width =
    model === undefined ? split(partedAtMinus(lines[0].text), delimiter).length : curves;
  if (2 * width < curves) {
    throw new InputError(
      `It defines ${curves} curves, but line ${lines[0].number} has ${counted(width, 'value')}. ` +
        'It may be cut off; if not, give --delimiter.',
    );
  }
  if (width !== curves) {
    findings.warn(
      `It defines ${counted(curves, 'curve')} but has ${counted(width, 'column')} of data. They ` +
        'are matched from the left, so check that each name has its own values.',
    );
  }
  for (const line of lines) {
    let cells = split(line.text, delimiter);
    if (cells.length < width && delimiter === 'space') {
      cells = splitRunOn(line.text, model);
      if (cells.length === width) findings.warn('Columns that run together are parted by width.');
    }
    if (cells.length >= width && cells.slice(width).join('').trim() === '') yield cells;
    else if (cells.length < width && line === lines[lines.length - 1]) cutOff(line, findings);
    else {
      throw new InputError(
        `Line ${line.number} has ${counted(cells.length, 'value')} where ${width} are due. Mend ` +
          'it, writing the null value for a missing one.',
      );
    }
  }
}

export function lasRows(
  lines: Line[],
  declared: { delimiter: Delimiter; wrapped: boolean; curves: number },
  findings: Findings,
): Iterable<string[]> {
  const { curves } = declared;
  const delimiter =
    findings.options.delimiter ?? chooseDelimiter(lines, declared.delimiter, curves);
  const widths = lines.slice(0, 2).map(({ text }) => split(text, delimiter).length);
  // The WRAP entry is often wrong either way, and the first lines show the truth.
  const isWrapped = widths[0] < curves && (declared.wrapped || (widths[0] === 1 && widths[1] > 1));
  return (isWrapped ? wrappedRows : plainRows)(lines, delimiter, curves, findings);
}
