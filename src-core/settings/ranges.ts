/** Evenly spaced whole numbers: traces, inlines or crosslines. */
import { firstFrom } from '../numerics/search.ts';
import type { TraceRange } from './schema.ts';

export function countOf({ first, last, step }: TraceRange): number {
  return Math.floor((last - first) / step) + 1;
}

export function numbersIn(range: TraceRange): number[] {
  return Array.from({ length: countOf(range) }, (_, index) => range.first + index * range.step);
}

export function isInRange(number: number, { first, last, step }: TraceRange): boolean {
  return number >= first && number <= last && (number - first) % step === 0;
}

/** The ranges must rise, as those of `rangesOf` do. */
export function isInRanges(ranges: TraceRange[]): (number: number) => boolean {
  const lasts = ranges.map(({ last }) => last);
  return (number) => {
    const range = ranges.at(firstFrom(lasts, number));
    return range !== undefined && isInRange(number, range);
  };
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

/** The first and the last of each unbroken stretch of some rising numbers. */
export function spansOf(numbers: number[]): [number, number][] {
  const spans: [number, number][] = [];
  for (const number of numbers) {
    const last = spans.at(-1);
    if (last && last[1] === number - 1) last[1] = number;
    else spans.push([number, number]);
  }
  return spans;
}

const MOST_SPANS_NAMED = 20;

/** "3, 7 to 9, 12" */
export function rangesText(numbers: number[]): string {
  const spans = spansOf(numbers);
  const named = spans
    .slice(0, MOST_SPANS_NAMED)
    .map(([from, to]) =>
      to - from > 1 ? `${from} to ${to}` : [...new Set([from, to])].join(', '),
    );
  return named.join(', ') + (spans.length > MOST_SPANS_NAMED ? ' and more' : '');
}
