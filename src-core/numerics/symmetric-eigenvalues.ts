/** Turns rows and columns p and q of the matrix by the smaller angle that zeroes its entry (p, q). */
function annihilate(matrix: Float64Array, size: number, p: number, q: number): void {
  const coupling = matrix[p * size + q];
  const cotangent = (matrix[q * size + q] - matrix[p * size + p]) / (2 * coupling);
  const tan = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.hypot(cotangent, 1));
  const cos = 1 / Math.hypot(tan, 1);
  const sin = tan * cos;
  for (let k = 0; k < size; k++) {
    if (k === p || k === q) continue;
    const withP = matrix[p * size + k];
    const withQ = matrix[q * size + k];
    matrix[p * size + k] = matrix[k * size + p] = cos * withP - sin * withQ;
    matrix[q * size + k] = matrix[k * size + q] = sin * withP + cos * withQ;
  }
  matrix[p * size + p] -= tan * coupling;
  matrix[q * size + q] += tan * coupling;
  matrix[p * size + q] = matrix[q * size + p] = 0;
}

/** The eigenvalues of a small symmetric size × size matrix, ascending, by cyclic Jacobi rotations. */
export function symmetricEigenvalues(matrix: Float64Array, size: number): Float64Array {
  const work = matrix.slice();
  const largest = work.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  for (let settled = false; !settled;) {
    settled = true;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        if (Math.abs(work[p * size + q]) > Number.EPSILON * largest) {
          annihilate(work, size, p, q);
          settled = false;
        }
      }
    }
  }
  return Float64Array.from({ length: size }, (_, k) => work[k * size + k]).sort();
}
