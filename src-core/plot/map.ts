import type { Area } from '../horizons/layout.ts';
import { quantileOfSorted } from '../numerics/summary.ts';
import { LEVELS, lookUpTable, type ColourMap } from './colour-maps.ts';
import { createFlushScale } from './scale.ts';
import { element, pixels, text } from './svg.ts';

/** A value at each trace of an area, crosslines across and inlines up. */
export interface MapPanel {
  title: string;
  area: Area;
  /** NaN is left grey. */
  values: Float64Array;
  /** Whether the colours are centred on 0. */
  signed?: boolean;
  weight?: number;
}

const INSET = { left: 62, right: 84, top: 26, bottom: 44 };
const BAR = { gap: 10, width: 12 };
const CENTRED = { 'text-anchor': 'middle' };
/** A cell is then two pixels or so, and a map of any size takes under a megabyte. */
const MOST_CELLS = 160;
/** The colours saturate this far from each end, so that a few wild picks hide nothing. */
const CLIP = 0.02;
/** Cells of one shade share a path. */
const SHADES = 48;

export function drawMap(panel: MapPanel, width: number, height: number): string {
  const { left, top } = INSET;
  const [right, bottom] = [width - INSET.right, height - INSET.bottom];
  const frame = { x: left, y: top, width: right - left, height: bottom - top };
  const [low, high] = rangeOf(panel);
  const colours = shadesOf(panel.signed ? 'Blue and red' : 'Rising');
  const { means, rows, columns } = binned(panel);
  const box = (x: number, y: number, across: number, down: number): string =>
    `M${pixels(x)} ${pixels(y)}h${pixels(across + 0.2)}v${pixels(down + 0.2)}H${pixels(x)}z`;

  const paths = colours.map((_, shade) => {
    const step = frame.height / SHADES;
    return box(right + BAR.gap, bottom - (shade + 1) * step, BAR.width, step);
  });
  const [across, down] = [frame.width / columns, frame.height / rows];
  means.forEach((value, cell) => {
    if (Number.isNaN(value)) return;
    const shade = Math.max(
      0,
      Math.min(SHADES - 1, Math.floor((SHADES * (value - low)) / (high - low))),
    );
    const [row, column] = [Math.floor(cell / columns), cell % columns];
    paths[shade] += box(left + column * across, bottom - (row + 1) * down, across, down);
  });

  const [inlines, crosslines] = panel.area.lines.map((lines) => {
    const [first, last] = [lines[0], lines[lines.length - 1]];
    const half = (last - first) / (lines.length - 1) / 2;
    return [first - half, last + half] as const;
  });
  const labels = (
    { ticks, position }: ReturnType<typeof createFlushScale>,
    label: (name: string, at: number) => string,
  ): string[] => ticks.map(({ name, value }) => label(name, position(value)));
  return [
    element('rect', { ...frame, fill: '#c8c8c8' }),
    ...paths.map((d, shade) =>
      element('path', { d, fill: colours[shade], 'shape-rendering': 'crispEdges' }),
    ),
    element('rect', { ...frame, fill: 'none', stroke: '#888' }),
    ...labels(createFlushScale(...crosslines, left, right), (name, x) =>
      text(name, x, bottom + 15, CENTRED),
    ),
    ...labels(createFlushScale(...inlines, bottom, top), (name, y) =>
      text(name, left - 6, y + 4, { 'text-anchor': 'end' }),
    ),
    ...labels(createFlushScale(low, high, bottom, top), (name, y) =>
      text(name, right + BAR.gap + BAR.width + 4, y + 4),
    ),
    text(panel.title, left, top - 8, { 'font-weight': 'bold' }),
    text('Crossline', (left + right) / 2, bottom + 32, CENTRED),
    text('Inline', -(top + bottom) / 2, 16, { ...CENTRED, transform: 'rotate(-90)' }),
  ].join('');
}

export function rangeOf({
  values,
  signed,
}: Pick<MapPanel, 'values' | 'signed'>): [low: number, high: number] {
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return [0, 1];
  const [low, high] = [CLIP, 1 - CLIP].map((p) => quantileOfSorted(sorted, p));
  const largest = Math.max(-low, high) || 1;
  if (signed) return [-largest, largest];
  return high > low ? [low, high] : [low - largest / 2, high + largest / 2];
}

function shadesOf(map: ColourMap): string[] {
  const bytes = new Uint8Array(lookUpTable(map).buffer);
  return Array.from({ length: SHADES }, (_, shade) => {
    const level = Math.floor(((shade + 0.5) * LEVELS) / SHADES);
    return `rgb(${bytes.subarray(4 * level, 4 * level + 3).join()})`;
  });
}

/** The mean of the values in each cell, row by row. */
function binned({ area, values }: MapPanel): {
  means: Float64Array;
  rows: number;
  columns: number;
} {
  const strides = area.lines.map(({ length }) => Math.ceil(length / MOST_CELLS));
  const [rows, columns] = area.lines.map(({ length }, axis) => Math.ceil(length / strides[axis]));
  const [totals, counts] = [0, 1].map(() => new Float64Array(rows * columns));
  values.forEach((value, trace) => {
    if (!Number.isFinite(value)) return;
    const [row, column] = area.cells.map((cells, axis) => Math.floor(cells[trace] / strides[axis]));
    totals[row * columns + column] += value;
    counts[row * columns + column]++;
  });
  return { means: totals.map((total, cell) => total / counts[cell]), rows, columns };
}
