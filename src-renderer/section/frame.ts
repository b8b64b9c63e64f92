import type { SectionExtent, TileGrid } from '../../src-main/workbench/api.ts';
import type { Range, Size } from '../charts/plot.ts';

/** What is in view: trace numbers across, and seconds downwards. */
export interface Viewport {
  x: Range;
  y: Range;
}

export interface Place {
  trace: number;
  time: number;
}

const MARGIN = { left: 54, right: 10, top: 4, bottom: 34 };
/** The share of the view that is loaded beyond each edge, so that a pan meets no gap. */
const OVERSCAN = 0.2;
/** Beyond this many across or down, a finer tile costs more than it shows. */
const MOST_CELLS = 1400;
/** Each cell of a time slice is read from a trace of its own. */
export const MOST_SLICE_CELLS = 160;

/** A viewport laid on a canvas. */
export class Frame {
  readonly view: Viewport;
  readonly left = MARGIN.left;
  readonly top = MARGIN.top;
  readonly width: number;
  readonly height: number;

  /** `extra` is room kept at the right, for a colour bar. */
  constructor(view: Viewport, size: Size, extra = 0) {
    this.view = view;
    this.width = Math.max(1, size.width - MARGIN.left - MARGIN.right - extra);
    this.height = Math.max(1, size.height - MARGIN.top - MARGIN.bottom);
  }

  x(value: number): number {
    const [from, to] = this.view.x;
    return this.left + (this.width * (value - from)) / (to - from);
  }

  y(value: number): number {
    const [from, to] = this.view.y;
    return this.top + (this.height * (value - from)) / (to - from);
  }

  /** How far across and down a pixel lies, each from 0 to 1 within the frame. */
  shares(x: number, y: number): [number, number] {
    return [(x - this.left) / this.width, (y - this.top) / this.height];
  }

  /** The trace and the sample nearest to a pixel. */
  placeAt(x: number, y: number, { traces, start, end, dt }: SectionExtent): Place {
    const [across, down] = this.shares(x, y).map((share) => Math.max(0, Math.min(1, share)));
    const nearest = (
      [from, to]: Range,
      share: number,
      first: number,
      last: number,
      step: number,
    ): number => {
      const steps = Math.round((from + share * (to - from) - first) / step);
      return first + step * Math.max(0, Math.min(steps, Math.round((last - first) / step)));
    };
    return {
      trace: nearest(this.view.x, across, traces.first, traces.last, traces.step),
      time: Number(nearest(this.view.y, down, start, end, dt).toPrecision(12)),
    };
  }
}

export function wholeOf({ traces, start, end, dt }: SectionExtent): Viewport {
  return {
    x: [traces.first - traces.step / 2, traces.last + traces.step / 2],
    y: [start - dt / 2, end + dt / 2],
  };
}

/** The cells to load for a frame: about one a pixel, on a lattice that a pan leaves in place. */
export function gridFor(
  frame: Frame,
  extent: SectionExtent,
  overscan = OVERSCAN,
  mostCells = MOST_CELLS,
): TileGrid {
  const along = (
    [from, to]: Range,
    pixels: number,
    [first, last]: Range,
    unit: number,
  ): number[] => {
    const step = unit * Math.ceil((to - from) / unit / Math.min(pixels, mostCells) - 1e-6);
    const margin = overscan * (to - from);
    const most = Math.floor((last - first) / step + 1e-6);
    const low = Math.min(most, Math.max(0, Math.floor((from - margin - first) / step)));
    const high = Math.max(low, Math.min(most, Math.ceil((to + margin - first) / step)));
    return [first + low * step, step, high - low + 1];
  };
  const { traces, dt } = extent;
  const [first, stride, columns] = along(
    frame.view.x,
    frame.width,
    [traces.first, traces.last],
    traces.step,
  );
  const [start, step, rows] = along(frame.view.y, frame.height, [extent.start, extent.end], dt);
  return {
    traces: { first, last: first + (columns - 1) * stride, step: stride },
    start,
    step,
    rows,
  };
}

/** Whether a loaded grid holds all of a wanted one, as finely. */
export function covers(loaded: TileGrid, wanted: TileGrid): boolean {
  const endOf = ({ start, step, rows }: TileGrid): number => start + step * rows;
  return (
    loaded.traces.step === wanted.traces.step &&
    loaded.step === wanted.step &&
    loaded.traces.first <= wanted.traces.first &&
    loaded.traces.last >= wanted.traces.last &&
    loaded.start <= wanted.start &&
    endOf(loaded) >= endOf(wanted) - wanted.step / 2
  );
}
