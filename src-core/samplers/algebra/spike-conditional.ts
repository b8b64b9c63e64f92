import { correlate } from '../../kernels/products.ts';
import { edgeSign, removeOffset, type Observation } from '../../model/observation.ts';
import { spikeLogOdds, type SitePriors } from '../../model/reflectivity/bernoulli-gaussian.ts';
import type { State } from '../../model/state.ts';
import { SpikeLaw } from './spike-law.ts';

/**
 * The spikes' law under one steady wavelet and white noise. With W the samples' weights,
 *
 *   A = HᵀWH/σε² + diag(1/σx²),   y = HᵀW(z − offset)/σε².
 *
 * Sites away from any edge of the data share a row of A, unless they have priors of their own.
 */
export class SpikeConditional extends SpikeLaw {
  private readonly observation: Observation;
  private readonly priors?: SitePriors;
  private readonly centredData: Float64Array;
  /** The first site of each distinct row. */
  private readonly rowSites: number[];

  constructor(observation: Observation, priors?: SitePriors) {
    const { sites, taps, edges } = observation;
    const rowSites = [0];
    const rowStart = new Int32Array(sites);
    for (let site = 1, edge = 0; site < sites; site++) {
      while (edge < edges.length && edges[edge] < site) edge++;
      if (priors || (edge < edges.length && edges[edge] < site + taps)) rowSites.push(site);
      rowStart[site] = (rowSites.length - 1) * taps;
    }
    super(rowStart, taps);
    this.observation = observation;
    this.priors = priors;
    this.centredData = new Float64Array(observation.data.length);
    this.rowSites = rowSites;
  }

  update(state: State, wavelet: Float64Array = state.wavelet): void {
    const { priors, band, rowStart, logOdds } = this;
    const { rate, noiseVariance, spikeVariance } = state;
    this.updateProjection(state, wavelet);
    this.updateBand(wavelet, 1 / noiseVariance, priors ? 0 : 1 / spikeVariance);
    logOdds.fill(spikeLogOdds(rate, spikeVariance));
    priors?.variance.forEach((share, site) => {
      band[rowStart[site]] += 1 / (share * spikeVariance);
      logOdds[site] += priors.logOdds[site] - 0.5 * Math.log(share);
    });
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
