/** One time of a volume. The grid's "traces" are crosslines, and its "times" inlines. */
import { InputError } from '../../../src-core/errors.ts';
import type { LayerName } from '../../../src-core/layers/registry.ts';
import { difference } from '../../../src-core/numerics/vectors.ts';
import { countOf } from '../../../src-core/settings/ranges.ts';
import type { Project } from '../../store/project.ts';
import type { Crossing } from '../../store/traces.ts';
import type { RunLayer, SectionTile, TileGrid } from '../api.ts';
import { remembered } from './remembered.ts';
import { takingTurns } from './taking-turns.ts';
import { gridOf } from './volume.ts';

interface Slice {
  run: number;
  time: number;
  grid: TileGrid;
}

const latestView = remembered((): { key?: string; inlines: Crossing[][] } => ({ inlines: [] }));

/** The traces of each row. They are the same for each layer, and as the time moves. */
function crossingsIn(project: Project, { run, grid }: Slice): (row: number) => Crossing[] {
  const [view, key] = [latestView(project), JSON.stringify([run, grid])];
  if (view.key !== key) Object.assign(view, { key, inlines: [] });
  const { inlines } = view;
  return (row) =>
    (inlines[row] ??= project.traces.crossings(run, grid.start + row * grid.step, grid.traces));
}

/** It reads one sample of each trace in view. */
async function readSamples(
  project: Project,
  layer: LayerName | 'data',
  slice: Slice,
): Promise<Float64Array> {
  const { traces: crosslines, rows } = slice.grid;
  const values = new Float64Array(countOf(crosslines) * rows).fill(NaN);
  const read = project.traces.atTime(slice.run, layer, slice.time);
  const crossingsOf = crossingsIn(project, slice);
  const readInline = (row: number): void => {
    for (const crossing of crossingsOf(row)) {
      const cell = ((crossing.crossline - crosslines.first) / crosslines.step) * rows + row;
      if (Number.isNaN(values[cell])) values[cell] = read(crossing);
    }
  };
  await takingTurns(rows, (row) => project.reading(() => readInline(row)));
  return values;
}

const dataBeingRead = remembered(() => new Map<string, Promise<Float64Array>>());

/** The input and the residual are shown side by side, and so ask for the same data at once. */
function readData(project: Project, slice: Slice): Promise<Float64Array> {
  const [reading, key] = [dataBeingRead(project), JSON.stringify(slice)];
  const data =
    reading.get(key) ?? readSamples(project, 'data', slice).finally(() => reading.delete(key));
  reading.set(key, data);
  return data;
}

async function readSliceOf(project: Project, layer: RunLayer, slice: Slice): Promise<Float64Array> {
  if (layer === 'preview') throw new InputError('A run has no time slices until it is done.');
  if (layer === 'data') return readData(project, slice);
  if (layer !== 'residual') return readSamples(project, layer, slice);
  const both = [readData(project, slice), readSamples(project, 'fit', slice)] as const;
  return difference(...(await Promise.all(both)));
}

export async function readTimeSlice(
  project: Project,
  { run, layer }: { run: number; layer: RunLayer },
  time: number,
  grid: TileGrid,
): Promise<SectionTile> {
  gridOf(project, run);
  const values = new Float32Array(await readSliceOf(project, layer, { run, time, grid }));
  return { ...grid, values, positions: Array.from({ length: countOf(grid.traces) }, () => ({})) };
}
