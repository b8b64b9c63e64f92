import type { Frame, Place } from './frame.ts';

/** Traces and times between two corners. */
export interface Outline {
  corners: [Place, Place];
  /** Only some of the traces within it are meant, and so it is dashed. */
  partial?: boolean;
}

/** In light over dark, so that it shows on any colour map. */
export function paintOutline(
  context: CanvasRenderingContext2D,
  frame: Frame,
  { corners: [from, to], partial }: Outline,
  traceStep: number,
): void {
  const left = frame.x(Math.min(from.trace, to.trace) - traceStep / 2) - 1;
  const right = frame.x(Math.max(from.trace, to.trace) + traceStep / 2) + 1;
  const [top, bottom] = [frame.y(from.time), frame.y(to.time)];
  context.setLineDash(partial ? [8, 6] : []);
  for (const [colour, width] of [
    ['#000000', 3.5],
    ['#ffd23f', 1.5],
  ] as const) {
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.strokeRect(left, top, right - left, bottom - top);
  }
}
