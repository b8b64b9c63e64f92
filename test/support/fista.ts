import { convolve, laggedProduct, norm, paddedSlice } from '../../src-core/numerics/vectors.ts';
import { correlation } from '../../src-core/numerics/summary.ts';

/** The usual sparse-spike solver: argmin ½‖z − x ∗ h‖² + weight·‖x‖₁, by Beck and Teboulle. */
export function fista(data, wavelet, weight, iterations = 300) {
  const sites = data.length - wavelet.length + 1;
  const step = 1 / peakPower(wavelet);
  const gradient = new Float64Array(sites);
  let x = new Float64Array(sites);
  let ahead = x;
  let momentum = 1;
  for (let iteration = 0; iteration < iterations; iteration++) {
    const residual = convolve(ahead, wavelet).map((fit, n) => data[n] - fit);
    for (let i = 0; i < sites; i++) gradient[i] = laggedProduct(wavelet, residual, i);
    const next = ahead.map((value, i) => {
      const moved = value + step * gradient[i];
      return Math.sign(moved) * Math.max(0, Math.abs(moved) - step * weight);
    });
    const nextMomentum = (1 + Math.sqrt(1 + 4 * momentum ** 2)) / 2;
    const previous = x;
    ahead = next.map((value, i) => value + ((momentum - 1) / nextMomentum) * (value - previous[i]));
    [x, momentum] = [next, nextMomentum];
  }
  return x;
}

function peakPower(wavelet) {
  let peak = 0;
  for (let frequency = 0; frequency <= Math.PI; frequency += 0.002) {
    const re = wavelet.reduce((sum, value, k) => sum + value * Math.cos(frequency * k), 0);
    const im = wavelet.reduce((sum, value, k) => sum + value * Math.sin(frequency * k), 0);
    peak = Math.max(peak, re * re + im * im);
  }
  return 1.001 * peak;
}

/** FISTA's correlation with the truth, given the true wavelet and the weight that suits it best. */
export function bestFistaCorrelation({ data, x, noiseSd }, wavelet) {
  const weights = Array.from({ length: 13 }, (_, i) => noiseSd * norm(wavelet) * 2 ** (i / 2 - 3));
  return Math.max(
    ...weights.map((weight) => correlation(fista(data, wavelet, weight, 1000), x) || 0),
  );
}

/** The shift and sign that bring a blind estimate closest to the truth, and that correlation. */
export function bestMatch(estimate, truth, maxLag = 25) {
  let best = { correlation: 0, lag: 0, sign: 1 };
  for (let lag = -maxLag; lag <= maxLag; lag++) {
    const value = correlation(paddedSlice(estimate, lag, truth.length), truth);
    if (Math.abs(value) > best.correlation) {
      best = { correlation: Math.abs(value), lag, sign: Math.sign(value) };
    }
  }
  return best;
}
