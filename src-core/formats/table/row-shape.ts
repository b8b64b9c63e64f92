import { InputError } from '../../errors.ts';
import { quoted } from '../findings.ts';
import type { Delimiter } from '../read-options.ts';
import { isNumber, readNumber } from '../text/number.ts';
import { cellsOf, filledWidth, type Line } from './cells.ts';

/** What the usual row looks like. */
export interface RowShape {
  delimiter: Delimiter;
  /** Its cells, with any empty ones at the end and without. */
  width: number;
  filled: number;
  textColumns: Set<number>;
}

const DRESSED_NUMBER = /^\s*(?:\[+[-+−]?\d[\d.,]*|[-+−]?\d[\d.,]*\s?(?:[a-zµ%]{1,4}|\]+))\s*$/i;

/** The commonest value; of equally common ones, the largest. */
function commonest(values: number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return values.reduce((best, value) =>
    (count(value) - count(best) || value - best) > 0 ? value : best,
  );
}

export function findRowShape(sample: Line[], delimiter: Delimiter): RowShape {
  const numeric = sample
    .map((line) => cellsOf(line.text, delimiter))
    .filter((cells) => cells.some(isNumber));
  if (numeric.length === 0) {
    throw new InputError(
      'It is text, but holds no table of numbers. Spikelet reads tables, SEG-Y, SU, SAC, miniSEED ' +
        'and NumPy files; if this is a table, give --delimiter.',
    );
  }
  // Titles may hold numbers too, but they come first.
  const later = numeric.slice(Math.floor((numeric.length - 1) / 2));
  const width = commonest(later.map((cells) => cells.length));
  const usual = later.filter((cells) => cells.length === width);
  const textColumns = new Set<number>();
  for (let column = 0; column < width; column++) {
    if (usual.some((cells) => isNumber(cells[column]))) continue;
    const text = usual.map((cells) => cells[column]).find((cell) => readNumber(cell) === undefined);
    if (text === undefined) continue;
    if (DRESSED_NUMBER.test(text)) {
      throw new InputError(
        `Column ${column + 1} has units or brackets in its cells, as in ${quoted(text)}. Remove them.`,
      );
    }
    textColumns.add(column);
  }
  return { delimiter, width, filled: commonest(usual.map(filledWidth)), textColumns };
}

/** The cells of a line that lie in the columns of numbers. */
export function numberCells(line: Line, { delimiter, width, textColumns }: RowShape): string[] {
  return cellsOf(line.text, delimiter).filter((_, i) => i < width && !textColumns.has(i));
}
