/** Finding a well's trace from its coordinates. */
import type { TracePosition } from '../formats/trace-file.ts';
import { offsetAt } from '../formats/wells/well-path.ts';
import type { Well } from './well.ts';

export interface PlacedTrace {
  /** Counted from 1 in its file. */
  trace: number;
  position: TracePosition;
}

/** The trace nearest a well. */
export interface Placing extends PlacedTrace {
  distance: number;
  /** What the distance is counted in: the units of X and Y, or line numbers. */
  by: 'xy' | 'lines';
}

/**
 * Beyond `near`, a few bins, the trace is of other rock than the log, though it may still tie. Beyond
 * `far` the well is off the survey.
 */
const REACH = { xy: { near: 100, far: 500 }, lines: { near: 4, far: 20 } };
const KEYS = { xy: ['x', 'y'], lines: ['inline', 'crossline', 'cdp'] } as const;

export const isNear = ({ distance, by }: Placing): boolean => distance <= REACH[by].near;
export const isOnSurvey = ({ distance, by }: Placing): boolean => distance <= REACH[by].far;

/** X and Y follow the hole. Line numbers cannot, since they say nothing of the bins' size. */
export function locationAt({ location = {}, path }: Well, depth: number): TracePosition {
  if (location.x === undefined || location.y === undefined) return location;
  const [east, north] = offsetAt(path, depth);
  return { ...location, x: location.x + east, y: location.y + north };
}

function nearestBy(
  by: Placing['by'],
  location: TracePosition,
  traces: PlacedTrace[],
): Placing | undefined {
  const keys = KEYS[by].filter((key) => location[key] !== undefined);
  let [nearest, least]: [PlacedTrace[], number] = [[], Infinity];
  for (const one of keys.length > 0 ? traces : []) {
    let squares = 0;
    for (const key of keys) squares += ((one.position[key] ?? NaN) - (location[key] ?? NaN)) ** 2;
    if (squares < least) [nearest, least] = [[one], squares];
    else if (squares === least) nearest.push(one);
  }
  if (nearest.length === 0) return undefined;
  const found = { ...nearest[0], distance: Math.sqrt(least), by };
  // One line number places a well on a 2-D line, but not in a volume, where many traces have it.
  return keys.length === 1 && nearest.length > 2 && isOnSurvey(found) ? undefined : found;
}

/** By X and Y, or failing that by line numbers. Undefined if the well and the traces share neither. */
export function nearestTrace(location: TracePosition, traces: PlacedTrace[]): Placing | undefined {
  const found = (['xy', 'lines'] as const).flatMap((by) => nearestBy(by, location, traces) ?? []);
  return found.find(isOnSurvey) ?? found.at(0);
}

/** X and Y are taken to be in metres. */
export function distanceText({ distance, by }: Pick<Placing, 'distance' | 'by'>): string {
  const whole = Math.round(distance);
  if (by === 'lines') return `${whole} ${whole === 1 ? 'line' : 'lines'}`;
  return whole < 10_000 ? `${whole} m` : `${Math.round(distance / 1000)} km`;
}

export function locationText({ x, y, inline, crossline, cdp }: TracePosition): string {
  return Object.entries({ X: x, Y: y, inline, crossline, CDP: cdp })
    .flatMap(([name, value]) => (value === undefined ? [] : `${name} ${Number(value.toFixed(1))}`))
    .join(', ');
}

export function farText(placing: Placing): string {
  return (
    `Trace ${placing.trace} is ${distanceText(placing)} from the well, so its beds may differ from ` +
    "the log's. Check the trace and the well's position."
  );
}

export function offSurveyText(name: string, location: TracePosition, nearest: Placing): string {
  return (
    `Well ${name}, at ${locationText(location)}, is off the survey: the nearest trace, ` +
    `${nearest.trace} at ${locationText(nearest.position)}, is ${distanceText(nearest)} away. ` +
    'Check that both are in one coordinate system, or place the well with "spikelet well add" ' +
    'and --x and --y, or --inline and --crossline.'
  );
}

export function unplacedText(name: string, location: TracePosition): string {
  const trouble =
    Object.keys(location).length === 0
      ? `Well ${name} has no position`
      : `The traces have no coordinates that place well ${name}, at ${locationText(location)}`;
  return `${trouble}. "spikelet well add" takes --x and --y, or --inline and --crossline.`;
}
