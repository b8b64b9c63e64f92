import type { Trace, TraceGrid } from './trace-file.ts';

/** Traces on their way to a file, whose header must state their shape before any is seen. */
export interface Section {
  traces: Iterable<Trace>;
  count: number;
  /** Samples in the longest trace. */
  samples: number;
  /** For NumPy: the axes of a source that was itself a cube. */
  grid?: TraceGrid;
  /** Hears of what the format cannot hold, and of what other programs will misread. */
  warn?: (message: string) => void;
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
