import type { TraceEstimate } from '../../../src-core/layers/registry.ts';
import { evenSpread } from '../../../src-core/numerics/spread.ts';
import type { Project } from '../../store/project.ts';

/** About the pixels that a section has on the page: across, and twice those downwards. */
const MOST_COLUMNS = 800;
const MOST_ROWS = 1000;

type Layer = 'data' | keyof TraceEstimate;

/** A line on a grid of bounded size, time downwards. NaN is where a trace has no sample. */
export interface SectionRaster {
  /** The trace in each column. */
  traces: number[];
  rows: number;
  /** The times at the top and the bottom edge. */
  top: number;
  bottom: number;
  /** For each layer, row by row. A cell of several samples has the one of largest magnitude. */
  cells: Float32Array[];
}

export function sectionRaster(project: Project, run: number, layers: Layer[]): SectionRaster {
  const traces = evenSpread(project.traces.numbers(run), MOST_COLUMNS);
  const axes = traces.map((trace) => {
    const { t0, dt, samples } = project.traces.window(run, trace);
    return { t0, dt, end: t0 + samples.length * dt };
  });
  const { dt } = axes[0];
  const start = Math.min(...axes.map(({ t0 }) => t0));
  const samples = Math.round((Math.max(...axes.map(({ end }) => end)) - start) / dt);
  const stride = Math.ceil(samples / MOST_ROWS);
  const rows = Math.ceil(samples / stride);
  const cells = layers.map(() => new Float32Array(rows * traces.length).fill(NaN));
  traces.forEach((trace, column) => {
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
  return { traces, rows, top, bottom: top + rows * stride * dt, cells };
}
