/**
 * What the data says of the spikes at each frequency, apart from the sampler's prior. If that prior
 * has variance P and the draws V, the data has precision δ = 1/V − 1/P, and alone it would give the
 * draws' mean over δV.
 */
import { squaredNorm } from '../numerics/vectors.ts';
import { smoothedSpectrum } from '../signal/smoothing.ts';
import type { WindowSpectra } from './window-spectra.ts';

/** Of the dominant frequency: the sd over which the draws' variance is smoothed. */
const SMOOTHING = 1 / 30;
/** The share of a window at each end over which the draws are tapered, to measure their variance. */
const TAPER = 0.15;
/** Draws that all agree are still not exact, and none is wholly the prior's. As a share of its variance. */
const LEAST_SHARE = 1e-6;

/** Series are by sample of the window, and frequencies in cycles a sample. */
export interface SpikeDraws {
  mean: Float64Array;
  /** Each of some draws, less the mean. */
  deviations: Float64Array[];
  /** 1 where there is data, else 0. */
  observed: Float64Array;
  dominant: number;
}

/** P, V and δ, in the spikes' units. */
export interface Evidence {
  prior: number;
  left: Float64Array;
  precision: Float64Array;
}

export function evidenceOf(draws: SpikeDraws, spectra: WindowSpectra): Evidence {
  const { mean, deviations, observed, dominant } = draws;
  const taper = observed.map((weight, n) => {
    const fromEnd = Math.min(n + 0.5, observed.length - n - 0.5) / (TAPER * observed.length);
    return weight * Math.sin((Math.PI / 2) * Math.min(1, fromEnd));
  });
  const tapered = new Float64Array(taper.length);
  const total = new Float64Array(spectra.frequencies.length);
  let energy = squaredNorm(mean.map((value, n) => value * taper[n]));
  for (const deviation of deviations) {
    for (let n = 0; n < taper.length; n++) tapered[n] = deviation[n] * taper[n];
    spectra.addPower(tapered, total);
    energy += squaredNorm(tapered) / deviations.length;
  }
  const prior = energy / squaredNorm(taper) || Number.EPSILON;
  const count = deviations.length * squaredNorm(taper);
  const left = smoothedSpectrum(total, (SMOOTHING * dominant) / spectra.frequencies[1]).map(
    (power) => prior * Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, power / count / prior)),
  );
  return { prior, left, precision: left.map((variance) => 1 / variance - 1 / prior) };
}
