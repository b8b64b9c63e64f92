import type { Frame, Place } from './frame.ts';

/** Outlines traces and times, in light over dark so that it shows on any colour map. */
export function paintSelection(
  context: CanvasRenderingContext2D,
  frame: Frame,
  [from, to]: [Place, Place],
  traceStep: number,
): void {
  const left = frame.x(Math.min(from.trace, to.trace) - traceStep / 2) - 1;
  const right = frame.x(Math.max(from.trace, to.trace) + traceStep / 2) + 1;
  const [top, bottom] = [frame.y(from.time), frame.y(to.time)];
  for (const [colour, width] of [
    ['#000000', 3.5],
    ['#ffd23f', 1.5],
  ] as const) {
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.strokeRect(left, top, right - left, bottom - top);
  }
}
