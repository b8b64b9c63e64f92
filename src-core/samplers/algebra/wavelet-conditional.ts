import type { State } from '../../model/model.ts';
import { edgeSign, removeOffset, type Observation } from '../../model/observation.ts';
import {
  factorInPlace,
  logDeterminant,
  solveLower,
  solveTransposed,
} from '../../numerics/cholesky.ts';
import type { Random } from '../../numerics/random.ts';
import { squaredNorm } from '../../numerics/vectors.ts';

/**
 * The Gaussian law of the wavelet given the spikes: precision S = XᵀWX/σε² + I/σh² = RRᵀ and mean
 * R⁻ᵀu, where u = R⁻¹XᵀW(z − offset)/σε².
 */
export class WaveletConditional {
  private readonly observation: Observation;
  private readonly factor: Float64Array;
  private readonly u: Float64Array;
  private readonly centredData: Float64Array;
  private readonly nearEdge: Float64Array;

  constructor(observation: Observation) {
    this.observation = observation;
    this.factor = new Float64Array(observation.taps ** 2);
    this.u = new Float64Array(observation.taps);
    this.centredData = new Float64Array(observation.data.length);
    this.nearEdge = new Float64Array(observation.taps);
  }

  update(state: State, x: Float64Array): void {
    const { taps } = this.observation;
    const { factor, u } = this;
    removeOffset(this.observation, state.offset, this.centredData);
    this.crossProducts(x);
    const precision = 1 / state.noiseVariance;
    for (let i = 0; i < taps; i++) {
      u[i] *= precision;
      for (let j = 0; j <= i; j++) factor[i * taps + j] *= precision;
      factor[i * taps + i] += 1 / state.waveletVariance;
    }
    factorInPlace(factor, taps);
    solveLower(factor, taps, u);
  }

  /** ½‖u‖² − log det R: log p(z | x) with the wavelet integrated out, up to a constant. */
  logEvidence(): number {
    return 0.5 * squaredNorm(this.u) - logDeterminant(this.factor, this.u.length);
  }

  draw(random: Random, wavelet: Float64Array): void {
    for (let tap = 0; tap < wavelet.length; tap++) wavelet[tap] = this.u[tap] + random.normal();
    solveTransposed(this.factor, wavelet.length, wavelet);
  }

  /** Writes XᵀWX and XᵀWz. The matrix is Toeplitz but for a term from each edge of the data. */
  private crossProducts(x: Float64Array): void {
    const { taps, sites, weight, edges } = this.observation;
    const { factor, u, centredData, nearEdge } = this;
    factor.fill(0);
    u.fill(0);
    for (let site = 0; site < sites; site++) {
      const amplitude = x[site];
      if (amplitude === 0) continue;
      for (let tap = 0; tap < taps; tap++) u[tap] += amplitude * centredData[site + tap];
      if (!weight[site]) continue;
      const lags = Math.min(taps, site + 1);
      for (let lag = 0; lag < lags; lag++) factor[lag * taps] += amplitude * x[site - lag];
    }
    // Entry (i, j) is entry (i − 1, j − 1) plus ±x[n − i]·x[n − j] for each edge n.
    edges.forEach((edge, index) => {
      for (let i = 1; i < taps; i++) nearEdge[i] = edge >= i && edge - i < sites ? x[edge - i] : 0;
      for (let i = 1; i < taps; i++) {
        const scale = edgeSign(index) * nearEdge[i];
        if (scale !== 0) for (let j = 1; j <= i; j++) factor[i * taps + j] += scale * nearEdge[j];
      }
    });
    for (let i = 1; i < taps; i++) {
      for (let j = 1; j <= i; j++) factor[i * taps + j] += factor[(i - 1) * taps + j - 1];
    }
  }
}
