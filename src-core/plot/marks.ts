import { element, pixels } from './svg.ts';

export type Point = [x: number, y: number];
export type Mark = 'line' | 'dashes' | 'dots' | 'rings' | 'stems' | 'joined dots' | 'band';

export interface Series {
  /** For the legend, which lists each name once. A series with none is left out. */
  name?: string;
  colour: string;
  mark: Mark;
  /** A band's are its outline. */
  points: Point[];
}

/** Draws points that are already in pixels. Stems rise from `baseline`. */
export function drawMarks({ mark, colour, points }: Series, baseline: number): string {
  const steps = (command: (x: number, y: number, index: number) => string): string =>
    points.map(([x, y], index) => command(pixels(x), pixels(y), index)).join('');
  const path = (d: string, width: number, dashes?: string): string =>
    element('path', {
      d,
      fill: 'none',
      stroke: colour,
      'stroke-width': width,
      'stroke-dasharray': dashes,
    });
  const line = steps((x, y, index) => `${index === 0 ? 'M' : 'L'}${x} ${y}`);
  // A stroke of no length with round caps is a dot.
  const dots = steps((x, y) => `M${x} ${y}h0`);
  switch (mark) {
    case 'line':
      return path(line, 1.5);
    case 'dashes':
      return path(line, 1, '5 4');
    case 'band':
      return element('path', { d: `${line}z`, fill: colour, stroke: colour, opacity: '0.25' });
    case 'dots':
      return path(dots, 5);
    case 'joined dots':
      return path(line, 1.5) + path(dots, 6);
    case 'stems':
      return path(
        steps((x, y) => `M${x} ${pixels(baseline)}V${y}`),
        1.5,
      );
    case 'rings':
      return path(
        steps((x, y) => `M${x} ${y}m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0`),
        1.2,
      );
  }
}

/** The points (index, value) of a signal. */
export function pointsOf(values: ArrayLike<number>): Point[] {
  return Array.from(values, (value, index) => [index, value]);
}
