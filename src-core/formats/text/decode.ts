import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import type { Findings } from '../findings.ts';
import { checkLimit, MAX_TEXT_BYTES, MAX_TEXT_LINES } from '../limits.ts';
import type { Encoding } from '../read-options.ts';

/** Enough to reach past a SEG-Y text header into its binary one. */
const HEAD_BYTES = 8192;
const BINARY = /[^\P{Cc}\s\u0080-\u009f]/u;
const END_OF_FILE_MARKS = '\0\x1a';

/** UTF-16, known by its byte-order mark or by the zero beside each Latin character. */
function wideEncoding(head: Uint8Array): Encoding | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) zeros[i % 2] += Number(head[i] === 0);
  const zeroShare = (parity: number): number => (2 * zeros[parity]) / head.length;
  if (zeroShare(1) > 0.7 && zeroShare(0) < 0.1) return 'utf-16le';
  if (zeroShare(0) > 0.7 && zeroShare(1) < 0.1) return 'utf-16be';
  return undefined;
}

/** Old programs end a file with Ctrl-Z or pad it with NULs. */
function withoutEndMarks(text: string): string {
  let end = text.length;
  while (end > 0 && END_OF_FILE_MARKS.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** The start of a file, if it is text. */
export function textHead(source: ByteSource, encoding?: Encoding): string | undefined {
  const bytes = source.read(0, HEAD_BYTES);
  const decoder = new TextDecoder(encoding ?? wideEncoding(bytes) ?? 'utf-8');
  const head = withoutEndMarks(decoder.decode(bytes));
  return head === '' || BINARY.test(head) ? undefined : head;
}

/** Accented Latin letters stand among plain ones, and Cyrillic letters among their own. */
function isCyrillic(latin: string): boolean {
  const letters = latin.match(/[À-ÿ]/g)?.length ?? 0;
  const amongPlain = latin.match(/(?<=[a-z])[À-ÿ]|[À-ÿ](?=[a-z])/gi)?.length ?? 0;
  return /[À-ÿ]{3}|\.ì\s/.test(latin) && 4 * amongPlain < letters;
}

/** UTF-8, unless most of the file's non-ASCII bytes make no sense as that. */
function decodeNarrow(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (!text.includes('\ufffd')) return { text, encoding: 'utf-8' };
  let balance = 0;
  for (const [character] of text.matchAll(/\P{ASCII}/gu))
    balance += character === '\ufffd' ? -1 : 1;
  if (balance > 0 || text.startsWith('\ufeff')) return { text, encoding: 'utf-8' };
  const encoding = isCyrillic(new TextDecoder('windows-1252').decode(bytes))
    ? 'windows-1251'
    : 'windows-1252';
  return { text: new TextDecoder(encoding).decode(bytes), encoding };
}

function decode(bytes: Uint8Array, findings: Findings): string {
  const known = findings.options.encoding ?? wideEncoding(bytes.subarray(0, HEAD_BYTES));
  const { text, encoding } = known
    ? { text: new TextDecoder(known).decode(bytes), encoding: known }
    : decodeNarrow(bytes);
  findings.guess('encoding', encoding);
  return withoutEndMarks(text).replaceAll('\ufeff', '');
}

/** The lines of a text file in any common encoding, with any line ending. */
export function readLines(source: ByteSource, findings: Findings): string[] {
  checkLimit(source.size, MAX_TEXT_BYTES, 'bytes of text', 'Split the file, or save it as SEG-Y.');
  if (source.size === 0) throw new InputError('It is empty. Copy or export it again.');
  if (textHead(source, findings.options.encoding) === undefined) {
    throw new InputError('It is not text. Save it as plain text, or give --encoding.');
  }
  const text = decode(source.read(0, source.size), findings);
  const lines = text.split(/\r\r\n|\r\n|[\r\n\u0085\u2028]/, MAX_TEXT_LINES + 1);
  checkLimit(lines.length, MAX_TEXT_LINES, 'or more lines', 'Split the file.');
  return lines;
}
