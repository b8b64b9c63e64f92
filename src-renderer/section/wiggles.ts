import type { SectionTile } from '../../src-main/workbench/api.ts';
import type { Frame } from './frame.ts';

const LEAST_SPACING = 9;
const MOST_SWING = 120;
/** In trace spacings. */
const OVERLAP = 1.5;

/** Wiggles with their peaks filled, of as many traces as there is room for. `clip` swings one spacing. */
export function paintWiggles(
  context: CanvasRenderingContext2D,
  frame: Frame,
  { traces, start, step, rows, values }: SectionTile,
  clip: number,
  ink: string,
): void {
  const spacing = frame.x(traces.step) - frame.x(0);
  const stride = Math.ceil(LEAST_SPACING / spacing);
  const swing = Math.min(MOST_SWING, 0.9 * spacing * stride);
  const firstRow = Math.max(0, Math.floor((frame.view.y[0] - start) / step));
  const endRow = Math.min(rows, Math.ceil((frame.view.y[1] - start) / step) + 1);
  context.fillStyle = context.strokeStyle = ink;
  context.lineWidth = 0.7;
  for (let column = 0; column * rows < values.length; column++) {
    const trace = traces.first + column * traces.step;
    const x = frame.x(trace);
    // Chosen by number, so that the same traces stay drawn through a pan.
    if (Math.floor(trace / traces.step) % stride !== 0 && stride > 1) continue;
    if (x < frame.left - swing || x > frame.left + frame.width + swing) continue;
    const path = new Path2D();
    path.moveTo(x, frame.y(start + firstRow * step));
    for (let row = firstRow; row < endRow; row++) {
      const share = values[column * rows + row] / clip || 0;
      path.lineTo(
        x + swing * Math.max(-OVERLAP, Math.min(OVERLAP, share)),
        frame.y(start + row * step),
      );
    }
    path.lineTo(x, frame.y(start + (endRow - 1) * step));
    context.stroke(path);
    context.save();
    context.beginPath();
    context.rect(x, frame.top, OVERLAP * swing, frame.height);
    context.clip();
    context.fill(path);
    context.restore();
  }
}
