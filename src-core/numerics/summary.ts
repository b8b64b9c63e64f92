/** The arithmetic mean. Summing offsets from the first value makes it exact for a constant. */
export function mean(values: ArrayLike<number>): number {
  const origin = Number.isFinite(values[0]) ? values[0] : 0;
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] - origin;
  return origin + sum / values.length;
}

/** The sample variance, over n − 1; NaN for fewer than two values. */
export function variance(values: ArrayLike<number>): number {
  if (values.length < 2) return NaN;
  const centre = mean(values);
  let squares = 0;
  for (let i = 0; i < values.length; i++) squares += (values[i] - centre) ** 2;
  return squares / (values.length - 1);
}

/** The root of the sample variance. */
export function standardDeviation(values: ArrayLike<number>): number {
  return Math.sqrt(variance(values));
}

/** The quantile at p of ascending values, interpolated linearly (R's type 7). */
export function quantileOfSorted(sorted: ArrayLike<number>, p: number): number {
  const position = (sorted.length - 1) * p;
  const index = Math.floor(position);
  const below = sorted[index];
  const above = sorted[Math.ceil(position)];
  const weight = position - index;
  return below === above ? below : (1 - weight) * below + weight * above;
}

/** Pearson's correlation of two series of one length; NaN if either is constant. */
export function correlation(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const meanA = mean(a);
  const meanB = mean(b);
  let products = 0;
  let squaresA = 0;
  let squaresB = 0;
  for (let i = 0; i < a.length; i++) {
    const offsetA = a[i] - meanA;
    const offsetB = b[i] - meanB;
    products += offsetA * offsetB;
    squaresA += offsetA * offsetA;
    squaresB += offsetB * offsetB;
  }
  return products / (Math.sqrt(squaresA) * Math.sqrt(squaresB));
}
