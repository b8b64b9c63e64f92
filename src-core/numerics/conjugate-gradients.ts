import { laggedProduct } from './vectors.ts';

/**
 * Moves `x` some steps towards the solution of A·x = b, for a positive definite A. `diagonal` is a
 * rough stand-in for A, which speeds that.
 */
export function conjugateGradients(
  times: (vector: Float64Array) => Float64Array,
  diagonal: Float64Array,
  b: Float64Array,
  x: Float64Array,
  steps: number,
): void {
  const residual = times(x).map((value, i) => b[i] - value);
  const [direction, eased] = [new Float64Array(x.length), new Float64Array(x.length)];
  for (let step = 0, before = Infinity; step < steps; step++) {
    for (let i = 0; i < x.length; i++) eased[i] = residual[i] / diagonal[i];
    const size = laggedProduct(residual, eased, 0);
    if (!(size > 0)) return;
    for (let i = 0; i < x.length; i++) direction[i] = eased[i] + (size / before) * direction[i];
    const moved = times(direction);
    const length = size / laggedProduct(direction, moved, 0);
    for (let i = 0; i < x.length; i++) {
      x[i] += length * direction[i];
      residual[i] -= length * moved[i];
    }
    before = size;
  }
}
