import type { Random } from '../numerics/random.ts';
import { convolve, paddedSlice, squaredNorm } from '../numerics/vectors.ts';
import type { Wavelet } from '../signal/wavelets.ts';

export interface Scenario {
  wavelet: Wavelet;
  /** M. The trace has M + P samples, so every spike's wavelet lies whole within it. */
  sites: number;
  lambda: number;
  /** The power of this trace's x ∗ h over that of the noise. */
  snrDb: number;
}

export interface SimulatedTrace {
  data: Float64Array;
  /** The data without its noise. */
  signal: Float64Array;
  /** The M true amplitudes, site by site. */
  x: Float64Array;
  /** The same on the data's time axis, each at its wavelet's time 0. */
  reflectivity: Float64Array;
  noiseSd: number;
}

/**
 * Leva's ratio of uniforms (ACM TOMS 18, 1992). Simulations have a normal draw of their own, so that
 * tuning the samplers never changes the data that a seed gives.
 */
export function normal(random: Random): number {
  for (;;) {
    const u = random.uniform();
    const v = 1.7156 * (random.uniform() - 0.5);
    if (v * v <= -4 * u * u * Math.log(u)) return v / u;
  }
}

/** Draws a trace from the Bernoulli-Gaussian model, with σx = 1. */
export function simulateTrace(scenario: Scenario, random: Random): SimulatedTrace {
  return recordSpikes(drawSpikes(scenario.sites, scenario.lambda, random), scenario, random);
}

export function drawSpikes(sites: number, lambda: number, random: Random): Float64Array {
  return Float64Array.from({ length: sites }, () =>
    random.uniform() < lambda ? normal(random) : 0,
  );
}

/** The noisy trace of some spikes. */
export function recordSpikes(x: Float64Array, scenario: Scenario, random: Random): SimulatedTrace {
  const { wavelet, lambda, snrDb } = scenario;
  const signal = convolve(x, wavelet.amplitudes);
  // A trace that drew no spike takes the power that it would have had on average.
  const power = squaredNorm(signal) / signal.length || lambda * squaredNorm(wavelet.amplitudes);
  const noiseSd = Math.sqrt(power / 10 ** (snrDb / 10));
  const data = signal.map((value) => value + noiseSd * normal(random));
  return { data, signal, x, reflectivity: paddedSlice(x, -wavelet.origin, data.length), noiseSd };
}
