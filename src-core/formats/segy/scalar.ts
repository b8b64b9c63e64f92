/** The standard allows 1, 10, … 10000: a multiplier if positive, a divisor if negative. */
export function isStandardScalar(scalar: number): boolean {
  return [0, 1, 10, 100, 1000, 10000].includes(Math.abs(scalar));
}

/** Any other scalar is ignored, being far more often rubbish than meant. */
export function applyScalar(value: number, scalar: number): number {
  if (scalar === 0 || !isStandardScalar(scalar)) return value;
  return scalar > 0 ? value * scalar : value / -scalar;
}

/** The whole number to store for `value` under `scalar`. */
export function removeScalar(value: number, scalar: number): number {
  return Math.round(applyScalar(value, -scalar));
}
