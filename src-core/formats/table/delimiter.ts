/** Finds what parts the columns. Papaparse's own guess is misled by titles and decimal commas. */
import { InputError } from '../../errors.ts';
import { quoted } from '../findings.ts';
import type { Delimiter, ReadOptions } from '../read-options.ts';
import { isNumber, numberIn, readNumber } from '../text/number.ts';
import { cellsOf, CHARACTER_OF, filledWidth, type Line } from './cells.ts';
import { isMostlyEven } from './time-axis.ts';

/** In order of preference: a comma or a space may be part of a number, and the others cannot. */
const DELIMITERS = Object.keys(CHARACTER_OF) as Delimiter[];
/** A table of one column is read with a delimiter that it does not hold. */
const NO_DELIMITER = 'semicolon';
const JUDGED_CHARACTERS = 1000;
const ONE_COMMA_NUMBER = /^\s*[-+−]?\d+(?:,\d+)?(?:[ed][-+]?\d+)?\s*$/i;

/** The delimiter that Excel's "sep=" line names. */
export function declaredDelimiter(text: string): Delimiter | undefined {
  const character = /^"?sep=(.)/i.exec(text)?.[1];
  return DELIMITERS.find((delimiter) => CHARACTER_OF[delimiter] === character);
}

/** The share of numbers among the cells that a delimiter makes of a line; 0 if it parts nothing. */
function merit(text: string, delimiter: Delimiter): number {
  const cells = cellsOf(text, delimiter);
  const filled = cells.filter((cell) => cell.trim() !== '');
  if (cells.length < 2 || !filled.some(isNumber)) return 0;
  // "4 123,5" after a comma is two cells run together, not a number with spaced thousands.
  const isCell = (cell: string): boolean =>
    readNumber(cell) !== undefined && !(delimiter === 'comma' ? /\d[ \t]\d/ : /\d\t\d/).test(cell);
  return filled.filter(isCell).length / filled.length;
}

function elect(sample: Line[], candidates: Delimiter[]): Delimiter | undefined {
  const votes = new Map<Delimiter | undefined, number>();
  for (const line of sample) {
    const text = line.text.slice(0, JUDGED_CHARACTERS);
    const merits = candidates.map((delimiter) => merit(text, delimiter));
    const best = Math.max(...merits);
    const isAlone = best < 1 && isNumber(text.replaceAll('"', ''));
    const choice = isAlone ? undefined : candidates[merits.indexOf(best)];
    votes.set(choice, (votes.get(choice) ?? 0) + (isAlone ? 1 : best));
  }
  const most = Math.max(...votes.values());
  return candidates.find((delimiter) => votes.get(delimiter) === most);
}

/** Whether lines such as "3,25" are one number each. Throws if nothing tells. */
function isOneCommaColumn(rows: Line[], heading: Line | undefined): boolean {
  if (rows.some(({ text }) => !text.includes(',') || /,0\d|^\s*[-−]0,/.test(text))) return true;
  if (heading !== undefined && filledWidth(cellsOf(heading.text, 'comma')) === 2) return false;
  const leading = Float64Array.from(rows, ({ text }) => numberIn(text.split(',')[0]));
  if (isMostlyEven(leading)) return false;
  if (heading !== undefined) return true;
  throw new InputError(
    `Line ${rows[0].number}, ${quoted(rows[0].text)}, could be one number with a decimal comma or ` +
      'two whole numbers. Give --decimal comma or --delimiter comma.',
  );
}

/** `lines` are the lines with content, and `sample` a spread of them. */
export function findDelimiter(lines: Line[], sample: Line[], options: ReadOptions): Delimiter {
  const elected = elect(sample, DELIMITERS);
  if (elected !== undefined && elected !== 'comma') return elected;
  const first = lines.findIndex(({ text }) => /^\s*[-+−]?\d[^a-cf-z]*$/i.test(text));
  const rows = lines.slice(first).filter(({ text }) => /^\s*[-+−]?\d/.test(text));
  const mayBeOneColumn =
    rows.every(({ text }) => ONE_COMMA_NUMBER.test(text)) &&
    rows.some(({ text }) => text.includes(','));
  if (first < 0 || !mayBeOneColumn) return elected ?? NO_DELIMITER;
  if (options.decimal !== undefined) return options.decimal === 'comma' ? NO_DELIMITER : 'comma';
  return isOneCommaColumn(rows, lines[first - 1]) ? NO_DELIMITER : 'comma';
}
