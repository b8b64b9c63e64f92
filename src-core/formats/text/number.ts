import type { DecimalMark } from '../read-options.ts';

/** A number as someone wrote it. */
export interface WrittenNumber {
  /** NaN for a mark of missing data. */
  value: number;
  /** The decimal mark that `value` assumes, if it assumes one. */
  mark?: DecimalMark;
  /** True for the likes of 1,234, whose mark could be a thousands separator instead. */
  mayBeGrouped?: boolean;
}

const LONGEST_NUMBER = 400;
const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const ONE_GROUP = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;
const GROUPED = /^[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;
const SPACED = /^[-+]?[1-9]\d{0,2}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;
const MISSING =
  /^(?:|[-+]?(?:nan|inf|infinity)|-?nan\(ind\)|-?1\.#(?:qnan|ind|inf)\d*|n\/?a|<na>|#n\/a|#nv|#[a-z/0]+[!?]|null|none|missing|--?)$/i;

function plain(text: string, mark: DecimalMark): WrittenNumber {
  const number = Number(text);
  const value = Number.isFinite(number) ? number : NaN;
  return text.includes('.') ? { value, mark, mayBeGrouped: ONE_GROUP.test(text) } : { value };
}

/** Wide digits, typographic and accountants' minus signs and Fortran's exponents, in their usual spelling. */
function respell(text: string): string {
  const signed = text
    .normalize('NFKC')
    .replace(/[−‐-—﹣－]/g, '-')
    .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, '-$1$2')
    .replace(/(?<=[\d.,])[dD](?=[-+]?\d+$)/, 'e')
    .replace(/(?<=^[-+]?\d?\.\d+)(?=[-+]\d{3}$)/, 'e');
  return SPACED.test(signed) ? signed.replace(/[\s'’]/g, '') : signed;
}

/** Reads a cell under whichever decimal mark it can bear; undefined if it is text. */
export function readNumber(cell: string): WrittenNumber | undefined {
  const trimmed = cell.trim();
  if (trimmed.length > LONGEST_NUMBER) return undefined;
  if (PLAIN.test(trimmed)) return plain(trimmed, 'point');
  const text = respell(trimmed);
  if (MISSING.test(text)) return { value: NaN };
  const swapped = text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
  if (PLAIN.test(text)) return plain(text, 'point');
  if (PLAIN.test(swapped)) return plain(swapped, 'comma');
  if (GROUPED.test(text)) return { value: Number(text.replaceAll(',', '')), mark: 'point' };
  if (GROUPED.test(swapped)) return { value: Number(swapped.replaceAll(',', '')), mark: 'comma' };
  return undefined;
}

/** The cell's value, or NaN if it is text or missing. */
export function numberIn(cell: string): number {
  return readNumber(cell)?.value ?? NaN;
}

export function isNumber(cell: string): boolean {
  return !Number.isNaN(numberIn(cell));
}
