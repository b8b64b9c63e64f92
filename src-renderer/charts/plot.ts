/** What a chart shows, with nothing of how it is drawn. */
import { sampleTime } from '../../src-core/units/time.ts';
import type { Colour } from '../styles/palette.ts';

type Values = ArrayLike<number | null>;

export interface Series {
  /** A series with no label stays out of the legend and the readout. */
  label?: string;
  kind?: 'line' | 'dashed' | 'steps' | 'stems' | 'rings' | 'band';
  colour: Colour;
  /** Rising. */
  x: ArrayLike<number>;
  y: Values;
  /** The upper edge of a band, whose lower edge is `y`. */
  upper?: Values;
}

export type Range = [from: number, to: number];

/** In CSS pixels. */
export interface Size {
  width: number;
  height: number;
}

export interface Plot {
  title: string;
  xLabel: string;
  yLabel: string;
  series: Series[];
  yRange?: Range;
  logY?: boolean;
  /** Whether y rises downwards, as time does on a section. */
  downwards?: boolean;
  /** For counts, whose ticks are whole numbers. */
  wholeY?: boolean;
  /** Lines across the chart, such as a threshold. */
  levels?: number[];
  /** Named places along it, such as formation tops. */
  marks?: { x: number; label: string }[];
}

export const TIME = 'Time (s)';
export const LAG = 'Time (ms)';
export const FREQUENCY = 'Frequency (Hz)';

export function timeAxis(t0: number, dt: number, length: number): Float64Array {
  return Float64Array.from({ length }, (_, index) => sampleTime(t0, dt, index));
}

export function inMilliseconds(seconds: Float64Array): Float64Array {
  return seconds.map((time) => sampleTime(0, time, 1000));
}

export function extentOf(series: Series[]): Range {
  const filled = series.filter(({ x }) => x.length > 0);
  if (filled.length === 0) return [0, 1];
  const from = Math.min(...filled.map(({ x }) => x[0]));
  const to = Math.max(...filled.map(({ x }) => x[x.length - 1]));
  return from < to ? [from, to] : [from - 1, to + 1];
}

/** A range that holds all these values and 0, so that charts side by side share one scale. */
export function sharedRange(arrays: Float64Array[]): Range {
  let [low, high] = [0, 0];
  for (const values of arrays) {
    for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return [1.05 * low, 1.05 * high];
}

export interface Point {
  x: number;
  y: number;
}

/** The points within a range. Past `buckets` pairs, each stretch keeps only its two extremes. */
export function visiblePoints(
  x: ArrayLike<number>,
  y: Values,
  range: Range,
  buckets: number,
): Point[] {
  let [first, end] = [0, x.length];
  // One point beyond each edge carries the line up to it.
  while (first + 1 < end && x[first + 1] < range[0]) first++;
  while (end - 2 > first && x[end - 2] > range[1]) end--;
  const stride = end - first > 2 * buckets ? Math.ceil((end - first) / buckets) : 1;
  const at = (index: number): number => y[index] ?? NaN;
  const points: Point[] = [];
  for (let from = first; from < end; from += stride) {
    let [low, high] = [from, from];
    for (let index = from + 1; index < Math.min(end, from + stride); index++) {
      if (at(index) < at(low) || Number.isNaN(at(low))) low = index;
      if (at(index) > at(high) || Number.isNaN(at(high))) high = index;
    }
    const kept = low === high ? [low] : [Math.min(low, high), Math.max(low, high)];
    for (const index of kept) points.push({ x: x[index], y: at(index) });
  }
  return points;
}
