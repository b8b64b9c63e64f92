/** Finds the trace of each of a horizon's picks, by whatever both are numbered by. */
import { InputError } from '../errors.ts';
import { listed } from '../formats/side-files/columns.ts';
import type { SideFindings } from '../formats/side-files/findings.ts';
import type { Place } from '../formats/side-files/horizon-columns.ts';
import type { HorizonPicks } from '../formats/side-files/horizon.ts';
import type { HorizonOptions } from '../formats/side-files/options.ts';
import { positionIn, type TraceFile } from '../formats/trace-file.ts';

type Key = NonNullable<HorizonOptions['key']>;
export type Places = HorizonPicks['places'];
type Points = [x: Float64Array, y: Float64Array];

/** The surest first. Trace numbers come last, because programs differ in what they mean by them. */
const KEYS: Record<Key, { places: Place[]; name: string }> = {
  lines: { places: ['inline', 'crossline'], name: 'inline and crossline' },
  cdp: { places: ['cdp'], name: 'CDP' },
  xy: { places: ['x', 'y'], name: 'X and Y' },
  trace: { places: ['trace'], name: 'trace number' },
};
/** Just over half the diagonal of a square, so that a grid of picks leaves no gaps. */
const REACH_IN_SPACINGS = 0.75;
/** Picks may be gridded more coarsely than the traces, by up to this factor. */
const COARSEST_GRID = 10;

/** A volume's headers take seconds to read, so they are read only if the picks need them. */
export function placesOfTraces(file: TraceFile, needsHeaders: boolean): Places {
  const count = file.info.traces;
  const places: Places = { trace: Float64Array.from({ length: count }, (_, index) => index + 1) };
  if (!needsHeaders) return places;
  for (let index = 0; index < count; index++) {
    for (const [place, value] of Object.entries(positionIn(file, index))) {
      (places[place as Place] ??= new Float64Array(count).fill(NaN))[index] = value;
    }
  }
  return places;
}

export function columnsOf(places: Places, key: Key): Float64Array[] | undefined {
  const columns = KEYS[key].places.flatMap((place) => places[place] ?? []);
  return columns.length === KEYS[key].places.length ? columns : undefined;
}

/** The key to match by, with the columns that it has among the picks and among the traces. */
function chooseKey(
  picks: Places,
  traces: Places,
  given: Key | undefined,
): [Key, Float64Array[], Float64Array[]] {
  const offered = (Object.keys(KEYS) as Key[]).filter((key) => columnsOf(picks, key));
  for (const key of given ? [given] : offered) {
    // A lone column of numbers is whichever of the two the user says.
    const own = columnsOf({ cdp: picks.trace, trace: picks.cdp, ...picks }, key);
    const theirs = columnsOf(traces, key);
    if (own && theirs) return [key, own, theirs];
    if (!own)
      throw new InputError(`The horizon gives no ${KEYS[key].name}. Check --key and --columns.`);
  }
  const names = (given ? [given] : offered).map((key) => KEYS[key].name).join(' or by ');
  throw new InputError(
    `The horizon is placed by ${names}, which the data do not give. Name their header bytes when ` +
      'opening the data, or export the horizon by trace number.',
  );
}

/** For each trace, the time of the pick with the same numbers; NaN if there is none. */
function matchExactly(
  picks: Float64Array[],
  times: Float64Array,
  traces: Float64Array[],
  key: Key,
): Float64Array {
  const labelOf = (columns: Float64Array[], index: number): string =>
    columns.map((column) => column[index]).join(', ');
  const timeAt = new Map<string, number>();
  times.forEach((time, pick) => {
    const label = labelOf(picks, pick);
    if (label.includes('NaN')) return;
    if ((timeAt.get(label) ?? time) !== time) {
      throw new InputError(
        `The horizon has two times at ${KEYS[key].name} ${label}. Keep one, or check --columns.`,
      );
    }
    timeAt.set(label, time);
  });
  return traces[0].map((_, trace) => timeAt.get(labelOf(traces, trace)) ?? NaN);
}

export function groupedBy(
  indices: Iterable<number>,
  keyOf: (index: number) => number,
): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const index of indices) {
    const group = groups.get(keyOf(index));
    if (group) group.push(index);
    else groups.set(keyOf(index), [index]);
  }
  return groups;
}

/** The median distance from one point to the next; NaN if they all coincide. */
function spacingOf([x, y]: Points): number {
  const steps = x
    .map((_, i) => Math.hypot(x[i + 1] - x[i], y[i + 1] - y[i]))
    .filter((step) => step > 0);
  return steps.sort()[(steps.length - 1) >> 1] ?? NaN;
}

/** For each trace, the time of the nearest pick within `reach`, found among the cells around it. */
function matchNearest(
  [x, y]: Points,
  times: Float64Array,
  traces: Points,
  reach: number,
): Float64Array {
  const cellOf = (east: number, north: number): number =>
    Math.floor(east / reach) * 2 ** 26 + Math.floor(north / reach);
  const cells = groupedBy(times.keys(), (pick) => cellOf(x[pick], y[pick]));
  return traces[0].map((east, trace) => {
    const north = traces[1][trace];
    let [nearest, time] = [reach, NaN];
    for (const across of [-reach, 0, reach]) {
      for (const along of [-reach, 0, reach]) {
        for (const pick of cells.get(cellOf(east + across, north + along)) ?? []) {
          const distance = Math.hypot(x[pick] - east, y[pick] - north);
          if (distance <= nearest) [nearest, time] = [distance, times[pick]];
        }
      }
    }
    return time;
  });
}

function matchByCoordinates(
  picks: Points,
  times: Float64Array,
  traces: Points,
  findings: SideFindings<HorizonOptions>,
): Float64Array {
  const spacing = spacingOf(traces) || spacingOf(picks) || 1;
  const coarse = Math.min(spacingOf(picks) || spacing, COARSEST_GRID * spacing);
  let reach = findings.options.reach ?? REACH_IN_SPACINGS * spacing;
  let matched = matchNearest(picks, times, traces, reach);
  if (findings.options.reach === undefined && coarse > spacing && matched.every(Number.isNaN)) {
    reach = REACH_IN_SPACINGS * coarse;
    matched = matchNearest(picks, times, traces, reach);
  }
  findings.guess('reach', Number(reach.toPrecision(3)));
  return matched;
}

function rangesOf(columns: Float64Array[]): string {
  return columns
    .map((column) => column.filter((value) => !Number.isNaN(value)).sort())
    .map((sorted) => `${sorted[0]} to ${sorted.at(-1)}`)
    .join(' and ');
}

export interface Match {
  key: Key;
  /** The key in words. */
  name: string;
  /** The key's columns among the picks, and among the traces. */
  own: Float64Array[];
  theirs: Float64Array[];
  /** For each trace, the time of its own pick; NaN if it has none. */
  matched: Float64Array;
}

export function matchPicks(
  picks: HorizonPicks,
  places: Places,
  findings: SideFindings<HorizonOptions>,
): Match {
  const [key, own, theirs] = chooseKey(picks.places, places, findings.options.key);
  findings.guess('key', key);
  if (own.length === 1) checkOneLine(picks);
  const matched =
    key === 'xy'
      ? matchByCoordinates(own as Points, picks.times, theirs as Points, findings)
      : matchExactly(own, picks.times, theirs, key);
  return { key, name: KEYS[key].name, own, theirs, matched };
}

function checkOneLine({ lines }: HorizonPicks): void {
  if (lines.length <= 1) return;
  throw new InputError(
    `It has picks on ${lines.length} lines (${listed(lines)}). Choose with --line.`,
  );
}

export function offTheData({ name, own, theirs }: Match): InputError {
  return new InputError(
    `No pick lies on the data: by ${name}, the horizon has ${rangesOf(own)} and the data ` +
      `${rangesOf(theirs)}. Check that they belong together, or give --key or --columns.`,
  );
}
