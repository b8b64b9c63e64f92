import { factorInPlace, spikeProducts } from '../../kernels/products.ts';
import { edgeSign, removeOffset, type Observation } from '../../model/observation.ts';
import type { State } from '../../model/state.ts';
import { logDeterminant, solveLower, solveTransposed } from '../../numerics/cholesky.ts';
import type { Random } from '../../numerics/random.ts';
import { laggedProduct, squaredNorm } from '../../numerics/vectors.ts';

/**
 * The Gaussian law of the wavelet given the spikes: precision S = XᵀWX/σε² + I/σh² = RRᵀ and mean
 * R⁻ᵀu, where u = R⁻¹XᵀW(z − offset)/σε². Given an orthonormal basis, the wavelet is confined to
 * its span, and the same holds of its coordinates.
 */
export class WaveletConditional {
  private readonly observation: Observation;
  private readonly basis?: Float64Array[];
  /** The lower triangle of XᵀWX, and XᵀWz. */
  private readonly gram: Float64Array;
  private readonly projection: Float64Array;
  private readonly factor: Float64Array;
  private readonly u: Float64Array;
  private readonly centredData: Float64Array;
  private readonly scratch: Float64Array;

  constructor(observation: Observation, basis?: Float64Array[]) {
    const { taps } = observation;
    this.observation = observation;
    this.basis = basis;
    this.gram = new Float64Array(taps * taps);
    this.projection = new Float64Array(taps);
    this.factor = basis ? new Float64Array(basis.length ** 2) : this.gram;
    this.u = basis ? new Float64Array(basis.length) : this.projection;
    this.centredData = new Float64Array(observation.data.length);
    this.scratch = new Float64Array(taps);
  }

  update(state: State, x: Float64Array): void {
    const { factor, u } = this;
    const size = u.length;
    removeOffset(this.observation, state.offset, this.centredData);
    this.crossProducts(x);
    if (this.basis) this.changeBasis(this.basis);
    const precision = 1 / state.noiseVariance;
    for (let i = 0; i < size; i++) {
      u[i] *= precision;
      for (let j = 0; j <= i; j++) factor[i * size + j] *= precision;
      factor[i * size + i] += 1 / state.waveletVariance;
    }
    factorInPlace(factor, size);
    solveLower(factor, size, u);
  }

  /** ½‖u‖² − log det R: log p(z | x) with the wavelet integrated out, up to a constant. */
  logEvidence(): number {
    return 0.5 * squaredNorm(this.u) - logDeterminant(this.factor, this.u.length);
  }

  draw(random: Random, wavelet: Float64Array): void {
    const { u, basis } = this;
    const coordinates = basis ? this.scratch : wavelet;
    for (let i = 0; i < u.length; i++) coordinates[i] = u[i] + random.normal();
    solveTransposed(this.factor, u.length, coordinates);
    if (!basis) return;
    wavelet.fill(0);
    basis.forEach((vector, i) => {
      for (let tap = 0; tap < wavelet.length; tap++) wavelet[tap] += coordinates[i] * vector[tap];
    });
  }

  private changeBasis(basis: Float64Array[]): void {
    const { gram, scratch } = this;
    const taps = scratch.length;
    basis.forEach((vector, i) => {
      for (let row = 0; row < taps; row++) {
        let total = gram[row * taps + row] * vector[row];
        for (let column = 0; column < row; column++) {
          total += gram[row * taps + column] * vector[column];
          scratch[column] += gram[row * taps + column] * vector[row];
        }
        scratch[row] = total;
      }
      for (let j = 0; j <= i; j++) {
        this.factor[i * basis.length + j] = laggedProduct(scratch, basis[j], 0);
      }
      this.u[i] = laggedProduct(vector, this.projection, 0);
    });
  }

  /** Writes XᵀWX and XᵀWz. The matrix is Toeplitz but for a term from each edge of the data. */
  private crossProducts(x: Float64Array): void {
    const { taps, sites, weight, edges } = this.observation;
    const { gram, projection, centredData, scratch: nearEdge } = this;
    gram.fill(0);
    spikeProducts(x, centredData, weight, projection, nearEdge);
    for (let lag = 0; lag < taps; lag++) gram[lag * taps] = nearEdge[taps - 1 - lag];
    // Entry (i, j) is entry (i − 1, j − 1) plus ±x[n − i]·x[n − j] for each edge n.
    edges.forEach((edge, index) => {
      for (let i = 1; i < taps; i++) nearEdge[i] = edge >= i && edge - i < sites ? x[edge - i] : 0;
      for (let i = 1; i < taps; i++) {
        const scale = edgeSign(index) * nearEdge[i];
        if (scale !== 0) for (let j = 1; j <= i; j++) gram[i * taps + j] += scale * nearEdge[j];
      }
    });
    for (let i = 1; i < taps; i++) {
      for (let j = 1; j <= i; j++) gram[i * taps + j] += gram[(i - 1) * taps + j - 1];
    }
  }
}
