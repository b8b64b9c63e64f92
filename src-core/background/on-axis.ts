export interface Axis {
  t0: number;
  dt: number;
  length: number;
}

/** Times that agree to this share of a sample are the same. */
const TOLERANCE = 1e-6;

/** Linear between samples, and level beyond the first and the last. */
export function valueAt(values: ArrayLike<number>, position: number): number {
  const place = Math.max(0, Math.min(values.length - 1, position));
  const nearest = Math.round(place);
  if (Math.abs(place - nearest) < TOLERANCE) return values[nearest];
  const below = Math.floor(place);
  return values[below] + (place - below) * (values[below + 1] - values[below]);
}

/** A series on another axis. A coarser sample is the mean over its length. */
export function onAxis(
  values: ArrayLike<number>,
  from: Omit<Axis, 'length'>,
  { t0, dt, length }: Axis,
): Float64Array {
  const parts = Math.ceil(dt / from.dt - TOLERANCE);
  return new Float64Array(length).map((_, n) => {
    let total = 0;
    for (let part = 0; part < parts; part++) {
      const time = t0 + (n + (part + 0.5) / parts - 0.5) * dt;
      total += valueAt(values, (time - from.t0) / from.dt);
    }
    return total / parts;
  });
}
