/** SAC as text: 14 lines of floats, 8 of integers and 8 of characters, then the samples. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import { quoted, type Findings } from '../findings.ts';
import { readLines } from '../text/decode.ts';
import { numberIn, readNumber } from '../text/number.ts';
import type { TraceFile } from '../trace-file.ts';
import {
  checkSeries,
  FLOATS,
  FOOTER_DOUBLES,
  INTEGER,
  INTEGERS,
  isSacVersion,
  sacFile,
  type SacHeader,
} from './header.ts';

const NUMBER_LINES = (FLOATS + INTEGERS) / 5;
const HEADER_LINES = NUMBER_LINES + 8;
/** Half a unit in the last of the seven digits that SAC prints. */
const PRECISION = 5e-7;

function wordsIn(line: string): string[] {
  return line.replace(/(?<=\d)-(?=\d*\.|\d{4})/g, ' -').match(/\S+/g) ?? [];
}

function headerIn(lines: string[]): SacHeader | undefined {
  const rows = lines.slice(0, NUMBER_LINES).map(wordsIn);
  if (rows.length < NUMBER_LINES || rows.some((row) => row.length !== 5)) return undefined;
  const numbers = rows.flat().map(numberIn);
  const integers = numbers.slice(FLOATS);
  const cards = lines.slice(NUMBER_LINES, HEADER_LINES);
  // A table of five whole numbers a row could pass the other tests.
  const isSac = numbers.includes(-12345) || cards.some((card) => /[a-z]{2}/i.test(card));
  if (!isSac || !isSacVersion(integers[INTEGER.version]) || !integers.every(Number.isInteger)) {
    return undefined;
  }
  const characters = cards.map((card) => card.padEnd(24).slice(0, 24)).join('');
  return { floats: numbers.slice(0, FLOATS), integers, characters, precision: PRECISION };
}

function fromFirstContent(lines: string[]): number {
  return Math.max(
    0,
    lines.findIndex((line) => line.trim() !== ''),
  );
}

export function isAlphanumericSac(head: string): boolean {
  return headerIn(head.trimStart().split(/\r*\n|\r/)) !== undefined;
}

export function openAlphanumericSac(source: ByteSource, findings: Findings): TraceFile {
  const lines = readLines(source, findings);
  const start = fromFirstContent(lines);
  const header = headerIn(lines.slice(start, start + HEADER_LINES));
  if (header === undefined) {
    throw new InputError('It is text, but does not start with a SAC header. Export it again.');
  }
  const points = checkSeries(header, findings);
  const numbers: number[] = [];
  for (let index = start + HEADER_LINES; index < lines.length; index++) {
    for (const word of wordsIn(lines[index])) {
      const number = readNumber(word);
      if (number === undefined) {
        throw new InputError(`Line ${index + 1}: ${quoted(word)} is not a number. Mend it.`);
      }
      numbers.push(number.value);
    }
  }
  const footerLength = header.integers[INTEGER.version] === 7 ? FOOTER_DOUBLES : 0;
  if (numbers.length > points + footerLength) {
    findings.warn(`The numbers after the ${points} samples that the header gives are left out.`);
  }
  const footer = numbers.splice(points).slice(0, footerLength);
  return sacFile(header, footer, numbers.length, () => Float64Array.from(numbers), findings);
}
