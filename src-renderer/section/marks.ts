/** Wells and horizons on a section. */
import { spreadApart } from '../../src-core/plot/names.ts';
import type { Cut, LaidHorizons, WellPlace } from '../../src-main/workbench/api.ts';
import { CANVAS_FONT } from '../styles/palette.ts';
import type { Frame } from './frame.ts';

/** Bright, and drawn over black, so that they show on any colour map. */
const HORIZON_COLOURS = ['#3ddc84', '#ffd23f', '#ff8ad8', '#5ce1ff', '#ffa24d'];
const WELL_COLOUR = '#ffffff';
/** A well this many lines from a cut is still drawn on it. */
const NEAR_LINES = 4;
const LINE_HEIGHT = 13;
const TICK = 5;

function stroke(context: CanvasRenderingContext2D, path: Path2D, colour: string): void {
  for (const [style, width] of [
    ['#000000', 3],
    [colour, 1.5],
  ] as const) {
    Object.assign(context, { strokeStyle: style, lineWidth: width });
    context.stroke(path);
  }
}

export function paintLabel(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  colour: string = WELL_COLOUR,
): void {
  Object.assign(context, { font: CANVAS_FONT, textBaseline: 'middle', fillStyle: '#000000b0' });
  const { width } = context.measureText(text);
  const left = context.textAlign === 'right' ? x - width : x;
  context.fillRect(left - 2, y - LINE_HEIGHT / 2, width + 4, LINE_HEIGHT);
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

/** Each trace that the section has, as its place across and its index in the layout, in order. */
function columnsOf({ layout }: LaidHorizons, cut?: Cut): [across: number, index: number][] {
  if (!cut) return Array.from(layout.trace, (trace, index) => [trace, index]);
  if (cut.along === 'time') return [];
  const [lines = [], across = []] = [
    layout[cut.along],
    layout[cut.along === 'inline' ? 'crossline' : 'inline'],
  ];
  const columns: [number, number][] = [];
  lines.forEach((line, index) => line === cut.at && columns.push([across[index], index]));
  return columns.sort(([a], [b]) => a - b);
}

function paintHorizons(
  context: CanvasRenderingContext2D,
  frame: Frame,
  laid: LaidHorizons,
  cut?: Cut,
): void {
  const columns = columnsOf(laid, cut);
  const names = laid.horizons.flatMap(({ name, times }, k) => {
    const colour = HORIZON_COLOURS[k % HORIZON_COLOURS.length];
    const path = new Path2D();
    let [last, joined] = [-Infinity, false];
    let start: { name: string; colour: string; x: number; y: number } | undefined;
    for (const [across, index] of columns) {
      const [x, y] = [frame.x(across), frame.y(times[index])];
      if (Number.isNaN(y)) joined = false;
      if (Number.isNaN(y) || x - last < 1) continue;
      if (joined) path.lineTo(x, y);
      else path.moveTo(x, y);
      [last, joined] = [x, true];
      if (frame.shares(x, y).every((share) => share >= 0 && share <= 1))
        start ??= { name, colour, x, y };
    }
    stroke(context, path, colour);
    return start ?? [];
  });
  names.sort((a, b) => a.y - b.y);
  const rows = apart(
    names.map(({ y }) => y - LINE_HEIGHT / 1.5),
    frame,
  );
  names.forEach(({ name, colour, x }, row) => paintLabel(context, name, x + 3, rows[row], colour));
}

function apart(places: number[], { top, height }: Frame): number[] {
  return spreadApart(places, LINE_HEIGHT, top + 1.7 * LINE_HEIGHT, top + height - LINE_HEIGHT / 2);
}

function paintWell(
  context: CanvasRenderingContext2D,
  frame: Frame,
  well: WellPlace,
  cut?: Cut,
): void {
  if (!well.at) return;
  const { inline = NaN, crossline = NaN } = well.at.position;
  const path = new Path2D();
  if (cut?.along === 'time') {
    path.arc(frame.x(crossline), frame.y(inline), TICK, 0, 2 * Math.PI);
    stroke(context, path, WELL_COLOUR);
    return paintLabel(context, well.name, frame.x(crossline) + 2 * TICK, frame.y(inline));
  }
  const [line, across] = cut?.along === 'inline' ? [inline, crossline] : [crossline, inline];
  if (cut && !(Math.abs(line - cut.at) <= NEAR_LINES)) return;
  const x = frame.x(cut ? across : well.at.trace);
  const [from, to] = frame.view.y;
  const tops = well.tops
    .filter(({ time }) => time >= from && time <= to)
    .sort((a, b) => a.time - b.time);
  path.moveTo(x, frame.top);
  path.lineTo(x, frame.y(well.logged?.end ?? to));
  for (const { time } of tops) path.rect(x - TICK, frame.y(time), 2 * TICK, 0);
  stroke(context, path, WELL_COLOUR);
  // Names go towards the middle, where there is room for them.
  const side = x > frame.left + frame.width / 2 ? -1 : 1;
  context.textAlign = side > 0 ? 'left' : 'right';
  const beside = x + side * (TICK + 3);
  paintLabel(
    context,
    well.tie ? well.name : `${well.name}, not tied`,
    beside,
    frame.top + LINE_HEIGHT / 1.5,
  );
  const rows = apart(
    tops.map(({ time }) => frame.y(time)),
    frame,
  );
  tops.forEach(({ name }, row) => paintLabel(context, name, beside, rows[row]));
}

export function paintMarks(
  context: CanvasRenderingContext2D,
  frame: Frame,
  wells: WellPlace[],
  laid?: LaidHorizons,
  cut?: Cut,
): void {
  context.save();
  context.setLineDash([]);
  if (laid) paintHorizons(context, frame, laid, cut);
  for (const well of wells) paintWell(context, frame, well, cut);
  context.restore();
}
