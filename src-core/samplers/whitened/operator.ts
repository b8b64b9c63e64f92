import type { Observation } from '../../model/observation.ts';
import { rowAt, type ByTime } from '../../signal/by-time.ts';

/** Convolution G with a wavelet that changes from site to site, over the samples that are observed. */
export class VaryingConvolution {
  readonly sites: number;
  readonly taps: number;
  /** (GᵀG)(i, i + d) is gram[i·taps + d]. */
  readonly gram: Float64Array;
  /** Site i reaches sample i + k by columns[i·taps + k]. */
  private readonly columns: Float64Array;

  /** `wavelets` is by sample of the window, and a site takes that at its centre. */
  constructor({ sites, taps, padding, weight }: Observation, wavelets: ByTime) {
    const columns = new Float64Array(sites * taps);
    const wavelet = new Float64Array(taps);
    for (let site = 0; site < sites; site++) {
      rowAt(wavelets, site + (taps - 1) / 2 - padding, wavelet);
      for (let k = 0; k < taps; k++) columns[site * taps + k] = weight[site + k] * wavelet[k];
    }
    const gram = new Float64Array(sites * taps);
    for (let site = 0; site < sites; site++) {
      const own = site * taps;
      for (let lag = 0; lag < Math.min(taps, sites - site); lag++) {
        const other = (site + lag) * taps - lag;
        let total = 0;
        for (let k = lag; k < taps; k++) total += columns[own + k] * columns[other + k];
        gram[own + lag] = total;
      }
    }
    this.sites = sites;
    this.taps = taps;
    this.columns = columns;
    this.gram = gram;
  }

  /** Gᵀ·data */
  adjoint(data: Float64Array): Float64Array {
    const { columns, taps } = this;
    const out = new Float64Array(this.sites);
    for (let site = 0; site < out.length; site++) {
      let total = 0;
      for (let k = 0; k < taps; k++) total += columns[site * taps + k] * data[site + k];
      out[site] = total;
    }
    return out;
  }
}
