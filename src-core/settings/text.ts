/** Settings as people type them, in a flag or a form. The schema checks their ranges. */
import { InputError } from '../errors.ts';
import { parseTime } from '../units/time.ts';
import type { RunSettings, TimeWindow, TraceRange } from './schema.ts';

export function parseNumber(text: string, what: string): number {
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim())) {
    throw new InputError(`${what} is "${text}". Give a number, with a point for decimals.`);
  }
  return Number(text);
}

/** Hertz from "5,10,60,70". A unit after the last, as in "20,40,150,200MHz", holds for all. */
export function parseCorners(text: string, what: string): number[] {
  const corners = text
    .split(',')
    .map((corner) => /^(.*?)\s*(?:([kMG]?)Hz)?\s*$/is.exec(corner) ?? []);
  const shared = corners[corners.length - 1][2] ?? '';
  return corners.map(([, number = '', prefix = shared]) => {
    const size = 1000 ** ['', 'k', 'm', 'g'].indexOf(prefix.toLowerCase());
    return parseNumber(number, `A corner of ${what}`) * size;
  });
}

export function parseTraceRange(text: string, what: string): TraceRange {
  const match = /^(-?\d+)(?::(-?\d+)(?::(\d+))?)?$/.exec(text.trim());
  if (!match) {
    throw new InputError(
      `${what} is "${text}". Give a number (178), a range (100:199) or one with a step (100:500:20).`,
    );
  }
  const [, first, last = first, step = '1'] = match;
  return { first: Number(first), last: Number(last), step: Number(step) };
}

export function parseTimeWindow(text: string, what: string): TimeWindow {
  const ends = text.split(':');
  if (ends.length !== 2) {
    throw new InputError(`${what} is "${text}". Give its start and end, such as 1s:3s.`);
  }
  return {
    start: parseTime(ends[0], `The start of ${what}`),
    end: parseTime(ends[1], `The end of ${what}`),
  };
}

/** A bare number is a count of samples; with a unit it is a time. */
export function parseWaveletLength(
  text: string,
  what: string,
): Pick<RunSettings, 'waveletSamples' | 'waveletSeconds'> {
  return /^[-+]?[\d.]+$/.test(text.trim())
    ? { waveletSamples: Number(text) }
    : { waveletSeconds: parseTime(text, what) };
}

/** "inline 5, crosslines 10:20"; empty if nothing limits the traces. */
export function selectedTracesText({ traces, inlines, crosslines }: RunSettings): string {
  return Object.entries({ trace: traces, inline: inlines, crossline: crosslines })
    .flatMap(([name, range]) =>
      range ? [`${name}${range.first === range.last ? '' : 's'} ${formatTraceRange(range)}`] : [],
    )
    .join(', ');
}

export function formatTraceRange({ first, last, step }: TraceRange): string {
  if (first === last) return String(first);
  return step === 1 ? `${first}:${last}` : `${first}:${last}:${step}`;
}

/** As `parseTimeWindow` reads it. */
export function formatTimeWindow({ start, end }: TimeWindow): string {
  return `${start}s:${end}s`;
}
