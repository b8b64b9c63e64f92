/** The number with the fewest significant digits that lies within `tolerance` of `value`. */
export function roundWithin(value: number, tolerance: number): number {
  if (Math.abs(value) <= tolerance) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.abs(rounded - value) <= tolerance) return rounded;
  }
  return value;
}

/** The interval that an inexact one stands for: a round time, or one over a round rate. */
export function roundInterval(dt: number, tolerance: number): number {
  const asTime = roundWithin(dt, tolerance);
  const rate = roundWithin(1 / dt, tolerance / dt ** 2);
  const digits = (value: number): number => value.toExponential().indexOf('e');
  // A rate must be clearly the rounder, or chance would often prefer it.
  return rate > 0 && digits(rate) + 1 < digits(asTime) ? 1 / rate : asTime;
}

/** The most that two float32 steps change a number, relative to its size. */
export const FLOAT32_TOLERANCE = 2 ** -22;
