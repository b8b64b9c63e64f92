/** Picks the columns' names out of the titles, comments and units above a table. */
import type { Delimiter } from '../read-options.ts';
import { cellsOf, filledWidth, isComment, isEmptyRow, withoutCommentMark } from './cells.ts';
import { isTimeName, timeUnitIn, wordsOf } from './names.ts';

const LINES_SEARCHED = 12;
const BRACKETED = /^[([].*[)\]]$/;

/** The ways a line might be a row of names, the table's own delimiter first. */
function readings(line: string, delimiter: Delimiter): string[][] {
  const text = withoutCommentMark(line);
  const words = cellsOf(text, 'space').reduce<string[]>((names, word) => {
    const isUnit = BRACKETED.test(word) && names.length > 0 && !BRACKETED.test(names.at(-1) ?? '');
    const isNumbering = /^\d+$/.test(word) && /^trace$/i.test(names.at(-1) ?? '');
    names.push(isUnit || isNumbering ? `${names.pop()} ${word}` : word);
    return names;
  }, []);
  const loose = [text.trim().split(/\s{2,}|\t/), cellsOf(text, 'comma')];
  if (delimiter === 'space') return [words, cellsOf(text, 'space'), ...loose];
  // "#" alone heads a column of row numbers, and is then no comment.
  const whole = /^#[,;\t|]/.test(line) ? line : text;
  return [cellsOf(whole, delimiter), ...(isComment(line) ? [words, ...loose] : [])];
}

function isUnitRow(names: string[]): boolean {
  const first = names.find((name) => name.trim() !== '') ?? '';
  const isUnit = (name: string): boolean =>
    wordsOf(name).length === 1 && (timeUnitIn(name) !== undefined || /^\W*(m|ft)\W*$/.test(name));
  return isUnit(first) || names.slice(1, 2).some(isUnit);
}

/** Quoted names may hold line breaks, which part them over several lines. */
function joinQuoted(lines: string[]): string[] {
  const isOpen = (text: string): boolean => text.split('"').length % 2 === 0;
  return lines.reduce<string[]>((joined, line) => {
    const continues = joined.length > 0 && isOpen(joined.at(-1) ?? '') && line.includes('"');
    joined.push(continues ? `${joined.pop()} ${line}` : line);
    return joined;
  }, []);
}

/** A name for each of `width` columns, or undefined if no line above the data gives them. */
export function findNames(
  preamble: string[],
  delimiter: Delimiter,
  width: number,
): string[] | undefined {
  const unruled = preamble
    .slice(-LINES_SEARCHED)
    .filter((line) => !isEmptyRow(withoutCommentMark(line)));
  const lines = joinQuoted(unruled).reverse();
  const fitting = lines.map((line) =>
    readings(line, delimiter).find(
      (cells) =>
        cells.length >= width &&
        (filledWidth(cells) >= Math.min(width, 2) || isUnitRow(cells)) &&
        (filledWidth(cells) <= width || (delimiter !== 'space' && !isComment(line))),
    ),
  );
  // A real heading outranks a comment that happens to have as many words as there are columns.
  const plain = lines.findIndex((line, i) => fitting[i] !== undefined && !isComment(line));
  const timed = fitting.findIndex((cells) => cells !== undefined && isTimeName(cells[0]));
  const at = plain === 0 ? 0 : timed >= 0 ? timed : plain >= 0 ? plain : 0;
  const names = fitting[at]?.map((name) => name.trim());
  if (names === undefined) return undefined;
  const [upper, lower] = isUnitRow(names) ? [fitting[at + 1], names] : [names, fitting[at - 1]];
  if (upper === undefined || lower === undefined || !isUnitRow(lower)) return names;
  return upper.map((name, i) => `${name.trim()} ${lower[i]?.trim() ?? ''}`.trim());
}

/** The first column's heading, where the names cannot be told apart but the line starts with it. */
export function leadingTimeName(preamble: string[]): string {
  const words = withoutCommentMark(preamble.at(-1) ?? '').split(/[\s,;|]+/, 4);
  const start = words.filter(Boolean);
  const name = [3, 2, 1].map((count) => start.slice(0, count).join(' ')).find(isTimeName);
  return name ?? '';
}
