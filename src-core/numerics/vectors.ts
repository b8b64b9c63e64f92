export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function squaredNorm(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] * values[i];
  return total;
}

/** The Euclidean norm, safe from overflow and underflow whatever the values' units. */
export function norm(values: ArrayLike<number>): number {
  const peak = Math.abs(values[indexOfPeak(values)] ?? 0);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += (values[i] / peak) * (values[i] / peak);
  return peak && peak * Math.sqrt(total);
}

/** The index of the value of largest magnitude. */
export function indexOfPeak(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1, peak = Math.abs(values[0]); i < values.length; i++) {
    if (Math.abs(values[i]) > peak) peak = Math.abs(values[(best = i)]);
  }
  return best;
}

export function scaleInPlace(values: Float64Array, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
}

/** factor·values + offset. Adding an offset of 0 turns −0 into 0. */
export function scaled(values: ArrayLike<number>, factor: number, offset = 0): Float64Array {
  const result = new Float64Array(values);
  for (let i = 0; i < result.length; i++) result[i] = result[i] * factor + offset;
  return result;
}

export function difference(a: Float64Array, b: Float64Array): Float64Array {
  const result = a.slice();
  for (let i = 0; i < result.length; i++) result[i] -= b[i];
  return result;
}

export function quotient(a: Float64Array, b: Float64Array): Float64Array {
  const result = a.slice();
  for (let i = 0; i < result.length; i++) result[i] /= b[i];
  return result;
}

/** With 0 for NaN, and `margin` zeros at either end. */
export function zeroFilled(values: Float64Array, margin = 0): Float64Array {
  const filled = new Float64Array(values.length + 2 * margin);
  for (let i = 0; i < values.length; i++)
    if (!Number.isNaN(values[i])) filled[margin + i] = values[i];
  return filled;
}

/** Σ a[i]·b[i + lag], over the indices that both have. */
export function laggedProduct(a: ArrayLike<number>, b: ArrayLike<number>, lag: number): number {
  const end = Math.min(a.length, b.length - lag);
  let total = 0;
  for (let i = Math.max(0, -lag); i < end; i++) total += a[i] * b[i + lag];
  return total;
}

/** values[start], …, values[start + length − 1], with zeros beyond either end. */
export function paddedSlice(
  values: ArrayLike<number>,
  start: number,
  length: number,
): Float64Array {
  const slice = new Float64Array(length);
  const end = Math.min(length, values.length - start);
  for (let i = Math.max(0, -start); i < end; i++) slice[i] = values[start + i];
  return slice;
}

/** The full convolution x ∗ h. Its cost follows the number of non-zeros in x. */
export function convolve(
  x: Float64Array,
  h: Float64Array,
  out: Float64Array = new Float64Array(x.length + h.length - 1),
): Float64Array {
  out.fill(0);
  for (let i = 0; i < x.length; i++) {
    const amplitude = x[i];
    if (amplitude === 0) continue;
    for (let k = 0; k < h.length; k++) out[i + k] += amplitude * h[k];
  }
  return out;
}
