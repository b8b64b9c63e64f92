/** Dense Cholesky algebra on the lower triangle of a row-major `size` × `size` matrix. */

/** Overwrites the lower triangle of A with R, where A = RRᵀ. */
export function factorInPlace(matrix: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    const row = i * size;
    for (let j = 0; j <= i; j++) {
      const other = j * size;
      let value = matrix[row + j];
      for (let k = 0; k < j; k++) value -= matrix[row + k] * matrix[other + k];
      matrix[row + j] = j < i ? value / matrix[other + j] : Math.sqrt(value);
    }
  }
}

/** Overwrites v with R⁻¹v. */
export function solveLower(factor: Float64Array, size: number, vector: Float64Array): void {
  for (let i = 0; i < size; i++) {
    let value = vector[i];
    for (let k = 0; k < i; k++) value -= factor[i * size + k] * vector[k];
    vector[i] = value / factor[i * size + i];
  }
}

/** Overwrites v with R⁻ᵀv. */
export function solveTransposed(factor: Float64Array, size: number, vector: Float64Array): void {
  for (let i = size - 1; i >= 0; i--) {
    const value = (vector[i] /= factor[i * size + i]);
    for (let k = 0; k < i; k++) vector[k] -= factor[i * size + k] * value;
  }
}

/** log det R, which is half of log det A. */
export function logDeterminant(factor: Float64Array, size: number): number {
  let total = 0;
  for (let i = 0; i < size; i++) total += Math.log(factor[i * size + i]);
  return total;
}
