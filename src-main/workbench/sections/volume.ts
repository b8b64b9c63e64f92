/** Sections through a run whose traces cover an area. */
import { InputError } from '../../../src-core/errors.ts';
import { countOf, rangeAround } from '../../../src-core/settings/ranges.ts';
import type { Project } from '../../store/project.ts';
import type { RunLayer, VolumeGrid } from '../api.ts';
import { remembered } from './remembered.ts';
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

export function gridOf(project: Project, run: number): VolumeGrid {
  const grid = volumeGrid(project, run);
  if (grid) return grid;
  throw new InputError(`The traces of run ${run} do not cover an area.`);
}

/** The "traces" of a section along one line are the numbers of the lines that cross it. */
export function lineTraces(
  project: Project,
  { run, layer }: { run: number; layer: RunLayer },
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
