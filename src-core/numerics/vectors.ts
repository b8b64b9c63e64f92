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
  return peak && peak * Math.sqrt(squaredNorm(Float64Array.from(values, (value) => value / peak)));
}

/** The index of the value of largest magnitude. */
export function indexOfPeak(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) {
    if (Math.abs(values[i]) > Math.abs(values[best])) best = i;
  }
  return best;
}

export function scaleInPlace(values: Float64Array, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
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

/** The adjoint of `convolve` in x: out[i] = Σₖ h[k]·z[i + k]. */
export function correlate(z: Float64Array, h: Float64Array, out: Float64Array): Float64Array {
  const taps = h.length;
  let i = 0;
  // Four outputs at once share their loads and keep four sums in flight.
  for (; i + 4 <= out.length; i += 4) {
    let [sum0, sum1, sum2, sum3] = [0, 0, 0, 0];
    let z0 = z[i];
    let z1 = z[i + 1];
    let z2 = z[i + 2];
    for (let k = 0; k < taps; k++) {
      const tap = h[k];
      const z3 = z[i + k + 3];
      sum0 += tap * z0;
      sum1 += tap * z1;
      sum2 += tap * z2;
      sum3 += tap * z3;
      z0 = z1;
      z1 = z2;
      z2 = z3;
    }
    out[i] = sum0;
    out[i + 1] = sum1;
    out[i + 2] = sum2;
    out[i + 3] = sum3;
  }
  for (; i < out.length; i++) out[i] = laggedProduct(h, z, i);
  return out;
}
