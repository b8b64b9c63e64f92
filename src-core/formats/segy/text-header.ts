import { latin1 } from '../byte-source.ts';
import { TEXT_HEADER_BYTES } from './header.ts';

const COLUMNS = 80;
export const TEXT_LINES = 40;
/** What is left of a line after its "C 1 ". */
export const TEXT_WIDTH = COLUMNS - 4;
const SPACE = 0x20;

/** Code page 037 for the printable ASCII characters, from the space to the tilde. */
const EBCDIC = [
  0x40, 0x5a, 0x7f, 0x7b, 0x5b, 0x6c, 0x50, 0x7d, 0x4d, 0x5d, 0x5c, 0x4e, 0x6b, 0x60, 0x4b, 0x61,
  0xf0, 0xf1, 0xf2, 0xf3, 0xf4, 0xf5, 0xf6, 0xf7, 0xf8, 0xf9, 0x7a, 0x5e, 0x4c, 0x7e, 0x6e, 0x6f,
  0x7c, 0xc1, 0xc2, 0xc3, 0xc4, 0xc5, 0xc6, 0xc7, 0xc8, 0xc9, 0xd1, 0xd2, 0xd3, 0xd4, 0xd5, 0xd6,
  0xd7, 0xd8, 0xd9, 0xe2, 0xe3, 0xe4, 0xe5, 0xe6, 0xe7, 0xe8, 0xe9, 0xba, 0xe0, 0xbb, 0xb0, 0x6d,
  0x79, 0x81, 0x82, 0x83, 0x84, 0x85, 0x86, 0x87, 0x88, 0x89, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96,
  0x97, 0x98, 0x99, 0xa2, 0xa3, 0xa4, 0xa5, 0xa6, 0xa7, 0xa8, 0xa9, 0xc0, 0x4f, 0xd0, 0xa1,
];
const ASCII_OF_EBCDIC = Uint8Array.from({ length: 256 }, (_, code) =>
  EBCDIC.includes(code) ? SPACE + EBCDIC.indexOf(code) : 0,
);

const WORDY = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/[\w ]/.test(String.fromCharCode(code))),
);

function isPrintable(code: number): boolean {
  return code >= SPACE && code < 0x7f;
}

/** The bytes as ASCII, read as whichever code gives more letters, digits and spaces. */
function toAscii(bytes: Uint8Array): Uint8Array {
  const fromEbcdic = bytes.map((code) => ASCII_OF_EBCDIC[code]);
  const wordiness = (codes: Uint8Array): number =>
    codes.reduce((sum, code) => sum + WORDY[code], 0);
  return wordiness(fromEbcdic) > wordiness(bytes) ? fromEbcdic : bytes;
}

/** EBCDIC or ASCII text, with a space for whatever cannot be printed. */
export function decodeHeaderText(bytes: Uint8Array): string {
  return latin1(toAscii(bytes).map((code) => (isPrintable(code) ? code : SPACE)));
}

/** Whether a block is text, perhaps padded with NULs. A trace header has NULs all through it. */
export function isHeaderText(bytes: Uint8Array): boolean {
  const start = toAscii(bytes.subarray(0, TEXT_HEADER_BYTES));
  const filled = bytes.filter((code) => code !== 0).length;
  const opensWithText = start.subarray(0, 8).filter(isPrintable).length >= 6;
  return opensWithText && start.filter(isPrintable).length >= 0.9 * filled;
}

export function textHeaderLines(bytes: Uint8Array): string[] {
  const text = decodeHeaderText(bytes.subarray(0, TEXT_HEADER_BYTES));
  return Array.from({ length: TEXT_LINES }, (_, line) =>
    text.slice(line * COLUMNS, (line + 1) * COLUMNS).trimEnd(),
  );
}

/** Forty numbered EBCDIC lines. Accents are dropped, and other foreign characters become "?". */
export function encodeTextHeader(lines: string[]): Uint8Array {
  const cards = Array.from({ length: TEXT_LINES }, (_, line) => {
    const text = (lines[line] ?? '')
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .replace(/[^ -~]/gu, '?');
    return `C${String(line + 1).padStart(2)} ${text}`.padEnd(COLUMNS).slice(0, COLUMNS);
  });
  return Uint8Array.from(cards.join(''), (character) => EBCDIC[character.charCodeAt(0) - SPACE]);
}
