import type { TraceEstimate } from '../layers/registry.ts';
import type { TraceWindow } from '../survey/selection.ts';

/** One run's result for one trace. */
export interface RunTrace {
  window: TraceWindow;
  estimate: TraceEstimate;
}

export interface Overlap {
  /** For each run, the index in its own window of the first sample in common. */
  starts: number[];
  length: number;
}

/** The samples that every run covers, both in place and once delayed by its shift. */
export function overlapOf(traces: RunTrace[], shifts = traces.map(() => 0)): Overlap {
  const { t0, dt } = traces[0].window;
  const offsets = traces.map(({ window }) => Math.round((window.t0 - t0) / dt));
  const first = Math.max(...offsets.map((offset, run) => offset + Math.max(0, shifts[run])));
  const end = Math.min(
    ...traces.map(
      ({ window }, run) => offsets[run] + window.samples.length + Math.min(0, shifts[run]),
    ),
  );
  return { starts: offsets.map((offset) => first - offset), length: Math.max(0, end - first) };
}
