/** Evenly spaced whole numbers: traces, inlines or crosslines. */
import type { TraceRange } from './settings.ts';

export function countOf({ first, last, step }: TraceRange): number {
  return Math.floor((last - first) / step) + 1;
}

export function numbersIn(range: TraceRange): number[] {
  return Array.from({ length: countOf(range) }, (_, index) => range.first + index * range.step);
}

export function isInRange(number: number, { first, last, step }: TraceRange): boolean {
  return number >= first && number <= last && (number - first) % step === 0;
}

/** The coarsest range that holds all of some rising numbers. */
export function rangeAround(numbers: number[]): TraceRange {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const [first = 1] = numbers;
  const step = numbers.reduce((common, number) => divisor(number - first, common), 0);
  return { first, last: numbers.at(-1) ?? first, step: step || 1 };
}

/** Rising numbers as a few ranges, which hold those and no others. */
export function rangesOf(numbers: number[]): TraceRange[] {
  const ranges: TraceRange[] = [];
  for (const number of numbers) {
    const open = ranges.at(-1);
    if (open && (open.first === open.last || number - open.last === open.step)) {
      open.step = number - open.last;
      open.last = number;
    } else ranges.push({ first: number, last: number, step: 1 });
  }
  return ranges;
}
