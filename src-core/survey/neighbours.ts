/** Which traces lie beside a trace: along a line, or along both lines of a volume. */
import { InputError } from '../errors.ts';
import type { TraceFile } from '../formats/trace-file.ts';
import { paddedSlice } from '../numerics/vectors.ts';
import type { RunSettings } from '../settings/schema.ts';
import { readWindow, type TraceWindow } from './selection.ts';
import { positionOf } from './volume.ts';

/** More than three a side add little: the beds change, and the noise that is left is coherent. */
export const DEFAULT_NEIGHBOURS = 3;
/** The noise is measured against the traces this far to each side. */
export const NOISE_REACH = 2;

/** For each direction, the trace numbers from one end to the other, with 0 where there is none. */
export type Neighbours = number[][];

/** Where a run finds the traces around its own. */
export interface Surroundings {
  neighbours(trace: number): Neighbours;
  /** Undefined for a trace that the window misses. */
  window(trace: number): TraceWindow | undefined;
}

/** A window with its neighbours' samples on its own axis. It is itself in the middle of each line. */
export interface Gather extends TraceWindow {
  lines?: (Float64Array | null)[][];
}

/** What a run must keep of the surroundings of some traces, beside their own windows. */
export interface Around {
  neighbours: [trace: number, lines: Neighbours][];
  /** The neighbours that it did not select. */
  margins: TraceWindow[];
}

export function aroundOf(
  centres: number[],
  surroundings: Surroundings,
  isSelected: (trace: number) => boolean,
): Around {
  const neighbours = centres.map((trace): [number, Neighbours] => [
    trace,
    surroundings.neighbours(trace),
  ]);
  const near = new Set(neighbours.flatMap(([, lines]) => lines.flat()));
  const outside = [...near].filter((trace) => trace > 0 && !isSelected(trace));
  return { neighbours, margins: outside.flatMap((trace) => surroundings.window(trace) ?? []) };
}

/** For a few gathers, which share most of their traces. `include` gives it a window that is at hand. */
export function readingOnce(
  surroundings: Surroundings,
): Surroundings & { include(window: TraceWindow): TraceWindow } {
  const read = new Map<number, TraceWindow | undefined>();
  return {
    neighbours: (trace) => surroundings.neighbours(trace),
    window(trace) {
      if (!read.has(trace)) read.set(trace, surroundings.window(trace));
      return read.get(trace);
    },
    include(window) {
      const { samples } = read.get(window.trace) ?? window;
      read.set(window.trace, { ...window, samples });
      return { ...window, samples };
    },
  };
}

export function gatherOf(
  window: TraceWindow,
  surroundings: Surroundings,
  { horizon }: RunSettings,
): Gather {
  const samplesOf = (trace: number): Float64Array | null => {
    const other = trace === window.trace ? window : trace > 0 && surroundings.window(trace);
    if (!other) return null;
    // Windows that follow a horizon are already flattened on it.
    const start = horizon ? 0 : Math.round((window.t0 - other.t0) / window.dt);
    const { length } = other.samples;
    if (start === 0 && length === window.samples.length) return other.samples;
    return paddedSlice(other.samples, start, window.samples.length)
      .fill(NaN, 0, Math.max(0, -start))
      .fill(NaN, Math.max(0, length - start));
  };
  const lines = surroundings.neighbours(window.trace).map((line) => line.map(samplesOf));
  return { ...window, lines };
}

export function fileSurroundings(file: TraceFile, settings: RunSettings): Surroundings {
  const reach = Math.max(NOISE_REACH, settings.neighbours ?? DEFAULT_NEIGHBOURS);
  return {
    neighbours: neighbourFinder(file, reach),
    window(trace) {
      try {
        return readWindow(file, trace, settings);
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    },
  };
}

/** A volume is stored a line at a time: `slow` numbers those lines, and `fast` the traces in one. */
interface Sorting {
  /** A trace's place, counted so that both rise by 1 through the file. */
  place(trace: number): [slow: number, fast: number];
  firstLine: number;
}

/** Finding it reads the headers of a whole line. */
const sortings = new WeakMap<TraceFile, Sorting | undefined>();

function knownSorting(file: TraceFile): Sorting | undefined {
  if (!sortings.has(file)) sortings.set(file, sortingOf(file));
  return sortings.get(file);
}

/** From one trace to another, in traces along each direction that `neighbourFinder` has. */
function offsetsBetween(file: TraceFile, from: number, to: number): number[] {
  const sorting = knownSorting(file);
  if (!sorting) return [to - from];
  const [start, end] = [sorting.place(from), sorting.place(to)];
  return [end[1] - start[1], end[0] - start[0]];
}

export function tracesApart(file: TraceFile, one: number, other: number): number {
  return Math.hypot(...offsetsBetween(file, one, other));
}

/** The next trace on the way to another: along its line, then across. A gap is crossed in one leap. */
export function stepTowards(file: TraceFile, from: number, to: number): number {
  const lines = neighbourFinder(file, 1)(from);
  const steps = offsetsBetween(file, from, to).map((offset, line) =>
    Math.abs(offset) >= 1 ? lines[line][1 + Math.sign(offset)] : 0,
  );
  return steps.find(Boolean) ?? to;
}

export function neighbourFinder(file: TraceFile, reach: number): (trace: number) => Neighbours {
  const { traces } = file.info;
  const sorting = knownSorting(file);
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
  const inFile = (trace: number): boolean => trace >= 1 && trace <= traces;
  if (!sorting) return (trace) => [offsets.map((k) => (inFile(trace + k) ? trace + k : 0))];

  const compare = (trace: number, slow: number, fast: number): number => {
    const place = sorting.place(trace);
    return place[0] - slow || place[1] - fast;
  };
  // A regular volume has it where expected. A ragged one is searched by halves.
  const find = (slow: number, fast: number, expected: number): number => {
    if (inFile(expected) && compare(expected, slow, fast) === 0) return expected;
    for (let low = 1, high = traces; low <= high;) {
      const middle = (low + high) >>> 1;
      const order = compare(middle, slow, fast);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    return 0;
  };
  return (trace) => {
    const [slow, fast] = sorting.place(trace);
    return [
      offsets.map((k) => find(slow, fast + k, trace + k)),
      offsets.map((k) => find(slow + k, fast, trace + k * sorting.firstLine)),
    ];
  };
}

/** Undefined unless the second line starts over beside the first, which no crooked line does. */
function sortingOf(file: TraceFile): Sorting | undefined {
  const { traces } = file.info;
  if (traces < 4) return undefined;
  const [first, second] = [positionOf(file, 1), positionOf(file, 2)];
  const [slowAxis, fastAxis] =
    first.inline === second.inline
      ? (['inline', 'crossline'] as const)
      : (['crossline', 'inline'] as const);
  const numbers = (trace: number): [number, number] => {
    const position = positionOf(file, trace);
    return [position[slowAxis] ?? NaN, position[fastAxis] ?? NaN];
  };
  const [slow, fast] = numbers(1);
  const fastStep = numbers(2)[1] - fast;
  if (!fastStep || numbers(2)[0] !== slow || numbers(traces)[0] === slow) return undefined;
  let firstLine = 2;
  while (numbers(firstLine + 1)[0] === slow) firstLine++;
  const [next, last] = [numbers(firstLine + 1), numbers(firstLine)];
  if (!((next[1] - last[1]) / fastStep < 0)) return undefined;
  return {
    firstLine,
    place(trace) {
      const own = numbers(trace);
      return [(own[0] - slow) / (next[0] - slow), (own[1] - fast) / fastStep];
    },
  };
}
