import { MOST_COMPARED_RUNS, type SavedRun } from '../../src-core/comparison/comparison.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Project } from '../store/project.ts';

/** Sample times within this share of a sample are the same. */
const ON_GRID = 1e-3;

/** Intervals are read from whole microseconds or from text, so equal ones differ only by rounding. */
const SAME_INTERVAL = 1e-6;

/** Finished runs of the same data, with the traces that they share; or why they are not that. */
export function comparableRuns(
  project: Project,
  ids: number[],
): { runs: SavedRun[]; traces: number[]; dt: number } {
  if (ids.length < 2 || ids.length > MOST_COMPARED_RUNS) {
    throw new InputError(`A comparison takes 2 to ${MOST_COMPARED_RUNS} runs, not ${ids.length}.`);
  }
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated !== undefined) {
    throw new InputError(`Run ${repeated} is named twice. Name each run once.`);
  }
  const runs = ids.map((id) => {
    const record = project.runs.get(id);
    const { readOptions, fingerprint } = project.sources.get(record.source);
    return { ...record, ...project.runs.result(id), readOptions, fingerprint };
  });
  const [first, ...others] = runs;
  let traces = project.traces.numbers(first.run);
  for (const { run, fingerprint, sourceName } of others) {
    if (fingerprint !== first.fingerprint) {
      throw new InputError(
        `Runs ${first.run} and ${run} are of different data (${first.sourceName} and ` +
          `${sourceName}), so their estimates cannot be compared. Choose runs of one file.`,
      );
    }
    const own = new Set(project.traces.numbers(run));
    traces = traces.filter((trace) => own.has(trace));
    if (traces.length === 0) {
      throw new InputError(
        `Run ${run} has no trace in common with the runs before it. Choose runs that share one.`,
      );
    }
  }
  const { t0, dt } = project.traces.window(first.run, traces[0]);
  for (const { run } of others) {
    const window = project.traces.window(run, traces[0]);
    const offset = (window.t0 - t0) / dt;
    if (
      Math.abs(window.dt / dt - 1) > SAME_INTERVAL ||
      Math.abs(offset - Math.round(offset)) > ON_GRID
    ) {
      throw new InputError(
        `Runs ${first.run} and ${run} have their samples at different times. Choose runs that ` +
          'read the file with the same --dt and --t0.',
      );
    }
  }
  return { runs, traces, dt };
}
