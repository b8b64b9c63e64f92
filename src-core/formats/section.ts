import type { Trace, TraceGrid, TracePosition } from './trace-file.ts';

/** Traces on their way to a file, whose header must state their shape before any is seen. */
export interface Section {
  traces: Iterable<Trace>;
  count: number;
  /** Samples in the longest trace. */
  samples: number;
  /** The grid that the traces fill, if they do: see `gridOf`. */
  grid?: TraceGrid;
  /** Hears of what the format cannot hold, and of what other programs will misread. */
  warn?: (message: string) => void;
}

/** The grid that traces in this order fill: several lines, each with the same several crossings. */
export function gridOf(positions: Iterable<TracePosition>): TraceGrid | undefined {
  const numbers = { inline: [] as number[], crossline: [] as number[] };
  for (const { inline, crossline } of positions) {
    if (inline === undefined || crossline === undefined) return undefined;
    numbers.inline.push(inline);
    numbers.crossline.push(crossline);
  }
  const along = numbers.inline[0] === numbers.inline[1] ? 'inline' : 'crossline';
  const [slow, fast] = [numbers[along], numbers[along === 'inline' ? 'crossline' : 'inline']];
  const [lines, tracesPerLine] = [new Set(slow).size, new Set(fast).size];
  const isFull =
    Math.min(lines, tracesPerLine) > 1 &&
    lines * tracesPerLine === slow.length &&
    slow.every(
      (line, i) => line === slow[i - (i % tracesPerLine)] && fast[i] === fast[i % tracesPerLine],
    );
  return isFull ? { along, lines, tracesPerLine } : undefined;
}

/** The section's traces; throws rather than let a file contradict its own header. */
export function* checkedSection({ traces, count, samples }: Section): Iterable<Trace> {
  let seen = 0;
  for (const trace of traces) {
    if (trace.samples.length > samples) {
      throw new RangeError(`A trace has ${trace.samples.length} samples, not ${samples}.`);
    }
    seen++;
    yield trace;
  }
  if (seen !== count) throw new RangeError(`The section has ${seen} traces, not ${count}.`);
}
