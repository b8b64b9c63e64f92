import type { SectionTile } from '../../src-main/workbench/api.ts';
import { short } from '../text/numbers.ts';
import type { Place } from './frame.ts';

/** What lies under the cursor. Zoomed out, that is the nearest trace that is loaded. */
export function readout(
  tile: SectionTile,
  { trace, time }: Place,
  unit: string,
  names: { x: string; y?: string } = { x: 'trace' },
): string {
  const { traces, start, step, rows, values, positions } = tile;
  const column = Math.round((trace - traces.first) / traces.step);
  const row = Math.round((time - start) / step);
  if (!positions[column] || row < 0 || row >= rows) return '';
  const { cdp, inline, crossline } = positions[column];
  const where =
    inline === undefined ? cdp !== undefined && `CDP ${cdp}` : `IL ${inline} XL ${crossline ?? ''}`;
  return [
    `${names.x.toLowerCase()} ${traces.first + column * traces.step}`,
    where,
    names.y ? `${names.y.toLowerCase()} ${time}` : `${short(time, 7)}${unit}`,
    short(values[column * rows + row], 4),
  ]
    .filter(Boolean)
    .join(' · ');
}
