import { correlate } from '../../kernels/products.ts';
import type { State } from '../../model/model.ts';
import { edgeSign, removeOffset, type Observation } from '../../model/observation.ts';

/**
 * The law of the spikes given everything else. With W the samples' weights,
 *
 *   A = HᵀWH/σε² + I/σx²,   y = HᵀW(z − offset)/σε²,
 *
 * the amplitudes of a set S of spikes are N(A_SS⁻¹ y_S, A_SS⁻¹), and with them integrated out
 *
 *   log p(S) = ½ y_Sᵀ A_SS⁻¹ y_S − ½ log det A_SS + |S|·logOdds + constant.
 */
export class SpikeConditional {
  readonly sites: number;
  /** P: sites further apart than this do not overlap, so A is banded. */
  readonly reach: number;
  /** A(i, i + d) is band[rowStart[i] + d]. Sites away from any edge of the data share a row. */
  readonly band: Float64Array;
  readonly rowStart: Int32Array;
  /** y */
  readonly projection: Float64Array;
  /** log(λ / (1 − λ)) − log σx */
  logOdds = 0;

  private readonly observation: Observation;
  private readonly centredData: Float64Array;
  /** The first site of each distinct row. */
  private readonly rowSites: number[] = [0];

  constructor(observation: Observation) {
    const { sites, taps, edges } = observation;
    this.observation = observation;
    this.sites = sites;
    this.reach = taps - 1;
    this.projection = new Float64Array(sites);
    this.centredData = new Float64Array(observation.data.length);
    this.rowStart = new Int32Array(sites);
    let edge = 0;
    for (let site = 1; site < sites; site++) {
      while (edge < edges.length && edges[edge] < site) edge++;
      if (edge < edges.length && edges[edge] < site + taps) this.rowSites.push(site);
      this.rowStart[site] = (this.rowSites.length - 1) * taps;
    }
    this.band = new Float64Array(this.rowSites.length * taps);
  }

  /** A(i, j) */
  entry(i: number, j: number): number {
    const distance = Math.abs(i - j);
    return distance > this.reach ? 0 : this.band[this.rowStart[Math.min(i, j)] + distance];
  }

  update(state: State, wavelet: Float64Array = state.wavelet): void {
    this.updateProjection(state, wavelet);
    this.updateBand(wavelet, 1 / state.noiseVariance, 1 / state.spikeVariance);
    this.logOdds = Math.log(state.rate / (1 - state.rate)) - 0.5 * Math.log(state.spikeVariance);
  }

  /** Enough when only the data has changed. */
  updateProjection(state: State, wavelet: Float64Array = state.wavelet): void {
    removeOffset(this.observation, state.offset, this.centredData);
    correlate(this.centredData, wavelet, 1 / state.noiseVariance, this.projection);
  }

  /** Row i is Σₖ weight[i + k]·hₖ·hₖ₋d, so it differs from row i − 1 by a term for each edge. */
  private updateBand(wavelet: Float64Array, precision: number, ridge: number): void {
    const { band, rowSites } = this;
    const { taps, weight, edges } = this.observation;
    band.fill(0, 0, taps);
    band[0] = ridge;
    for (let tap = 0; tap < taps; tap++) addTap(band, 0, wavelet, tap, precision * weight[tap]);
    let firstEdge = 0;
    for (let row = 1; row < rowSites.length; row++) {
      const site = rowSites[row];
      const start = row * taps;
      band.copyWithin(start, start - taps, start);
      while (edges[firstEdge] < site) firstEdge++;
      for (let edge = firstEdge; edge < edges.length && edges[edge] < site + taps; edge++) {
        addTap(band, start, wavelet, edges[edge] - site, precision * edgeSign(edge));
      }
    }
  }
}

function addTap(
  band: Float64Array,
  start: number,
  wavelet: Float64Array,
  tap: number,
  weight: number,
): void {
  const factor = weight * wavelet[tap];
  for (let lag = 0; lag <= tap; lag++) band[start + lag] += factor * wavelet[tap - lag];
}
