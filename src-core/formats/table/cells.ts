import Papa from 'papaparse';
import { InputError } from '../../errors.ts';
import { checkLimit, MAX_TABLE_COLUMNS } from '../limits.ts';
import type { Delimiter } from '../read-options.ts';

/** A line of the file, numbered from 1. */
export interface Line {
  number: number;
  text: string;
}

export const CHARACTER_OF: Record<Delimiter, string> = {
  tab: '\t',
  semicolon: ';',
  bar: '|',
  comma: ',',
  space: ' ',
};

const BATCH_CHARACTERS = 2 ** 16;
/** Spreadsheet errors such as #N/A and #DIV/0! begin like comments, but are cells. */
const COMMENT = /^\s*"?(?:#(?!N\/A|NV\b|[A-Z/0]+[!?])|%|!|\/\/)+/;

export function isComment(text: string): boolean {
  return COMMENT.test(text);
}

export function withoutCommentMark(text: string): string {
  return text.replace(COMMENT, (mark) => (mark.includes('"') ? '"' : '')).replace(/^ +/, '');
}

/** Blank, nothing but separators, or a ruler. A lone "" is how pandas writes a missing value. */
export function isEmptyRow(text: string): boolean {
  return text !== '""' && /^[\s,;|"=_*+-]*$/.test(text) && !/^[\s,;|"]*--?[\s,;|"]*$/.test(text);
}

function prepare(text: string, delimiter: Delimiter): string {
  const bare = text.includes(' #') ? text.replace(/(?<=\d) +#(?: .*)?$/, '') : text;
  if (delimiter !== 'space') return bare.includes('"') ? bare.replace(/(?<! ) +"/g, '"') : bare;
  // Fixed-width columns run together where a minus sign fills the gap.
  return bare
    .trim()
    .replace(/[ \t]+/g, ' ')
    .replace(/(?<=\d)-(?=\d*\.\d)/g, ' -');
}

function parse(texts: string[], delimiter: Delimiter): string[][] {
  const text = texts.map((line) => prepare(line, delimiter)).join('\n');
  return Papa.parse<string[]>(text, { delimiter: CHARACTER_OF[delimiter], newline: '\n' }).data;
}

export function cellsOf(text: string, delimiter: Delimiter): string[] {
  if (text.length > MAX_TABLE_COLUMNS) {
    const pieces = prepare(text, delimiter).split(CHARACTER_OF[delimiter], MAX_TABLE_COLUMNS + 1);
    checkLimit(pieces.length, MAX_TABLE_COLUMNS, 'or more columns', 'Save a trace a column.');
  }
  return parse([text], delimiter)[0] ?? [''];
}

/** The number of cells up to the last one that holds anything. */
export function filledWidth(cells: string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== '') + 1;
}

/** Each line with its cells, parsed in batches so that only numbers pile up. */
export function* rowsOf(lines: Line[], delimiter: Delimiter): Iterable<[Line, string[]]> {
  for (let start = 0, end = 0; start < lines.length; start = end) {
    for (let size = 0; end < lines.length && size < BATCH_CHARACTERS; end++) {
      size += lines[end].text.length;
    }
    const batch = lines.slice(start, end);
    const texts = batch.map((line) => line.text);
    const rows = texts.some((text) => text.length > MAX_TABLE_COLUMNS)
      ? texts.map((text) => cellsOf(text, delimiter))
      : parse(texts, delimiter);
    if (rows.length !== batch.length) {
      const open = batch[Math.max(0, rows.findIndex(spansLines))];
      throw new InputError(
        `Line ${open.number} opens a quotation that it does not close. Mend it.`,
      );
    }
    for (let i = 0; i < batch.length; i++) yield [batch[i], rows[i]];
  }
}

function spansLines(cells: string[]): boolean {
  return cells.some((cell) => cell.includes('\n'));
}
