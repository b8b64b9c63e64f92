import type { TraceGrid } from '../../src-core/formats/trace-file.ts';
import type { LayerName } from '../../src-core/layers/registry.ts';
import type { Project } from '../store/project.ts';
import { POSITION_COLUMNS, type PositionName } from '../store/rows.ts';

/** A query holds the project's lock, and this many rows take it for some milliseconds. */
const TRACES_A_QUERY = 1000;

/** What must be known of a whole run before any of its traces can be written. */
export interface RunShape {
  run: number;
  count: number;
  /** The samples in its longest window. */
  longest: number;
  /** Those that any of its traces has. */
  positions: PositionName[];
  layers: LayerName[];
  /** Where the source is a NumPy cube, and the run a block of it. */
  grid?: TraceGrid;
}

/** A finished run's shape, and the numbers of its traces. */
export function outlineRun(project: Project, run: number): { shape: RunShape; traces: number[] } {
  project.runs.result(run);
  const traces = project.traces.numbers(run);
  const found = new Set<PositionName>();
  let longest = 0;
  for (let index = 0; index < traces.length; index += TRACES_A_QUERY) {
    const last = traces[Math.min(index + TRACES_A_QUERY, traces.length) - 1];
    const some = project.traces.shape(run, traces[index], last);
    longest = Math.max(longest, some.longest);
    some.positions.forEach((name) => found.add(name));
  }
  const positions = POSITION_COLUMNS.filter((name) => found.has(name));
  const layers = project.traces.layersOf(run);
  const grid = cubeGrid(project, run, traces.length);
  return { shape: { run, count: traces.length, longest, positions, layers, grid }, traces };
}

/** Programs rely on traces × samples from any other source, and from one line of a cube. */
function cubeGrid(
  { runs, sources, traces }: Project,
  run: number,
  count: number,
): TraceGrid | undefined {
  const { info } = sources.get(runs.get(run).source);
  if (info.format !== 'npy') return undefined;
  const lines = traces.lines(run, 'inline').length;
  const tracesPerLine = traces.lines(run, 'crossline').length;
  const isArea = Math.min(lines, tracesPerLine) > 1 || count === info.traces;
  return isArea && lines * tracesPerLine === count ? { lines, tracesPerLine } : undefined;
}
