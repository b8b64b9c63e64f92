import type { SpikeLaw } from '../algebra/spike-law.ts';

/**
 * y − Ax for a left-to-right sweep that redraws `width` adjacent sites at a time, with the
 * amplitudes of those sites left out. Each spike is visited twice: for the sites behind it before
 * the sweep, and for those ahead of it once its new amplitude is settled.
 */
export class SiteResidual {
  private readonly values: Float64Array;
  private readonly law: SpikeLaw;
  private readonly width: number;

  constructor(law: SpikeLaw, width: number) {
    this.law = law;
    this.width = width;
    this.values = new Float64Array(law.sites);
  }

  /** Takes off the old spikes that never share a group with the site that they overlap. */
  startSweep(x: Float64Array): void {
    const { band, rowStart, reach, projection } = this.law;
    const { values, width } = this;
    values.set(projection);
    for (let site = 0; site < x.length; site++) {
      const amplitude = x[site];
      if (amplitude === 0) continue;
      for (let i = Math.max(0, site - reach); i <= site - width; i++) {
        values[i] -= amplitude * band[rowStart[i] + site - i];
      }
    }
  }

  /** The residual at a site of the group that begins at `start`. */
  at(site: number, start: number, x: Float64Array): number {
    const { band, rowStart, reach } = this.law;
    const end = Math.min(x.length, site + this.width, site + reach + 1);
    let value = this.values[site];
    for (let i = start + this.width; i < end; i++) value -= x[i] * band[rowStart[site] + i - site];
    return value;
  }

  /** Takes off a spike that the sweep has left behind. */
  settle(site: number, amplitude: number): void {
    const { band, rowStart, reach, sites } = this.law;
    const { values } = this;
    const row = rowStart[site] - site;
    const end = Math.min(sites, site + reach + 1);
    for (let i = site + 1; i < end; i++) values[i] -= amplitude * band[row + i];
  }
}
