import type { SectionTile, TileGrid } from '../../src-main/workbench/api.ts';
import { short } from '../text/numbers.ts';
import type { Place } from './frame.ts';

/** The grid of one sample. */
export function cellAt({ trace, time }: Place, dt: number): TileGrid {
  return { traces: { first: trace, last: trace, step: 1 }, start: time, step: dt, rows: 1 };
}

/**
 * The place under the cursor and its value, if the tile holds that very sample. A coarse tile does
 * not: it skips traces, and each of its rows has the strongest of several samples.
 */
export function readout(
  tile: SectionTile,
  { trace, time }: Place,
  dt: number,
  names: { x: string; y?: string; unit: string },
): string | undefined {
  const { traces, start, step, rows, values, positions } = tile;
  const column = (trace - traces.first) / traces.step;
  const row = Math.round((time - start) / step);
  if (step !== dt || !positions[column] || row < 0 || row >= rows) return undefined;
  const { cdp, inline, crossline } = positions[column];
  const where =
    inline === undefined ? cdp !== undefined && `CDP ${cdp}` : `IL ${inline} XL ${crossline ?? ''}`;
  return [
    `${names.x.toLowerCase()} ${trace}`,
    where,
    names.y ? `${names.y.toLowerCase()} ${time}` : `${short(time, 7)}${names.unit}`,
    short(values[column * rows + row], 4),
  ]
    .filter(Boolean)
    .join(' · ');
}
