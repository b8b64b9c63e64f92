import type { SpikeFactor } from '../algebra/spike-factor.ts';
import type { SpikeLaw } from '../algebra/spike-law.ts';

/**
 * The law of q over a few adjacent sites, with every amplitude of the trace integrated out. It is
 * a symmetric matrix T and a vector φ such that flipping any set F of the sites changes log p(q) by
 *
 *   ½ φ_Fᵀ T_FF⁻¹ φ_F − ½ log|det T_FF| + Σ_added logOdds − Σ_removed logOdds.
 *
 * Indices are counted from the window's first site.
 */
export class SiteWindow {
  width = 0;
  readonly logOdds: Float64Array;
  readonly q: Uint8Array;
  /** φ */
  readonly residual: Float64Array;

  private readonly capacity: number;
  /** The lower triangle of T, row-major. A negative diagonal entry marks a spike. */
  private readonly matrix: Float64Array;
  private readonly column: Float64Array;
  /** Rows of R⁻¹A(spikes, window) for the spikes on one side, and where each is non-zero. */
  private readonly margin: Float64Array;
  private readonly marginFrom: Int32Array;
  private readonly marginTo: Int32Array;

  constructor(capacity: number, reach: number) {
    this.capacity = capacity;
    this.logOdds = new Float64Array(capacity);
    this.q = new Uint8Array(capacity);
    this.residual = new Float64Array(capacity);
    this.matrix = new Float64Array(capacity * capacity);
    this.column = new Float64Array(capacity);
    this.margin = new Float64Array(reach * capacity);
    this.marginFrom = new Int32Array(reach);
    this.marginTo = new Int32Array(reach);
  }

  /** Starts from T = A and φ = y over empty sites, as if the trace had no spike. */
  open(law: SpikeLaw, start: number, width: number): void {
    const { band, rowStart, reach, projection } = law;
    const { matrix, capacity } = this;
    this.width = width;
    for (let j = 0; j < width; j++) {
      const row = rowStart[start + j] - j;
      const end = Math.min(width, j + reach + 1);
      for (let i = j; i < end; i++) matrix[i * capacity + j] = band[row + i];
      for (let i = end; i < width; i++) matrix[i * capacity + j] = 0;
      this.residual[j] = projection[start + j];
      this.logOdds[j] = law.logOdds[start + j];
      this.q[j] = 0;
    }
  }

  /**
   * Integrates out the spikes on one side, whose factor ends with the nearest: with
   * K = R⁻¹A(spikes, window), T −= KᵀK and φ −= Kᵀu. R is triangular, so only the spikes that
   * overlap the window have a row in K.
   */
  eliminate(law: SpikeLaw, start: number, side: SpikeFactor): void {
    const { band, rowStart, reach } = law;
    const { margin, marginFrom, marginTo, capacity, width, column } = this;
    const { site, values, count } = side;
    let first = count;
    while (first > 0 && site[first - 1] >= start - reach && site[first - 1] < start + width + reach)
      first--;

    for (let spike = first; spike < count; spike++) {
      const place = site[spike] - start;
      const from = Math.max(0, place - reach);
      const to = Math.min(width, place + reach + 1);
      if (place < 0) {
        const row = rowStart[site[spike]] - place;
        for (let j = from; j < to; j++) column[j] = band[row + j];
      } else {
        for (let j = from; j < to; j++) column[j] = band[rowStart[start + j] + place - j];
      }
      const factorRow = side.rowOffset[spike] + first;
      const index = spike - first;
      for (let earlier = 0; earlier < index; earlier++) {
        const weight = values[factorRow + earlier];
        const row = earlier * capacity;
        const end = marginTo[earlier];
        for (let j = marginFrom[earlier]; j < end; j++) column[j] -= weight * margin[row + j];
      }
      const inverse = side.inverseDiagonal[spike];
      for (let j = from; j < to; j++) margin[index * capacity + j] = column[j] *= inverse;
      marginFrom[index] = from;
      marginTo[index] = to;
      this.subtractOuterProduct(from, to, 1, side.u[spike]);
    }
  }

  /** T(i, j) */
  entry(i: number, j: number): number {
    return i >= j ? this.matrix[i * this.capacity + j] : this.matrix[j * this.capacity + i];
  }

  /** The odds against flipping one site. They overflow to infinity or 0, never to NaN. */
  oddsAgainstFlip(site: number): number {
    const pivot = this.matrix[site * this.capacity + site];
    const residual = this.residual[site];
    const priorGain = this.q[site] ? -this.logOdds[site] : this.logOdds[site];
    return Math.sqrt(Math.abs(pivot)) * Math.exp((-0.5 * residual * residual) / pivot - priorGain);
  }

  /** Adds or removes a spike by the sweep operator of regression, which is its own inverse. */
  flip(site: number): void {
    const { matrix, column, capacity, width, residual } = this;
    const row = site * capacity;
    const pivot = matrix[row + site];
    const pivotResidual = residual[site];
    for (let j = 0; j < site; j++) column[j] = matrix[row + j];
    for (let i = site; i < width; i++) column[i] = matrix[i * capacity + site];
    this.subtractOuterProduct(0, width, 1 / pivot, pivotResidual);
    const inverse = 1 / Math.abs(pivot);
    for (let j = 0; j < site; j++) matrix[row + j] = column[j] * inverse;
    for (let i = site + 1; i < width; i++) matrix[i * capacity + site] = column[i] * inverse;
    matrix[row + site] = -1 / pivot;
    residual[site] = pivotResidual * inverse;
    this.q[site] ^= 1;
  }

  /** With c in `column`, over the sites [from, to): T −= scale·ccᵀ and φ −= scale·c·value. */
  private subtractOuterProduct(from: number, to: number, scale: number, value: number): void {
    const { matrix, column, capacity, residual } = this;
    let i = from;
    // Two rows at a time halve the loads of c and the loop's overhead.
    for (; i + 1 < to; i += 2) {
      const upperWeight = column[i] * scale;
      const lowerWeight = column[i + 1] * scale;
      const upper = i * capacity;
      const lower = upper + capacity;
      for (let j = from; j <= i; j++) {
        const c = column[j];
        matrix[upper + j] -= upperWeight * c;
        matrix[lower + j] -= lowerWeight * c;
      }
      matrix[lower + i + 1] -= lowerWeight * column[i + 1];
      residual[i] -= upperWeight * value;
      residual[i + 1] -= lowerWeight * value;
    }
    if (i < to) {
      const weight = column[i] * scale;
      for (let j = from; j <= i; j++) matrix[i * capacity + j] -= weight * column[j];
      residual[i] -= weight * value;
    }
  }
}
