import type { TraceEstimate } from '../../../src-core/layers/registry.ts';
import { evenSpread } from '../../../src-core/numerics/spread.ts';
import type { TraceWindow } from '../../../src-core/survey/selection.ts';
import type { Project } from '../../store/project.ts';

/** About the pixels that a section has on the page: across, and twice those downwards. */
const MOST_COLUMNS = 800;
const MOST_ROWS = 1000;
/** Traces that fill less of their grid of lines than this are shown in their own order. */
const LEAST_COVER = 0.5;

type Layer = 'data' | keyof TraceEstimate;

/** A line on a grid of bounded size, time downwards. NaN is where a trace has no sample. */
export interface SectionRaster {
  /** What the columns count, and the number of each. */
  axis: string;
  numbers: number[];
  rows: number;
  /** The times at the top and the bottom edge. */
  top: number;
  bottom: number;
  /** For each layer, row by row. A cell of several samples has the one of largest magnitude. */
  cells: Float32Array[];
}

/** A volume is shown by the inline through one trace, and anything else trace by trace. */
function columnsOf(
  { traces }: Project,
  run: number,
  { position: { inline } }: TraceWindow,
): { axis: string; columns: [number: number, trace: number | undefined][] } {
  const all = traces.numbers(run);
  const [inlines, crosslines] = [traces.lines(run, 'inline'), traces.lines(run, 'crossline')];
  const cover = all.length / (inlines.length * crosslines.length);
  if (
    inline === undefined ||
    Math.min(inlines.length, crosslines.length) < 2 ||
    cover < LEAST_COVER ||
    cover > 1
  )
    return { axis: 'Trace', columns: evenSpread(all, MOST_COLUMNS).map((trace) => [trace, trace]) };
  return {
    axis: `Crossline, on inline ${inline}`,
    columns: evenSpread(crosslines, MOST_COLUMNS).map((line) => [
      line,
      traces.traceAt(run, inline, line),
    ]),
  };
}

export function sectionRaster(
  project: Project,
  run: number,
  layers: Layer[],
  through: TraceWindow,
): SectionRaster {
  const { axis, columns } = columnsOf(project, run, through);
  const traces = columns.map(([, trace]) => trace);
  const axes = traces.map((trace) => {
    const { t0, dt, samples } = trace === undefined ? through : project.traces.window(run, trace);
    return { t0, dt, end: t0 + samples.length * dt };
  });
  const { dt } = axes[0];
  const start = Math.min(...axes.map(({ t0 }) => t0));
  const samples = Math.round((Math.max(...axes.map(({ end }) => end)) - start) / dt);
  const stride = Math.ceil(samples / MOST_ROWS);
  const rows = Math.ceil(samples / stride);
  const cells = layers.map(() => new Float32Array(rows * traces.length).fill(NaN));
  traces.forEach((trace, column) => {
    if (trace === undefined) return;
    const window = project.traces.window(run, trace);
    const series = { data: window.samples, ...project.traces.result(run, trace).estimate };
    const offset = Math.round((window.t0 - start) / dt);
    layers.forEach((layer, index) =>
      series[layer].forEach((value, n) => {
        const cell = Math.floor((offset + n) / stride) * traces.length + column;
        if (!(Math.abs(cells[index][cell]) >= Math.abs(value))) cells[index][cell] = value;
      }),
    );
  });
  const top = start - dt / 2;
  const numbers = columns.map(([number]) => number);
  return { axis, numbers, rows, top, bottom: top + rows * stride * dt, cells };
}
