import type { Trace, TracePosition } from '../../../src-core/formats/trace-file.ts';
import { countOf } from '../../../src-core/settings/ranges.ts';
import { sampleTime } from '../../../src-core/units/time.ts';
import type { SectionExtent, SectionTile, TileGrid } from '../api.ts';
import { takingTurns } from './taking-turns.ts';
import type { SectionTraces } from './traces.ts';

/** Up to 128,000 magnitudes fix the clip to about a per cent, in some milliseconds. */
const TRACES_SURVEYED = 64;
const SAMPLES_SURVEYED = 2000;
/** The colours saturate here, so that a few peaks hide nothing. */
const CLIP_QUANTILE = 0.99;

/** The times and the amplitude of a section, judged from a spread that includes both its ends. */
export function readExtent({ traces, dt, read }: SectionTraces): SectionExtent {
  const count = countOf(traces);
  const surveyed = Math.min(count, TRACES_SURVEYED);
  const magnitudes: number[] = [];
  let [start, end] = [Infinity, -Infinity];
  for (let i = 0; i < surveyed; i++) {
    const index = Math.round((i * (count - 1)) / Math.max(1, surveyed - 1));
    const { samples, t0 } = read(traces.first + index * traces.step);
    if (samples.length === 0) continue;
    start = Math.min(start, t0);
    end = Math.max(end, sampleTime(t0, dt, samples.length - 1));
    const stride = Math.ceil(samples.length / SAMPLES_SURVEYED);
    for (let sample = 0; sample < samples.length; sample += stride) {
      const magnitude = Math.abs(samples[sample]);
      if (magnitude > 0 && magnitude < Infinity) magnitudes.push(magnitude);
    }
  }
  const sorted = Float64Array.from(magnitudes).sort();
  const [clip = 1, floor = 0] = [CLIP_QUANTILE, 1 - CLIP_QUANTILE].map((share) =>
    sorted.at(Math.floor(share * sorted.length)),
  );
  return { traces, start, end, dt, clip, floor };
}

export async function readTile({ dt, read }: SectionTraces, grid: TileGrid): Promise<SectionTile> {
  const { traces, rows } = grid;
  const columns = countOf(traces);
  const values = new Float32Array(columns * rows).fill(NaN);
  const positions: TracePosition[] = [];
  await takingTurns(columns, (column) => {
    const trace = read(traces.first + column * traces.step);
    fillColumn(values.subarray(column * rows, (column + 1) * rows), trace, dt, grid);
    positions.push(trace.position);
  });
  return { ...grid, values, positions };
}

/** Each row keeps its strongest sample, so that no spike vanishes when the view is zoomed out. */
function fillColumn(
  column: Float32Array,
  { samples, t0 }: Trace,
  dt: number,
  { start, step }: TileGrid,
): void {
  const from = Math.max(0, Math.floor((start - step - t0) / dt));
  const to = Math.min(samples.length, Math.ceil((start + column.length * step - t0) / dt));
  const [offset, rowsASample] = [(t0 - start) / step + 0.5, dt / step];
  for (let sample = from; sample < to; sample++) {
    const row = Math.floor(offset + sample * rowsASample);
    const value = samples[sample];
    if (row < 0 || row >= column.length || Number.isNaN(value)) continue;
    if (!(Math.abs(column[row]) >= Math.abs(value))) column[row] = value;
  }
}
