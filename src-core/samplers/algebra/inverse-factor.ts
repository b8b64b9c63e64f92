import type { Random } from '../../numerics/random.ts';
import type { SpikeLaw } from './spike-law.ts';

/**
 * The paper's F: the dense upper triangle with FᵀF = C⁻¹, where C is A over the spikes in the
 * order in which they were added. Adding or removing a spike costs O(L²), by rank-1 updates.
 */
export class InverseFactor {
  /** The site of each spike, in F's order. */
  readonly sites: number[] = [];
  private readonly law: SpikeLaw;
  /** rows[i][j] is F(i, j). Each row has room for every column. */
  private readonly rows: Float64Array[] = [];
  /** F·y over the spikes. */
  private readonly solved: Float64Array;
  /** F·A(spikes, site), for the site last examined. */
  private readonly overlap: Float64Array;
  private readonly change: Float64Array;

  constructor(law: SpikeLaw) {
    this.law = law;
    this.solved = new Float64Array(law.sites);
    this.overlap = new Float64Array(law.sites);
    this.change = new Float64Array(law.sites);
  }

  entry(row: number, column: number): number {
    return this.rows[row][column];
  }

  /** Factors afresh, as each sweep must, since the wavelet and the noise have changed. */
  factor(q: Uint8Array): void {
    const { sites, law } = this;
    sites.length = 0;
    q.forEach((spike, site) => spike && sites.push(site));
    const count = sites.length;
    // C = UUᵀ with U upper triangular, found from the last column back; then F = U⁻¹.
    const rows = sites.map((_, index) => this.emptyRow(index));
    for (let j = count - 1; j >= 0; j--) {
      for (let i = j; i >= 0; i--) {
        const value = law.entry(sites[i], sites[j]) - dot(rows[i], rows[j], j + 1, count);
        rows[i][j] = i === j ? Math.sqrt(value) : value / rows[j][j];
      }
    }
    for (let i = count - 1; i >= 0; i--) {
      const row = rows[i];
      const inverse = this.change.fill(0, i, count);
      inverse[i] = 1;
      for (let k = i + 1; k < count; k++) addScaled(inverse, rows[k], -row[k], k, count);
      const diagonal = row[i];
      for (let j = i; j < count; j++) row[j] = inverse[j] / diagonal;
    }
    this.solve();
  }

  /** The paper's τ and φ for adding a spike at an empty site. */
  examineEmpty(site: number): { tau: number; phi: number } {
    const { sites, rows, law, overlap, change } = this;
    const count = sites.length;
    for (let k = 0; k < count; k++) change[k] = law.entry(sites[k], site);
    for (let i = 0; i < count; i++) overlap[i] = dot(rows[i], change, i, count);
    return {
      tau: law.entry(site, site) - dot(overlap, overlap, 0, count),
      phi: law.projection[site] - dot(overlap, this.solved, 0, count),
    };
  }

  /** The same for removing spike k. τ = −‖F(:, k)‖², since the printed form cancels at high SNR. */
  examineSpike(k: number): { tau: number; phi: number } {
    let tau = 0;
    let phi = 0;
    for (let i = 0; i <= k; i++) {
      tau -= this.rows[i][k] ** 2;
      phi += this.rows[i][k] * this.solved[i];
    }
    return { tau, phi };
  }

  /** C⁻¹ gains a row and a column, and τ·[b; 1/τ][b; 1/τ]ᵀ with b = −FᵀF·A(spikes, site)/τ. */
  add(site: number): void {
    const { tau } = this.examineEmpty(site);
    const { rows, change, overlap } = this;
    const count = this.sites.length;
    const scale = 1 / Math.sqrt(tau);
    change.fill(0, 0, count);
    for (let i = 0; i < count; i++) {
      addScaled(change, rows[i], -scale * overlap[i], i, count);
      rows[i][count] = 0;
    }
    change[count] = scale;
    this.emptyRow(count);
    this.sites.push(site);
    this.rankOneUpdate(change, 0);
    this.solve();
  }

  /** The appendix's removal of the spike at place k: an update, then a downdate. */
  remove(k: number): void {
    const { rows, change, overlap, sites } = this;
    const count = sites.length;
    // Column k of C⁻¹, over the root of its diagonal entry.
    change.fill(0, 0, count);
    for (let i = 0; i <= k; i++) addScaled(change, rows[i], rows[i][k], i, count);
    const scale = 1 / Math.sqrt(change[k]);
    for (let j = 0; j < count; j++) change[j] *= scale;

    // Folding row k into the rows below lets row and column k be struck out.
    overlap.set(rows[k].subarray(0, count));
    this.rankOneUpdate(overlap, k + 1);
    rows.push(...rows.splice(k, 1));
    sites.splice(k, 1);
    change.copyWithin(k, k + 1, count);
    for (let i = 0; i < count - 1; i++) rows[i].copyWithin(k, k + 1, count);
    this.rankOneDowndate(change);
    this.solve();
  }

  /** Writes x = Fᵀ(F·y + ξ). */
  drawAmplitudes(random: Random, x: Float64Array): void {
    const { sites, rows, change } = this;
    change.fill(0, 0, sites.length);
    for (let i = 0; i < sites.length; i++) {
      addScaled(change, rows[i], this.solved[i] + random.normal(), i, sites.length);
    }
    x.fill(0);
    sites.forEach((site, k) => (x[site] = change[k]));
  }

  /** FᵀF += vvᵀ over the rows and columns from `first` on, by Givens rotations. */
  private rankOneUpdate(vector: Float64Array, first: number): void {
    const count = this.sites.length;
    for (let i = first; i < count; i++) {
      const row = this.rows[i];
      const radius = Math.sqrt(row[i] ** 2 + vector[i] ** 2);
      const cosine = row[i] / radius;
      const sine = vector[i] / radius;
      for (let j = i; j < count; j++) {
        const value = row[j];
        row[j] = cosine * value + sine * vector[j];
        vector[j] = cosine * vector[j] - sine * value;
      }
    }
  }

  /** FᵀF −= vvᵀ, by hyperbolic rotations in their stable, mixed form. */
  private rankOneDowndate(vector: Float64Array): void {
    const count = this.sites.length;
    for (let i = 0; i < count; i++) {
      const row = this.rows[i];
      const sine = vector[i] / row[i];
      const cosine = Math.sqrt((1 - sine) * (1 + sine));
      const secant = 1 / cosine;
      for (let j = i; j < count; j++) {
        row[j] = (row[j] - sine * vector[j]) * secant;
        vector[j] = cosine * vector[j] - sine * row[j];
      }
    }
  }

  private solve(): void {
    const { sites, rows, change } = this;
    sites.forEach((site, k) => (change[k] = this.law.projection[site]));
    for (let i = 0; i < sites.length; i++) this.solved[i] = dot(rows[i], change, i, sites.length);
  }

  private emptyRow(index: number): Float64Array {
    this.rows[index] ??= new Float64Array(this.law.sites);
    return this.rows[index].fill(0, 0, this.sites.length + 1);
  }
}

function dot(a: Float64Array, b: Float64Array, from: number, to: number): number {
  let total = 0;
  for (let i = from; i < to; i++) total += a[i] * b[i];
  return total;
}

function addScaled(
  target: Float64Array,
  source: Float64Array,
  scale: number,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) target[i] += scale * source[i];
}
