import type { Random } from '../../numerics/random.ts';
import { squaredNorm } from '../../numerics/vectors.ts';
import type { SpikeLaw } from './spike-law.ts';

/**
 * The banded Cholesky factor R of A over a set of spikes (A_SS = RRᵀ), with u = R⁻¹y_S. Spikes are
 * appended in order of site, rising or falling, and the first rows of a factor are the factor of
 * its first spikes. Each costs the square of the number of spikes within a wavelet's length.
 */
export class SpikeFactor {
  count = 0;
  /** The site of each spike, in the order appended. */
  readonly site: Int32Array;
  /** R(k, j) is values[rowOffset[k] + j], for the columns j < k that overlap spike k. */
  values = new Float64Array(256);
  readonly rowOffset: Int32Array;
  /** 1 / R(k, k) */
  readonly inverseDiagonal: Float64Array;
  readonly u: Float64Array;

  private readonly firstColumn: Int32Array;
  private readonly solution: Float64Array;

  constructor(sites: number) {
    this.site = new Int32Array(sites);
    this.rowOffset = new Int32Array(sites);
    this.firstColumn = new Int32Array(sites);
    this.inverseDiagonal = new Float64Array(sites);
    this.u = new Float64Array(sites);
    this.solution = new Float64Array(sites);
  }

  /** Factors all the spikes of q, from left to right. */
  factor(law: SpikeLaw, q: Uint8Array): void {
    this.count = 0;
    for (let site = 0; site < q.length; site++) if (q[site]) this.append(law, site);
  }

  append(law: SpikeLaw, newSite: number): void {
    const { band, rowStart, reach } = law;
    const { site, rowOffset, inverseDiagonal, u } = this;
    const row = this.count++;
    let first = row === 0 ? 0 : this.firstColumn[row - 1];
    while (first < row && Math.abs(newSite - site[first]) > reach) first++;
    const offset = (row === 0 ? 0 : rowOffset[row - 1] + row - 1) - first;
    if (offset + row > this.values.length) this.grow(offset + row);
    const { values } = this;

    let pivot = band[rowStart[newSite]];
    let projection = law.projection[newSite];
    for (let column = first; column < row; column++) {
      const other = site[column];
      const otherOffset = rowOffset[column];
      let value =
        other < newSite
          ? band[rowStart[other] + newSite - other]
          : band[rowStart[newSite] + other - newSite];
      for (let k = first; k < column; k++) value -= values[offset + k] * values[otherOffset + k];
      value *= inverseDiagonal[column];
      values[offset + column] = value;
      pivot -= value * value;
      projection -= value * u[column];
    }
    site[row] = newSite;
    rowOffset[row] = offset;
    this.firstColumn[row] = first;
    inverseDiagonal[row] = 1 / Math.sqrt(pivot);
    u[row] = projection * inverseDiagonal[row];
  }

  /** Solves for u again, when y has changed and A has not. */
  project({ projection }: SpikeLaw): void {
    const { values, u } = this;
    for (let row = 0; row < this.count; row++) {
      const offset = this.rowOffset[row];
      let value = projection[this.site[row]];
      for (let k = this.firstColumn[row]; k < row; k++) value -= values[offset + k] * u[k];
      u[row] = value * this.inverseDiagonal[row];
    }
  }

  /** ‖u‖²: how much of the data's energy, over σε², these spikes explain. */
  explainedEnergy(): number {
    return squaredNorm(this.u.subarray(0, this.count));
  }

  /** ½‖u‖² − log det R: the part of log p(z | q, h) that changes with the wavelet. */
  logEvidence(): number {
    let total = 0.5 * this.explainedEnergy();
    for (let k = 0; k < this.count; k++) total += Math.log(this.inverseDiagonal[k]);
    return total;
  }

  /** Writes a draw of the amplitudes, R⁻ᵀ(u + ξ) with ξ standard normal. */
  drawAmplitudes(random: Random, x: Float64Array): void {
    for (let k = 0; k < this.count; k++) this.solution[k] = this.u[k] + random.normal();
    this.solveInto(x);
  }

  /** Writes the amplitudes' mean, R⁻ᵀu. */
  meanAmplitudes(x: Float64Array): void {
    this.solution.set(this.u);
    this.solveInto(x);
  }

  private solveInto(x: Float64Array): void {
    const { solution, values } = this;
    x.fill(0);
    for (let row = this.count - 1; row >= 0; row--) {
      const amplitude = solution[row] * this.inverseDiagonal[row];
      const offset = this.rowOffset[row];
      x[this.site[row]] = amplitude;
      for (let k = this.firstColumn[row]; k < row; k++) {
        solution[k] -= values[offset + k] * amplitude;
      }
    }
  }

  private grow(needed: number): void {
    const larger = new Float64Array(2 * needed);
    larger.set(this.values);
    this.values = larger;
  }
}
