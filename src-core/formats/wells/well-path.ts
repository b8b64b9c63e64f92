/** Where a hole goes. Measured depth runs along it, and sound's two-way time follows the vertical. */
import { interpolator } from '../../numerics/interpolation.ts';

/** Stations along the hole. It is straight between them, and goes on straight beyond the last. */
export interface WellPath {
  /** Measured depth in metres, rising from 0. */
  depth: Float64Array;
  /** True vertical depth, in metres below the same datum. */
  vertical: Float64Array;
  /** From the wellhead, in the units of the map. */
  east: Float64Array;
  north: Float64Array;
}

export interface Station {
  depth: number;
  /** In radians: from the vertical, and clockwise from north. */
  inclination: number;
  azimuth: number;
}

/** A hole that descends by under a tenth of its length, at 84°, logs one bed and no column of rock. */
const LEAST_DESCENT = 0.1;

/** Joins stations by circular arcs: the minimum curvature method. The first must be at depth 0. */
export function pathThrough(stations: Station[]): WellPath {
  const directions = stations.map(({ inclination, azimuth }) => [
    Math.cos(inclination),
    Math.sin(inclination) * Math.sin(azimuth),
    Math.sin(inclination) * Math.cos(azimuth),
  ]);
  const depth = Float64Array.from(stations, (station) => station.depth);
  const axes = [0, 1, 2].map(() => new Float64Array(depth.length));
  for (let row = 1; row < depth.length; row++) {
    const [from, to] = [directions[row - 1], directions[row]];
    const halfDogleg = Math.asin(Math.min(1, Math.hypot(...from.map((v, i) => to[i] - v)) / 2));
    const ratio = halfDogleg > 0 ? Math.tan(halfDogleg) / halfDogleg : 1;
    const half = ((depth[row] - depth[row - 1]) / 2) * ratio;
    axes.forEach((axis, i) => (axis[row] = axis[row - 1] + half * (from[i] + to[i])));
  }
  const [vertical, east, north] = axes;
  return { depth, vertical, east, north };
}

function extrapolator(xs: Float64Array, ys: Float64Array): (x: number) => number {
  const last = xs.length - 1;
  const within = interpolator(xs, ys);
  const slope = (row: number): number => (ys[row] - ys[row - 1]) / (xs[row] - xs[row - 1]);
  return (x) =>
    within(x) + slope(1) * Math.min(0, x - xs[0]) + slope(last) * Math.max(0, x - xs[last]);
}

/** The count of stations down to where the hole levels out, if it does. */
function descending({ depth, vertical }: WellPath): number {
  const level = depth.findIndex(
    (at, row) => vertical[row] - vertical[row - 1] < LEAST_DESCENT * (at - depth[row - 1]),
  );
  return level < 0 ? depth.length : level;
}

/** The measured depth at which the hole levels out; infinite if it never does. */
export function landingDepth(path: WellPath | undefined): number {
  return path && descending(path) < path.depth.length ? path.depth[descending(path) - 1] : Infinity;
}

/** True vertical depth from measured depth. With no path the well is vertical. */
export function verticalDepth(path: WellPath | undefined): (depth: number) => number {
  return path ? extrapolator(path.depth, path.vertical) : (depth) => depth;
}

/** The measured depth at which the hole first reaches a true vertical depth. */
export function measuredDepth(path: WellPath | undefined): (vertical: number) => number {
  if (!path) return (vertical) => vertical;
  const count = descending(path);
  return extrapolator(path.vertical.subarray(0, count), path.depth.subarray(0, count));
}

/** East and north of the wellhead, at a measured depth. */
export function offsetAt(path: WellPath | undefined, depth: number): [east: number, north: number] {
  if (!path) return [0, 0];
  return [extrapolator(path.depth, path.east)(depth), extrapolator(path.depth, path.north)(depth)];
}
