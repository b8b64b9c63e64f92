import type { Observation } from '../../model/observation.ts';
import { rowAt, type ByTime } from '../../signal/by-time.ts';

/** An ordinary trace is one stretch, whose columns are made once. A longer one is never held whole. */
const STRETCH_SITES = 16_384;

/** Site first + i reaches sample first + i + k by columns[i·taps + k]. */
interface Stretch {
  first: number;
  columns: Float64Array;
}

/** Convolution G with a wavelet that changes from site to site, over the samples that are observed. */
export class VaryingConvolution {
  readonly sites: number;
  readonly taps: number;
  /** (GᵀG)(i, i + d) is gram[i·taps + d]. */
  readonly gram: Float64Array;
  private readonly observation: Observation;
  private readonly wavelets: ByTime;
  private stretch?: Stretch;

  /** `wavelets` is by sample of the window, and a site takes that at its centre. */
  constructor(observation: Observation, wavelets: ByTime) {
    const { sites, taps } = observation;
    this.sites = sites;
    this.taps = taps;
    this.observation = observation;
    this.wavelets = wavelets;
    const gram = new Float64Array(sites * taps);
    for (let first = 0; first < sites; first += STRETCH_SITES) {
      const columns = this.columnsFrom(first);
      for (let site = first; site < Math.min(sites, first + STRETCH_SITES); site++) {
        const own = (site - first) * taps;
        for (let lag = 0; lag < Math.min(taps, sites - site); lag++) {
          const other = own + lag * taps - lag;
          let total = 0;
          for (let k = lag; k < taps; k++) total += columns[own + k] * columns[other + k];
          gram[site * taps + lag] = total;
        }
      }
    }
    this.gram = gram;
  }

  /** Gᵀ·data */
  adjoint(data: Float64Array): Float64Array {
    const { sites, taps } = this;
    const out = new Float64Array(sites);
    for (let first = 0; first < sites; first += STRETCH_SITES) {
      const columns = this.columnsFrom(first);
      for (let site = first; site < Math.min(sites, first + STRETCH_SITES); site++) {
        const own = (site - first) * taps;
        let total = 0;
        for (let k = 0; k < taps; k++) total += columns[own + k] * data[site + k];
        out[site] = total;
      }
    }
    return out;
  }

  /** The columns of a stretch, and of the later sites that overlap its last. */
  private columnsFrom(first: number): Float64Array {
    if (this.stretch?.first === first) return this.stretch.columns;
    const { sites, taps, padding, weight } = this.observation;
    const end = Math.min(sites, first + STRETCH_SITES + taps);
    const columns = new Float64Array((end - first) * taps);
    const wavelet = new Float64Array(taps);
    for (let site = first, at = 0; site < end; site++) {
      rowAt(this.wavelets, site + (taps - 1) / 2 - padding, wavelet);
      for (let k = 0; k < taps; k++) columns[at++] = weight[site + k] * wavelet[k];
    }
    this.stretch = { first, columns };
    return columns;
  }
}
