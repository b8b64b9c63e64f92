import type { SpikeConditional } from './spike-conditional.ts';

/** y − Ax, kept up to date as amplitudes change, for the samplers that condition on them. */
export class SiteResidual {
  readonly values: Float64Array;
  private readonly conditional: SpikeConditional;

  constructor(conditional: SpikeConditional) {
    this.conditional = conditional;
    this.values = new Float64Array(conditional.sites);
  }

  reset(x: Float64Array): void {
    this.values.set(this.conditional.projection);
    for (let site = 0; site < x.length; site++) if (x[site] !== 0) this.subtract(site, x[site], 0);
  }

  /** Accounts for a change in one amplitude, at the sites from `from` on: a sweep's future. */
  subtract(site: number, change: number, from: number): void {
    const { band, rowStart, reach, sites } = this.conditional;
    const { values } = this;
    for (let i = Math.max(from, site - reach); i < site; i++) {
      values[i] -= change * band[rowStart[i] + site - i];
    }
    const row = rowStart[site] - site;
    const end = Math.min(sites, site + reach + 1);
    for (let i = Math.max(from, site); i < end; i++) values[i] -= change * band[row + i];
  }
}
