import { drawMarks, type Point, type Series } from './marks.ts';
import { drawNames, roomForNames, type NamedPlace } from './names.ts';
import { canShow, createScale, type Axis } from './scale.ts';
import { element, text } from './svg.ts';

export interface Panel {
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
  /** Places along x, named above the frame. */
  places?: NamedPlace[];
  /** Its share of its row's width, against 1 for the others. */
  weight?: number;
}

const INSET = { left: 62, right: 12, top: 26, bottom: 44 };
const GRID = '#e6e6e6';
const CENTRED = { 'text-anchor': 'middle' };

/** One pair of axes, filling a box at the origin. Points that an axis cannot show are left out. */
export function drawPanel(panel: Panel, width: number, height: number): string {
  const { places = [] } = panel;
  const { left } = INSET;
  const top = INSET.top + roomForNames(places);
  const right = width - INSET.right;
  const bottom = height - INSET.bottom;
  const shown = (points: Point[]): Point[] =>
    points.filter(([x, y]) => canShow(panel.x, x) && canShow(panel.y, y));
  const all = panel.series.flatMap(({ points }) => shown(points));
  const xScale = createScale(
    panel.x,
    all.map(([x]) => x),
    left,
    right,
  );
  const yScale = createScale(
    panel.y,
    all.map(([, y]) => y),
    bottom,
    top,
  );

  const xTicks = xScale.ticks.map(({ value, name }) => {
    const x = xScale.position(value);
    const line = element('line', { x1: x, x2: x, y1: top, y2: bottom, stroke: GRID });
    return line + text(name, x, bottom + 15, CENTRED);
  });
  const yTicks = yScale.ticks.map(({ value, name }) => {
    const y = yScale.position(value);
    const line = element('line', { x1: left, x2: right, y1: y, y2: y, stroke: GRID });
    return line + text(name, left - 6, y + 4, { 'text-anchor': 'end' });
  });
  const marks = panel.series.map((series) => {
    const points = shown(series.points).map(([x, y]): Point => [
      xScale.position(x),
      yScale.position(y),
    ]);
    return drawMarks({ ...series, points }, yScale.position(0));
  });
  const frame = { x: left, y: top, width: right - left, height: bottom - top };
  return [
    ...xTicks,
    ...yTicks,
    element('rect', { ...frame, fill: 'none', stroke: '#888' }),
    ...marks,
    drawNames(
      places.map(({ name, at }) => ({ name, at: xScale.position(at) })),
      { left, right, top },
    ),
    text(panel.title, left, INSET.top - 8, { 'font-weight': 'bold' }),
    text(panel.x.label, (left + right) / 2, bottom + 32, CENTRED),
    text(panel.y.label, -(top + bottom) / 2, 16, { ...CENTRED, transform: 'rotate(-90)' }),
  ].join('');
}
