/** A run's traces, dealt out to the workers a block at a time. */
import type { LayerName } from '../../src-core/layers/registry.ts';
import { inGroups } from '../../src-core/numerics/spread.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import { isCompact, tracesInABlock } from '../../src-core/settings/storage.ts';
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

/** Given the settings of a compact run, they are the blocks in which it is stored. */
export function blocksOf(
  traces: number[],
  samplesATrace: number,
  settings: Pick<RunSettings, 'storage'> = {},
): Block[] {
  const size = isCompact(settings)
    ? tracesInABlock(settings, samplesATrace)
    : Math.ceil(BLOCK_SAMPLES / (samplesATrace + SAMPLES_A_TRACE_COSTS));
  return inGroups(traces, size).map((group, index) => ({ offset: index * size, traces: group }));
}

/** It refuses a run that has been deleted since the work on it began, or whose result is being replaced. */
export function readTraces(
  project: Project,
  run: number,
  traces: number[],
  layers?: LayerName[],
): SavedTrace[] {
  return project.reading(() => {
    project.runs.result(run);
    return traces.map((trace) => project.traces.read(run, trace, layers));
  });
}
