/**
 * The law of the spikes given everything else, which is all that a spike step knows of a model. The
 * amplitudes of a set S of spikes are N(A_SS⁻¹ y_S, A_SS⁻¹), and with them integrated out
 *
 *   log p(S) = ½ y_Sᵀ A_SS⁻¹ y_S − ½ log det A_SS + Σ_S logOdds + constant.
 */
export class SpikeLaw {
  readonly sites: number;
  /** P: sites further apart than this do not overlap, so A is banded. */
  readonly reach: number;
  /** A(i, i + d) is band[rowStart[i] + d]. Neighbours with one row and one prior share their place. */
  readonly band: Float64Array;
  readonly rowStart: Int32Array;
  /** y */
  readonly projection: Float64Array;
  /** For each site, log(λ / (1 − λ)) − log σx. */
  readonly logOdds: Float64Array;

  constructor(rowStart: Int32Array, taps: number) {
    this.sites = rowStart.length;
    this.reach = taps - 1;
    this.rowStart = rowStart;
    this.band = new Float64Array(rowStart[this.sites - 1] + taps);
    this.projection = new Float64Array(this.sites);
    this.logOdds = new Float64Array(this.sites);
  }

  /** A(i, j) */
  entry(i: number, j: number): number {
    const distance = Math.abs(i - j);
    return distance > this.reach ? 0 : this.band[this.rowStart[Math.min(i, j)] + distance];
  }
}
