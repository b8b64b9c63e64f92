import type { Observation } from '../model/observation.ts';
import type { State } from '../model/state.ts';
import { sum } from '../numerics/vectors.ts';
import type { AlignedWavelet } from './alignment.ts';

/** Sums over every aligned draw after the burn-in. Their size does not depend on how many. */
export interface RunningSums {
  count: number;
  q: Float64Array;
  x: Float64Array;
  xSquared: Float64Array;
  /** x ∗ h + offset, which alignment does not change. */
  fit: Float64Array;
  wavelet: Float64Array;
  waveletSquared: Float64Array;
}

const ARRAYS = ['q', 'x', 'xSquared', 'fit', 'wavelet', 'waveletSquared'] as const;

/** With no observation, only the wavelet is summed. */
export function emptySums(observation: Observation | null, taps: number): RunningSums {
  const sites = observation?.sites ?? 0;
  return {
    count: 0,
    q: new Float64Array(sites),
    x: new Float64Array(sites),
    xSquared: new Float64Array(sites),
    fit: new Float64Array(observation?.data.length ?? 0),
    wavelet: new Float64Array(taps),
    waveletSquared: new Float64Array(taps),
  };
}

export function addDraw(
  sums: RunningSums,
  state: State,
  signal: Float64Array,
  { lag, scale, wavelet }: AlignedWavelet,
): void {
  const { q, x, offset } = state;
  const { q: spikes, x: amplitudes, xSquared: squares, fit } = sums;
  const inverse = 1 / scale;
  const end = Math.min(q.length, spikes.length - lag);
  for (let site = Math.max(0, -lag); site < end; site++) {
    const amplitude = x[site] * inverse;
    spikes[site + lag] += q[site];
    amplitudes[site + lag] += amplitude;
    squares[site + lag] += amplitude * amplitude;
  }
  for (let n = 0; n < Math.min(signal.length, fit.length); n++) fit[n] += signal[n] + offset;
  addWavelet(sums, wavelet);
}

/** This is what counts a draw. */
export function addWavelet(sums: RunningSums, wavelet: Float64Array): void {
  sums.count++;
  for (let tap = 0; tap < wavelet.length; tap++) {
    sums.wavelet[tap] += wavelet[tap];
    sums.waveletSquared[tap] += wavelet[tap] * wavelet[tap];
  }
}

const drawsIn = (chains: RunningSums[]): number => sum(chains.map(({ count }) => count));

/** One mean over all chains, added in chain order so that the result is the same to the bit. */
export function pooledMean(chains: RunningSums[], name: (typeof ARRAYS)[number]): Float64Array {
  const mean = new Float64Array(chains[0][name].length);
  for (const { [name]: values } of chains) {
    for (let i = 0; i < mean.length; i++) mean[i] += values[i];
  }
  for (let i = 0, count = drawsIn(chains); i < mean.length; i++) mean[i] /= count;
  return mean;
}

export function poolMeans(chains: RunningSums[]): RunningSums {
  const pooled = { ...chains[0], count: drawsIn(chains) };
  for (const name of ARRAYS) pooled[name] = pooledMean(chains, name);
  return pooled;
}

export function sdFromMoments(means: Float64Array, meanSquares: Float64Array): Float64Array {
  const sds = new Float64Array(means.length);
  for (let i = 0; i < sds.length; i++)
    sds[i] = Math.sqrt(Math.max(0, meanSquares[i] - means[i] * means[i]));
  return sds;
}
