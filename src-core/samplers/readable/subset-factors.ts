import type { Random } from '../../numerics/random.ts';

/**
 * LDLᵀ factors of a symmetric K × K matrix T over every subset F of its indices, a subset being a
 * bit mask. A subset's factor is that of the subset without its last index, and one more row, so
 * only that row is stored. T may be indefinite, as long as no T_FF is singular.
 */
export class SubsetFactors {
  readonly size: number;
  readonly subsets: number;
  /** For each subset: its last row of L, that row's entry of D, and its last entry of L⁻¹φ. */
  private readonly lastRow: Float64Array;
  private readonly pivot: Float64Array;
  private readonly solved: Float64Array;
  /** −½ log|det T_FF| + Σ priorGain */
  private readonly constantPart: Float64Array;
  private readonly quadraticPart: Float64Array;
  /** prefixes[subset·K + n] is the subset of its first n + 1 members. */
  private readonly prefixes: Int32Array;
  private readonly memberCount: Uint8Array;

  constructor(size: number) {
    this.size = size;
    this.subsets = 1 << size;
    this.lastRow = new Float64Array(this.subsets * size);
    this.pivot = new Float64Array(this.subsets);
    this.solved = new Float64Array(this.subsets);
    this.constantPart = new Float64Array(this.subsets);
    this.quadraticPart = new Float64Array(this.subsets);
    this.prefixes = new Int32Array(this.subsets * size);
    this.memberCount = new Uint8Array(this.subsets);
    for (let subset = 1; subset < this.subsets; subset++) {
      for (let index = 0; index < size; index++) {
        if (!(subset & (1 << index))) continue;
        this.prefixes[subset * size + this.memberCount[subset]++] = subset & ((2 << index) - 1);
      }
    }
  }

  /** Factors the block of a matrix at `start`. A positive pivot adds a spike; a negative removes. */
  factor(
    matrix: { entry(i: number, j: number): number },
    start: number,
    logOdds: (index: number) => number,
  ): void {
    const { size, lastRow, pivot, prefixes, constantPart } = this;
    for (let subset = 1; subset < this.subsets; subset++) {
      const last = lastMember(subset);
      const row = subset * size;
      let remainder = matrix.entry(start + last, start + last);
      for (let n = 0; n < this.memberCount[subset] - 1; n++) {
        const prefix = prefixes[row + n];
        let value = matrix.entry(start + last, start + lastMember(prefix));
        for (let m = 0; m < n; m++) {
          value -= lastRow[row + m] * lastRow[prefix * size + m] * pivot[prefixes[row + m]];
        }
        lastRow[row + n] = value / pivot[prefix];
        remainder -= value * lastRow[row + n];
      }
      pivot[subset] = remainder;
      constantPart[subset] =
        constantPart[subset ^ (1 << last)] -
        0.5 * Math.log(Math.abs(remainder)) +
        Math.sign(remainder) * logOdds(start + last);
    }
  }

  /** Writes each subset's ½ φ_Fᵀ T_FF⁻¹ φ_F − ½ log|det T_FF| + Σ ±logOdds. */
  logWeights(residual: Float64Array, start: number, out: Float64Array): void {
    const { size, lastRow, prefixes, solved, quadraticPart } = this;
    out[0] = 0;
    for (let subset = 1; subset < this.subsets; subset++) {
      const last = lastMember(subset);
      const row = subset * size;
      let value = residual[start + last];
      for (let n = this.memberCount[subset] - 2; n >= 0; n--) {
        value -= lastRow[row + n] * solved[prefixes[row + n]];
      }
      solved[subset] = value;
      quadraticPart[subset] =
        quadraticPart[subset ^ (1 << last)] + (0.5 * value * value) / this.pivot[subset];
      out[subset] = quadraticPart[subset] + this.constantPart[subset];
    }
  }

  /** Draws the last member's amplitude alone, the others integrated out. */
  drawLastAmplitude(subset: number, random: Random): number {
    const pivot = this.pivot[subset];
    return this.solved[subset] / pivot + random.normal() / Math.sqrt(pivot);
  }
}

function lastMember(subset: number): number {
  return 31 - Math.clz32(subset);
}
