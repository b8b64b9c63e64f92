import { MOST_COMPARED_RUNS, type SavedRun } from '../../src-core/comparison/comparison.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Project } from '../store/project.ts';
import { checkSameData } from './same-data.ts';

/** Sample times within this share of a sample are the same. */
const ON_GRID = 1e-3;

/** Intervals are read from whole microseconds or from text, so equal ones differ only by rounding. */
const SAME_INTERVAL = 1e-6;

export const NO_TIMES_IN_COMMON =
  'These runs have no times in common. Choose runs whose windows overlap.';

/** Those of `traces` that no run found dead; or all of them, if that leaves none. */
export function liveTraces(project: Project, runs: number[], traces: number[]): number[] {
  const dead = new Set<number>();
  for (const run of runs) {
    for (const page of project.traces.summaryPages(run))
      for (const summary of page) if (summary.dead) dead.add(summary.trace);
  }
  const live = traces.filter((trace) => !dead.has(trace));
  return live.length > 0 ? live : traces;
}

interface Axes {
  traces: number[];
  dt: number;
}

/** Finished runs of the same data, with the traces that they share; or why not. It reads all their data. */
export function comparableRuns(project: Project, ids: number[]): Axes & { runs: SavedRun[] } {
  if (ids.length < 2 || ids.length > MOST_COMPARED_RUNS) {
    throw new InputError(`A comparison takes 2 to ${MOST_COMPARED_RUNS} runs, not ${ids.length}.`);
  }
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated !== undefined) {
    throw new InputError(`Run ${repeated} is named twice. Name each run once.`);
  }
  const runs = ids.map((id) => {
    const record = project.runs.get(id);
    const { readOptions } = project.sources.get(record.source);
    return { ...record, ...project.runs.result(id), readOptions };
  });
  // Every pair, since two runs may both agree with a third that has only some of their data.
  runs.forEach((run, index) => {
    for (const earlier of runs.slice(0, index)) checkSameData(project, earlier, run);
  });
  return { runs, ...commonAxes(project, ids) };
}

/** The traces that some runs share, and their sample interval; or why they have none. */
export function commonAxes(project: Project, [first, ...others]: number[]): Axes {
  let traces = project.traces.numbers(first);
  for (const run of others) {
    const own = new Set(project.traces.numbers(run));
    traces = traces.filter((trace) => own.has(trace));
    if (traces.length === 0) {
      throw new InputError(
        `Run ${run} has no trace in common with the runs before it. Choose runs that share one.`,
      );
    }
  }
  const { t0, dt } = project.traces.window(first, traces[0]);
  for (const run of others) {
    const window = project.traces.window(run, traces[0]);
    const offset = (window.t0 - t0) / dt;
    if (
      Math.abs(window.dt / dt - 1) > SAME_INTERVAL ||
      Math.abs(offset - Math.round(offset)) > ON_GRID
    ) {
      throw new InputError(
        `Runs ${first} and ${run} have their samples at different times. Choose runs that ` +
          'read the file with the same --dt and --t0.',
      );
    }
  }
  return { traces, dt };
}
