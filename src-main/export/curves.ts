import type { Point, Series } from '../../src-core/plot/marks.ts';

/** From Okabe and Ito's palette, which the colour-blind can tell apart. */
export const BLUE = '#0072b2';
export const ORANGE = '#d55e00';

/** Twice the pixels across a plot. */
const MOST_STRETCHES = 2000;

/** A line for a plot. Of a long one, each stretch keeps its least and its greatest point. */
export function curve(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  colour: string,
  name?: string,
): Series {
  const stretch = Math.ceil(x.length / MOST_STRETCHES);
  const points: Point[] = [];
  for (let first = 0; first < x.length; first += stretch) {
    let [least, most] = [first, first];
    for (let n = first; n < Math.min(x.length, first + stretch); n++) {
      if (y[n] < y[least]) least = n;
      if (y[n] > y[most]) most = n;
    }
    for (const n of new Set([Math.min(least, most), Math.max(least, most)]))
      points.push([x[n], y[n]]);
  }
  return { name, colour, mark: 'line', points };
}
