/** Panning and zooming along one axis, never beyond its limits. */
import type { Range } from './plot.ts';

export function panned([from, to]: Range, by: number, [low, high]: Range): Range {
  const span = Math.min(to - from, high - low);
  const start = Math.max(low, Math.min(high - span, from + by));
  return [start, start + span];
}

/** A factor below 1 zooms in. `about` is the share of the way along that stays in place. */
export function zoomed(
  range: Range,
  factor: number,
  about: number,
  limits: Range,
  least = 0,
): Range {
  const span = range[1] - range[0];
  const next = Math.max(least, span * factor);
  const from = range[0] + about * (span - next);
  return panned([from, from + next], 0, limits);
}

const KEY_STEP = 0.2;
const KEY_ZOOM: Partial<Record<string, number>> = { '+': 0.7, '=': 0.7, '-': 1 / 0.7 };

/** Where a key takes a range, or undefined if it is not one of the keys. */
export function keyed(
  key: string,
  [back, forward]: [string, string],
  range: Range,
  limits: Range,
  least = 0,
): Range | undefined {
  const factor = KEY_ZOOM[key];
  if (factor) return zoomed(range, factor, 0.5, limits, least);
  if (key === '0') return limits;
  if (key !== back && key !== forward) return undefined;
  return panned(range, (key === back ? -KEY_STEP : KEY_STEP) * (range[1] - range[0]), limits);
}
