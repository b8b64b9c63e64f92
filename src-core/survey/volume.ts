/** Traces that cover an area, by their inline and crossline numbers. */
import { InputError } from '../errors.ts';
import type { TraceFile, TracePosition } from '../formats/trace-file.ts';
import { mean } from '../numerics/summary.ts';
import { isInRange } from '../settings/ranges.ts';
import type { RunSettings } from '../settings/schema.ts';

const AXES = ['inline', 'crossline'] as const;
type Axis = (typeof AXES)[number];

export type MappedTrace = Record<'trace' | Axis, number>;

const TRACES_SURVEYED = 600;
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/** A form asks after every keystroke, and a volume's headers take seconds to read. */
const indexes = new WeakMap<TraceFile, Record<Axis, Int32Array>>();

export function positionOf(file: TraceFile, trace: number): TracePosition {
  return file.readPosition?.(trace - 1) ?? file.readTrace(trace - 1).position;
}

function lineNumbers(file: TraceFile): Record<Axis, Int32Array> {
  let index = indexes.get(file);
  if (index) return index;
  const { traces } = file.info;
  index = { inline: new Int32Array(traces), crossline: new Int32Array(traces) };
  for (let trace = 1; trace <= traces; trace++) {
    const position = positionOf(file, trace);
    for (const axis of AXES) index[axis][trace - 1] = position[axis] ?? 0;
  }
  indexes.set(file, index);
  return index;
}

/** Those of some traces that lie on the chosen inlines and crosslines. There is at least one. */
export function onLines(
  file: TraceFile,
  traces: number[],
  settings: Pick<RunSettings, 'inlines' | 'crosslines'>,
): number[] {
  return AXES.reduce((left, axis) => {
    const range = settings[`${axis}s`];
    if (!range) return left;
    if (positionOf(file, left[0])[axis] === undefined) {
      throw new InputError(
        `The file gives no ${axis} numbers. Say where a SEG-Y header has them with ` +
          `--${axis}-byte, or select by trace.`,
        { settings: [`${axis}s`] },
      );
    }
    const lines = lineNumbers(file)[axis];
    const chosen = left.filter((trace) => isInRange(lines[trace - 1], range));
    if (chosen.length > 0) return chosen;
    const [least, most] = [Math.min, Math.max].map((pick) =>
      left.reduce((line, trace) => pick(line, lines[trace - 1]), lines[left[0] - 1]),
    );
    throw new InputError(
      `No selected trace is on those ${axis}s: the selection has ${axis}s ${least} to ${most}. ` +
        'Choose among them, or select more traces.',
      { settings: [`${axis}s`] },
    );
  }, traces);
}

/** Where a scatter of some traces lie; undefined unless they cover an area. */
export function surveyArea(file: TraceFile, traces: number[]): MappedTrace[] | undefined {
  const count = Math.min(traces.length, TRACES_SURVEYED);
  const mapped: MappedTrace[] = [];
  for (let share = 0; share < count; share++) {
    // An even step could fall on the same crossline of every inline; an irrational one cannot.
    const [from, to] = [share, share + 1].map((n) => Math.floor((n * traces.length) / count));
    const trace = traces[from + Math.floor(((share * GOLDEN_SHARE) % 1) * (to - from))];
    const { inline, crossline } = positionOf(file, trace);
    if (inline === undefined || crossline === undefined) return undefined;
    mapped.push({ trace, inline, crossline });
  }
  return AXES.every((axis) => countLines(mapped, axis) > 1) ? mapped : undefined;
}

function countLines(traces: MappedTrace[], axis: Axis): number {
  return new Set(traces.map((trace) => trace[axis])).size;
}

/** Cuts an area into `count` patches of equal share, and takes the middle trace of each. */
export function spreadOverArea(traces: MappedTrace[], count: number): MappedTrace[] {
  if (traces.length <= count) return traces;
  if (count === 1) {
    const [inline, crossline] = AXES.map((axis) => mean(traces.map((trace) => trace[axis])));
    const distance = (trace: MappedTrace): number =>
      (trace.inline - inline) ** 2 + (trace.crossline - crossline) ** 2;
    return [traces.reduce((best, trace) => (distance(trace) < distance(best) ? trace : best))];
  }
  const [longer, shorter] = [...AXES].sort((a, b) => countLines(traces, b) - countLines(traces, a));
  const sorted = [...traces].sort((a, b) => a[longer] - b[longer] || a[shorter] - b[shorter]);
  const half = count >> 1;
  const cut = Math.round((sorted.length * half) / count);
  return [
    ...spreadOverArea(sorted.slice(0, cut), half),
    ...spreadOverArea(sorted.slice(cut), count - half),
  ];
}
