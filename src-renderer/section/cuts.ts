import type { Cut, SectionExtent, VolumeGrid } from '../../src-main/workbench/api.ts';
import type { Place } from './frame.ts';

/** What a section's axes count, where that is not traces and time. */
export function axisNames(cut?: Cut): { x: string; y?: string } {
  if (!cut) return { x: 'Trace' };
  if (cut.along === 'time') return { x: 'Crossline', y: 'Inline' };
  return { x: cut.along === 'inline' ? 'Crossline' : 'Inline' };
}

export function cutText({ along, at }: Cut): string {
  return along === 'time' ? `time slice at ${at} s` : `${along} ${at}`;
}

/** Every cut keeps the whole volume's clip, so that colours mean the same from one to the next. */
export function cutExtent(
  whole: SectionExtent,
  { inlines, crosslines }: VolumeGrid,
  along: Cut['along'],
): SectionExtent {
  if (along !== 'time') return { ...whole, traces: along === 'inline' ? crosslines : inlines };
  return {
    ...whole,
    traces: crosslines,
    start: inlines.first,
    end: inlines.last,
    dt: inlines.step,
  };
}

/** Where a cut can stand. */
export function cutRange(
  { start, end, dt }: SectionExtent,
  grid: VolumeGrid,
  along: Cut['along'],
): { first: number; last: number; step: number } {
  return along === 'time' ? { first: start, last: end, step: dt } : grid[`${along}s`];
}

export function crossingAt(
  { along, at }: Cut,
  { trace, time }: Place,
): { inline: number; crossline: number } {
  if (along === 'crossline') return { inline: trace, crossline: at };
  return { inline: along === 'inline' ? at : time, crossline: trace };
}
