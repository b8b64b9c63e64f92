/** A = LLᵀ for a positive semidefinite A, where L has as many columns as A has rank. */
export interface PivotedCholesky {
  /** The rows of L, in the order of A's rows, each `rank` long. */
  rows: Float64Array[];
  /** Row indices, the pivots first: in this order L is lower trapezoidal. */
  order: Int32Array;
  rank: number;
}

/** A row with less than this share of its diagonal left depends on the pivots, but for rounding. */
const RANK_TOLERANCE = 1e-10;

/** A vector that misses the range by less than this, relatively, is in it but for rounding. */
const RANGE_TOLERANCE = 1e-8;

/** Two running sums let the processor overlap the additions. */
function leadingDot(a: Float64Array, b: Float64Array, length: number): number {
  let even = 0;
  let odd = 0;
  let k = 0;
  for (; k + 1 < length; k += 2) {
    even += a[k] * b[k];
    odd += a[k + 1] * b[k + 1];
  }
  return even + odd + (k < length ? a[k] * b[k] : 0);
}

/**
 * Factors a symmetric size × size matrix. Each pivot is the row with the largest share of its
 * diagonal left, so the rank found does not depend on the scales of the rows.
 */
export function pivotedCholesky(matrix: Float64Array, size: number): PivotedCholesky {
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  const order = Int32Array.from(rows.keys());
  const diagonal = Float64Array.from(order, (row) => matrix[row * size + row]);
  const remaining = diagonal.slice();

  let rank = 0;
  for (; rank < size; rank++) {
    let best = -1;
    let bestShare = RANK_TOLERANCE;
    for (let place = rank; place < size; place++) {
      const row = order[place];
      if (remaining[row] > bestShare * diagonal[row]) {
        best = place;
        bestShare = remaining[row] / diagonal[row];
      }
    }
    if (best < 0) break;
    const pivot = order[best];
    order[best] = order[rank];
    order[rank] = pivot;

    const root = Math.sqrt(remaining[pivot]);
    rows[pivot][rank] = root;
    for (let place = rank + 1; place < size; place++) {
      const row = order[place];
      const entry = (matrix[pivot * size + row] - leadingDot(rows[row], rows[pivot], rank)) / root;
      rows[row][rank] = entry;
      remaining[row] -= entry * entry;
    }
  }
  return { rows: rows.map((row) => row.subarray(0, rank)), order, rank };
}

/** The y with Ly = b, so that ‖y‖² = bᵀA⁺b; null if b is not in the range of A. */
export function solveInRange(factor: PivotedCholesky, b: Float64Array): Float64Array | null {
  const { rows, order, rank } = factor;
  const y = new Float64Array(rank);
  for (let place = 0; place < rank; place++) {
    const row = rows[order[place]];
    y[place] = (b[order[place]] - leadingDot(row, y, place)) / row[place];
  }
  const squaredNorm = leadingDot(y, y, rank);
  for (const index of order.subarray(rank)) {
    const row = rows[index];
    const reach = Math.sqrt(leadingDot(row, row, rank) * squaredNorm);
    if (Math.abs(b[index] - leadingDot(row, y, rank)) > RANGE_TOLERANCE * reach) return null;
  }
  return y;
}
