import { paddedSlice } from '../numerics/vectors.ts';
import { LAYERS, type LayerName, type TraceEstimate } from './registry.ts';

/** What a blind estimate is free in, but for its phase. */
export interface Placement {
  /** 1, or −1 to reverse the polarity. */
  sign: number;
  /** A delay, in samples. */
  shift: number;
  scale: number;
}

/** A layer once the reflectivity is so placed: `length` samples from `start`, with 0 beyond its ends. */
export function placeLayer(
  estimate: TraceEstimate,
  name: LayerName,
  { sign, shift, scale }: Placement,
  { start, length } = { start: 0, length: estimate[name].length },
): Float64Array {
  const { tie } = LAYERS[name];
  if (tie === 'none') return paddedSlice(estimate[name], start, length);
  const signed = sign * scale;
  const factor = {
    shift: 1,
    scale,
    polarity: signed,
    phase: signed,
    'interval-sd': scale,
    'interval-q05': signed,
    'interval-q95': signed,
  }[tie];
  let values = estimate[name];
  if (sign < 0 && tie === 'interval-q05') values = estimate.reflectivityQ95;
  if (sign < 0 && tie === 'interval-q95') values = estimate.reflectivityQ05;
  const from = start - shift;
  const placed = new Float64Array(length);
  const end = Math.min(length, values.length - from);
  // Adding 0 makes 0 of −0.
  for (let n = Math.max(0, -from); n < end; n++) placed[n] = factor * values[from + n] + 0;
  return placed;
}
