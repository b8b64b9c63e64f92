import { CANVAS_FONT, type Palette } from '../styles/palette.ts';
import type { Range } from '../charts/plot.ts';
import { short } from '../text/numbers.ts';
import type { Frame } from './frame.ts';

/** Up to about `count` round values in a range, no closer than `least`. */
export function ticks(range: Range, count: number, least = 0): number[] {
  const [from, to] = range.toSorted((a, b) => a - b);
  const rough = Math.max(least, (to - from) / Math.max(1, count));
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(from / step);
  const length = Math.max(0, Math.floor(to / step) - first + 1);
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

export interface Axis {
  label: string;
  /** Whether it counts things, and so has ticks on whole numbers only. */
  whole?: boolean;
}

export function paintAxes(
  context: CanvasRenderingContext2D,
  frame: Frame,
  axes: { x: Axis; y: Axis },
  palette: Palette,
): void {
  const { left, top, width, height, view } = frame;
  const bottom = top + height;
  context.save();
  context.font = CANVAS_FONT;
  context.fillStyle = context.strokeStyle = palette.muted;
  context.strokeRect(left - 0.5, top - 0.5, width + 1, height + 1);
  context.textBaseline = 'middle';
  context.textAlign = 'right';
  for (const value of ticks(view.y, height / (axes.y.whole ? 24 : 40), axes.y.whole ? 1 : 0)) {
    context.fillRect(left - 4, Math.floor(frame.y(value)), 4, 1);
    context.fillText(short(value, 7), left - 6, Math.max(6, frame.y(value)), left - 22);
  }
  context.textAlign = 'center';
  for (const value of ticks(view.x, width / 60, axes.x.whole ? 1 : 0)) {
    context.fillRect(Math.floor(frame.x(value)), bottom, 1, 4);
    context.fillText(short(value, 7), frame.x(value), bottom + 12);
  }
  context.fillText(axes.x.label, left + width / 2, bottom + 26);
  context.rotate(-Math.PI / 2);
  context.fillText(axes.y.label, -top - height / 2, 9);
  context.restore();
}
