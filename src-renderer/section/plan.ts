/** Traces and wells seen from above. */
import type { Layout } from '../../src-core/horizons/layout.ts';
import { evenSpread } from '../../src-core/numerics/spread.ts';
import { LEVELS, lookUpTable, type ColourMap } from '../../src-core/plot/colour-maps.ts';
import { rangeOf } from '../../src-core/plot/map.ts';
import type { WellPlace } from '../../src-main/workbench/api.ts';
import type { Range, Size } from '../charts/plot.ts';
import type { Palette } from '../styles/palette.ts';
import { paintAxes } from './axes.ts';
import { COLOUR_BAR_WIDTH, paintColourBar } from './density.ts';
import { Frame } from './frame.ts';
import { paintLabel } from './marks.ts';

type Point = [across: number, up: number];

export interface Plan {
  labels: string[];
  traces: { at: Point; value: number }[];
  /** The distance between neighbouring traces. */
  spacing: number;
  wells: { name: string; course: Point[] }[];
  colours?: { map: ColourMap; range: Range };
}

/** About one to every few pixels. */
const MOST_TRACES = 40_000;
const MARGIN = 0.08;
const AXES = [
  { keys: ['x', 'y'], labels: ['X (km)', 'Y (km)'], unit: 1000 },
  { keys: ['crossline', 'inline'], labels: ['Crossline', 'Inline'], unit: 1 },
] as const;

/** By X and Y, or failing those by line numbers; undefined with neither. */
export function planOf(
  layout: Layout,
  wells: WellPlace[],
  values?: Float64Array,
  signed?: boolean,
): Plan | undefined {
  const varies = (column?: Float64Array): boolean =>
    column?.some((one) => one !== column[0]) ?? false;
  const axes = AXES.find(
    ({ keys }) => keys.every((key) => layout[key]) && keys.some((key) => varies(layout[key])),
  );
  if (!axes) return undefined;
  const { keys, labels, unit } = axes;
  const pointOf = (of: (key: (typeof keys)[number]) => number | undefined): Point =>
    keys.map((key) => (of(key) ?? NaN) / unit) as Point;
  const isKnown = (point: Point): boolean => point.every(Number.isFinite);
  const all = Array.from(layout.trace.keys());
  const traces = evenSpread(all, MOST_TRACES)
    .map((index) => ({ at: pointOf((key) => layout[key]?.[index]), value: values?.[index] ?? NaN }))
    .filter(({ at }) => isKnown(at));
  const steps = traces
    .slice(1)
    .map(({ at }, k) => Math.hypot(at[0] - traces[k].at[0], at[1] - traces[k].at[1]));
  return {
    labels: [...labels],
    traces,
    spacing: Float64Array.from(steps).sort()[steps.length >> 1] || 1,
    wells: wells
      .filter(({ at }) => at)
      .map(({ name, course, location, at }) => {
        const known = [course, [location], [at?.position]].map((some) =>
          some.map((position) => pointOf((key) => position?.[key])).filter(isKnown),
        );
        return { name, course: known.find(({ length }) => length > 0) ?? [] };
      })
      .filter(({ course }) => course.length > 0),
    colours: values && {
      map: signed ? 'Blue and red' : 'Rising',
      range: rangeOf({ values, signed }),
    },
  };
}

/** With one scale both ways, and north up. */
function frameFor({ traces, wells, colours }: Plan, size: Size): Frame {
  const points = [...traces.map(({ at }) => at), ...wells.flatMap(({ course }) => course)];
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]).sort());
  const extra = colours ? COLOUR_BAR_WIDTH : 0;
  const { width, height } = new Frame({ x: [0, 1], y: [0, 1] }, size, extra);
  const span = (sorted: Float64Array): number => sorted[sorted.length - 1] - sorted[0];
  const aPixel = (1 + 2 * MARGIN) * Math.max(span(xs) / width, span(ys) / height);
  const about = (sorted: Float64Array, pixels: number): Range =>
    [-1, 1].map((side) => sorted[0] + (span(sorted) + side * aPixel * pixels) / 2) as Range;
  return new Frame({ x: about(xs, width), y: about(ys, -height) }, size, extra);
}

export function paintPlan(
  context: CanvasRenderingContext2D,
  size: Size,
  palette: Palette,
  plan: Plan,
): void {
  const { traces, wells, colours, labels, spacing } = plan;
  const frame = frameFor(plan, size);
  const side = Math.max(3, frame.x(spacing) - frame.x(0) + 0.5);
  const bytes = new Uint8Array(lookUpTable(colours?.map ?? 'Grey').buffer);
  const [low, high] = colours?.range ?? [0, 1];
  for (const { at, value } of traces) {
    const level = Math.max(
      0,
      Math.min(LEVELS - 1, Math.floor((LEVELS * (value - low)) / (high - low))),
    );
    context.fillStyle = Number.isNaN(value)
      ? palette.muted
      : `rgb(${bytes.subarray(4 * level, 4 * level + 3).join()})`;
    context.fillRect(frame.x(at[0]) - side / 2, frame.y(at[1]) - side / 2, side, side);
  }
  context.save();
  for (const { name, course } of wells) {
    const [x, y] = [frame.x(course[0][0]), frame.y(course[0][1])];
    context.beginPath();
    context.arc(x, y, 4, 0, 2 * Math.PI);
    context.moveTo(x, y);
    for (const [across, up] of course) context.lineTo(frame.x(across), frame.y(up));
    Object.assign(context, { strokeStyle: palette.series[1], lineWidth: 2 }).stroke();
    paintLabel(context, name, x + 8, y - 8);
  }
  context.restore();
  paintAxes(context, frame, { x: { label: labels[0] }, y: { label: labels[1] } }, palette);
  if (colours) paintColourBar(context, frame, colours.map, colours.range, palette);
}
