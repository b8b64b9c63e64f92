/** Where some traces lie, and which are next to which. */
import type { Place } from '../formats/side-files/horizon-columns.ts';
import type { TraceFile } from '../formats/trace-file.ts';
import { placesOfTraces } from '../survey/horizon-matching.ts';

/** A column for each thing that places the traces. Their numbers rise. */
export type Layout = Partial<Record<Place, Float64Array>> & { trace: Float64Array };

/** Traces that cover an area. */
export interface Area {
  /** The inline numbers, rising, and the crossline numbers. */
  lines: [Float64Array, Float64Array];
  /** For each trace, the index of its inline among those, and of its crossline. */
  cells: [Int32Array, Int32Array];
}

/** A crooked line has many inlines and crosslines too, but fills less of their grid than this. */
const LEAST_COVER = 0.1;

/** A volume's headers take seconds to read. */
const layouts = new WeakMap<TraceFile, Layout>();

export function layoutOfFile(file: TraceFile): Layout {
  const layout = layouts.get(file) ?? (placesOfTraces(file, true) as Layout);
  layouts.set(file, layout);
  return layout;
}

/** Undefined if the traces are a line. */
export function areaOf({ inline, crossline }: Omit<Layout, 'trace'>): Area | undefined {
  if (!inline || !crossline || [inline, crossline].some((axis) => axis.some(Number.isNaN))) {
    return undefined;
  }
  const [rows, columns] = [inline, crossline].map((axis) =>
    Float64Array.from(new Set(axis)).sort(),
  );
  const { length } = inline;
  if (Math.min(rows.length, columns.length) < 2 || length < rows.length + columns.length) {
    return undefined;
  }
  if (length < LEAST_COVER * rows.length * columns.length) return undefined;
  const indices = (axis: Float64Array, lines: Float64Array): Int32Array => {
    const indexOf = new Map(Array.from(lines, (line, index) => [line, index]));
    return Int32Array.from(axis, (line) => indexOf.get(line) ?? 0);
  };
  return { lines: [rows, columns], cells: [indices(inline, rows), indices(crossline, columns)] };
}

/** A line has one axis and an area two. Traces go by their index in the layout. */
export interface Lattice {
  axes: number[];
  /** The trace so many steps along an axis from another; −1 if there is none. */
  beside(trace: number, axis: number, steps: number): number;
}

export function latticeOf(layout: Layout): Lattice {
  const area = areaOf(layout);
  const { length } = layout.trace;
  if (!area) {
    return {
      axes: [0],
      beside: (trace, _, steps) => (trace + steps < length ? Math.max(-1, trace + steps) : -1),
    };
  }
  const [rows, columns] = area.cells;
  const [height, width] = area.lines.map((lines) => lines.length);
  const traceAt = new Int32Array(height * width).fill(-1);
  rows.forEach((row, trace) => (traceAt[row * width + columns[trace]] = trace));
  return {
    axes: [0, 1],
    beside(trace, axis, steps) {
      const [row, column] = [rows[trace] + (1 - axis) * steps, columns[trace] + axis * steps];
      const inside = row >= 0 && row < height && column >= 0 && column < width;
      return inside ? traceAt[row * width + column] : -1;
    },
  };
}
