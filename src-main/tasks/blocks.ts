/** A run's traces, dealt out to the workers a block at a time. */
import type { Project } from '../store/project.ts';
import type { SavedTrace } from '../store/traces.ts';

/** About 2 MB of layers, or 4 MB of CSV: a message that takes milliseconds, and a task that is worth one. */
const BLOCK_SAMPLES = 16_384;
/** However short a trace is, its rows and its headers cost about as much as this many samples. */
const SAMPLES_A_TRACE_COSTS = 64;

export interface Block {
  /** How many of the run's traces come before these. */
  offset: number;
  traces: number[];
}

export function blocksOf(traces: number[], samplesATrace: number): Block[] {
  const size = Math.ceil(BLOCK_SAMPLES / (samplesATrace + SAMPLES_A_TRACE_COSTS));
  return Array.from({ length: Math.ceil(traces.length / size) }, (_, index) => ({
    offset: index * size,
    traces: traces.slice(index * size, (index + 1) * size),
  }));
}

/** It refuses a run that has been deleted since the work on it began, or whose result is being replaced. */
export function readTraces(project: Project, run: number, traces: number[]): SavedTrace[] {
  return project.reading(() => {
    project.runs.result(run);
    return traces.map((trace) => project.traces.read(run, trace));
  });
}
