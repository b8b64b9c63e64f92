import type { Checkshots } from '../formats/wells/checkshots.ts';
import { interpolator } from '../numerics/interpolation.ts';

/**
 * Two-way time as a function of vertical depth. It passes through every checkshot, of which one is enough.
 * Between two the sonic's integral is stretched to fit, and beyond them it is taken as it is.
 */
export function timeFromDepth(
  depth: Float64Array,
  slowness: Float64Array,
  shots: Pick<Checkshots, 'depth' | 'time'>,
): (depth: number) => number {
  const sonicTime = integrateSonic(depth, slowness);
  const atShots = shots.depth.map(sonicTime);
  const drift = interpolator(
    atShots,
    shots.time.map((time, shot) => time - atShots[shot]),
  );
  return (at) => sonicTime(at) + drift(sonicTime(at));
}

/** 2∫ slowness dz by the trapezoid rule, going on beyond the log at the speeds of its ends. */
function integrateSonic(depth: Float64Array, slowness: Float64Array): (depth: number) => number {
  const last = depth.length - 1;
  const times = new Float64Array(depth.length);
  for (let row = 1; row <= last; row++) {
    times[row] =
      times[row - 1] + (slowness[row - 1] + slowness[row]) * (depth[row] - depth[row - 1]);
  }
  const within = interpolator(depth, times);
  return (at) =>
    within(at) +
    2 * slowness[0] * Math.min(0, at - depth[0]) +
    2 * slowness[last] * Math.max(0, at - depth[last]);
}
