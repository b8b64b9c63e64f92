/** Sections through a run whose traces cover an area. */
import { InputError } from '../../../src-core/errors.ts';
import { countOf, rangeAround } from '../../../src-core/settings/ranges.ts';
import type { Project } from '../../store/project.ts';
import type { Crossing } from '../../store/traces.ts';
import type { RunLayer, SectionTile, TileGrid, VolumeGrid } from '../api.ts';
import { remembered } from './remembered.ts';
import { takingTurns } from './taking-turns.ts';
import { NO_TRACE, readLayer, type SectionTraces } from './traces.ts';

/** A crooked 2D line has inlines and crosslines too, but fills almost none of their grid. */
const LEAST_COVER = 0.05;

export const volumeGrid = remembered(readGrid);

function readGrid({ runs, traces }: Project, run: number): VolumeGrid | null {
  const count = runs.get(run).summary?.traces ?? traces.count(run);
  const lines = (['inline', 'crossline'] as const).map((axis) => traces.lines(run, axis));
  if (lines.some((some) => some.length < 2 || !some.every(Number.isSafeInteger))) return null;
  const [inlines, crosslines] = lines.map(rangeAround);
  return count < LEAST_COVER * countOf(inlines) * countOf(crosslines)
    ? null
    : { inlines, crosslines };
}

type Of = { run: number; layer: RunLayer };

function gridOf(project: Project, run: number): VolumeGrid {
  const grid = volumeGrid(project, run);
  if (grid) return grid;
  throw new InputError(`The traces of run ${run} do not cover an area.`);
}

/** The "traces" of a section along one line are the numbers of the lines that cross it. */
export function lineTraces(
  project: Project,
  { run, layer }: Of,
  along: 'inline' | 'crossline',
  at: number,
): SectionTraces {
  const { inlines, crosslines } = gridOf(project, run);
  return {
    traces: along === 'inline' ? crosslines : inlines,
    dt: project.traces.firstWindow(run).dt,
    read(line) {
      const [inline, crossline] = along === 'inline' ? [at, line] : [line, at];
      const trace = project.traces.traceAt(run, inline, crossline);
      return trace === undefined ? NO_TRACE : readLayer(project, run, trace, layer);
    },
  };
}

function readerAt({ traces }: Project, { run, layer }: Of, time: number): (at: Crossing) => number {
  if (layer === 'preview') throw new InputError('A run has no time slices until it is done.');
  if (layer !== 'residual') return traces.atTime(run, layer, time);
  const [data, fit] = [traces.atTime(run, 'data', time), traces.atTime(run, 'fit', time)];
  return (crossing) => data(crossing) - fit(crossing);
}

/** The grid's "traces" are crosslines, and its "times" inlines. It reads one sample of each trace in view. */
export async function readTimeSlice(
  project: Project,
  of: Of,
  time: number,
  grid: TileGrid,
): Promise<SectionTile> {
  gridOf(project, of.run);
  const { traces: crosslines, start, step, rows } = grid;
  const values = new Float32Array(countOf(crosslines) * rows).fill(NaN);
  const read = readerAt(project, of, time);
  const readInline = (row: number): void => {
    for (const crossing of project.traces.crossings(of.run, start + row * step, crosslines)) {
      const cell = ((crossing.crossline - crosslines.first) / crosslines.step) * rows + row;
      if (Number.isNaN(values[cell])) values[cell] = read(crossing);
    }
  };
  await takingTurns(rows, (row) => project.reading(() => readInline(row)));
  return { ...grid, values, positions: Array.from({ length: countOf(crosslines) }, () => ({})) };
}
