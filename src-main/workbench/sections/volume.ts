/** Sections through a run whose traces cover an area. */
import { InputError } from '../../../src-core/errors.ts';
import { countOf, rangeAround } from '../../../src-core/settings/ranges.ts';
import type { Project } from '../../store/project.ts';
import type { Cut, RunLayer, VolumeGrid } from '../api.ts';
import { remembered } from './remembered.ts';
import { NO_TRACE, readLayer, type SectionTraces } from './traces.ts';

/** A crooked 2D line has inlines and crosslines too, but fills almost none of their grid. */
const LEAST_COVER = 0.05;

export const volumeGrid = remembered(readGrid);

function readGrid({ runs, traces }: Project, run: number): VolumeGrid | null {
  const count = runs.result(run).summary.traces;
  const lines = (['inline', 'crossline'] as const).map((axis) => traces.lines(run, axis));
  if (lines.some((some) => some.length < 2 || !some.every(Number.isSafeInteger))) return null;
  const [inlines, crosslines] = lines.map(rangeAround);
  return count < LEAST_COVER * countOf(inlines) * countOf(crosslines)
    ? null
    : { inlines, crosslines };
}

/** A section's "traces" are then line numbers; in a time slice its "times" are inlines too. */
export function cutTraces(
  project: Project,
  run: number,
  layer: RunLayer,
  { along, at }: Cut,
): SectionTraces {
  const grid = volumeGrid(project, run);
  if (!grid) throw new InputError(`The traces of run ${run} do not cover an area.`);
  const { inlines, crosslines } = grid;
  const readAt = (inline: number, crossline: number): ReturnType<typeof readLayer> | undefined => {
    const trace = project.traces.traceAt(run, inline, crossline);
    return trace === undefined ? undefined : readLayer(project, run, trace, layer);
  };
  if (along !== 'time') {
    return {
      traces: along === 'inline' ? crosslines : inlines,
      dt: project.traces.firstWindow(run).dt,
      read: (line) => (along === 'inline' ? readAt(at, line) : readAt(line, at)) ?? NO_TRACE,
    };
  }
  return {
    traces: crosslines,
    dt: inlines.step,
    read(crossline, shown) {
      const samples = new Float64Array(countOf(inlines)).fill(NaN);
      for (let row = 0; shown && row < shown.rows; row++) {
        const inline = shown.start + row * shown.step;
        const window = readAt(inline, crossline);
        const value = window?.samples[Math.round((at - window.t0) / window.dt)];
        if (value !== undefined) samples[(inline - inlines.first) / inlines.step] = value;
      }
      return { samples, t0: inlines.first, position: {} };
    },
  };
}
