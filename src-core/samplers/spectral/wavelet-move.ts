import { reserveSingles, SINGLE_BYTES } from '../../kernels/dense.ts';
import type { State } from '../../model/state.ts';
import { factorInPlace, solveLower, solveTransposed } from '../../numerics/cholesky.ts';
import type { Random } from '../../numerics/random.ts';
import { FRESH, OVERSHOOT } from './overrelaxation.ts';
import type { Workspace } from './workspace.ts';

/**
 * Overrelaxes the symmetric wavelet s, given the spikes and the data rotated back. It is Σ βₖbₖ, where
 * bₖ is 1 at lags ±(k − 1) and −1 at ±(k + 1), with spectrum 4 sin ω sin kω. If a is the spikes'
 * autocorrelation over σε², plus 1/σh² at lag 0, then β has precision g(j − k) − g(j + k), with
 * g(l) = 4a(l) − 2a(l − 2) − 2a(l + 2).
 */
export function createWaveletMove(
  space: Workspace,
  taps: number,
): (state: State, random: Random) => void {
  const { arena, fft, pieces } = space;
  const centre = (taps - 1) / 2;
  const size = centre - 1;
  const power = reserveSingles(arena, 2 * fft.length);
  const cross = power + fft.bytes;
  const [auto, g] = [new Float64Array(taps), new Float64Array(taps - 2)];
  const factor = new Float64Array(size * size);
  const whitened = new Float64Array(size);
  /** β₁ is at index 0, and two zeros follow the last. */
  const beta = new Float64Array(size + 2);

  function correlate(): void {
    arena.bytes.fill(0, power, cross + fft.bytes);
    for (const { spikes, unrotated } of pieces) {
      arena.kernels.accumulateSpectra(spikes, unrotated, power, cross, fft.half);
    }
    fft.inverse(power);
    fft.inverse(cross);
  }

  /** Leaves the precision's factor R, and R⁻¹ times the data's pull, which is the mean of Rᵀβ. */
  function factorLaw({ noiseVariance, waveletVariance }: State): void {
    const { singles } = arena;
    for (let lag = 0; lag < taps; lag++) {
      auto[lag] = singles[power / SINGLE_BYTES + lag] / noiseVariance;
    }
    auto[0] += 1 / waveletVariance;
    for (let lag = 0; lag < g.length; lag++) {
      g[lag] = 4 * auto[lag] - 2 * (auto[Math.abs(lag - 2)] + auto[lag + 2]);
    }
    for (let j = 0; j < size; j++) {
      for (let k = 0; k <= j; k++) factor[j * size + k] = g[j - k] - g[j + k + 2];
      const lag = cross / SINGLE_BYTES + j;
      whitened[j] = (2 * (singles[lag] - singles[lag + 2])) / noiseVariance;
    }
    factorInPlace(factor, size);
    solveLower(factor, size, whitened);
  }

  return (state, random) => {
    const { wavelet } = state;
    correlate();
    factorLaw(state);
    for (let k = size - 1; k >= 0; k--) {
      beta[k] = beta[k + 2] - wavelet[centre + k + 2];
      let current = 0;
      for (let j = k; j < size; j++) current += factor[j * size + k] * beta[j];
      whitened[k] += OVERSHOOT * (current - whitened[k]) + FRESH * random.normal();
    }
    solveTransposed(factor, size, whitened);
    wavelet.fill(0);
    for (let k = 0; k < size; k++) {
      wavelet[centre + k] += whitened[k];
      wavelet[centre - k] += whitened[k];
      wavelet[centre + k + 2] -= whitened[k];
      wavelet[centre - k - 2] -= whitened[k];
    }
    space.setWavelet(wavelet);
  };
}
