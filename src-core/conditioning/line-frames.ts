/** What whitening takes from the line's spectra in each frame. It is the same for all traces of one length. */
import { mean } from '../numerics/summary.ts';
import { rowAt } from '../signal/by-time.ts';
import type { Frames } from '../signal/frames.ts';
import type { Spectra } from './spectra.ts';

/** White noise this far below the wavelet's peak, 30 dB, stands for what frames leak. */
const LEAKAGE = 1e-3;
/** The rock's own spectrum departs from a smooth one by up to this factor in power. */
const ROCK_RIPPLE = 4;
/** Where no signal is seen, the rock is not silent. It is given this share of the data's power. */
const LEAST_LEVEL = 0.1;

export interface CoherentShares {
  /** The coherent noise's power over the signal's. */
  noise: number;
  /** The same for all that is wrong in proportion to the signal, the wavelet's own error included. */
  error: number;
}

/** Each array is a spectrum of power, but for `amplitude`. */
export interface LineFrame {
  /** The sample at the frame's centre, or the last. */
  at: number;
  signal: Float64Array;
  noise: Float64Array;
  misfit: Float64Array;
  /** The reflectivity's variance under a wavelet of unit norm, and the random noise's. */
  level: number;
  noiseVariance: number;
  /** Of the wavelet, at that level. */
  amplitude: Float64Array;
  /** The noise that no neighbour can lessen. */
  coherent: Float64Array;
  /** All that a fit should leave. */
  unfitted: Float64Array;
}

const latest = new WeakMap<Spectra, { key: string; frames: LineFrame[] }>();

export function lineFrames(
  spectra: Spectra,
  shares: CoherentShares,
  frames: Frames,
  samples: number,
): LineFrame[] {
  const key = [shares.noise, shares.error, samples].join();
  const known = latest.get(spectra);
  if (known?.key === key) return known.frames;
  const made = Array.from({ length: frames.count(samples) }, (_, frame) =>
    lineFrame(spectra, shares, Math.min(frame * frames.hop, samples - 1)),
  );
  latest.set(spectra, { key, frames: made });
  return made;
}

function lineFrame(spectra: Spectra, shares: CoherentShares, at: number): LineFrame {
  const [signal, noise, misfit, shape] = [
    spectra.signal,
    spectra.noise,
    spectra.misfit,
    spectra.wavelet,
  ].map((one) => rowAt(one, at));
  const level =
    Math.max(mean(signal), LEAST_LEVEL * (mean(signal) + mean(noise))) / (1 + shares.noise) || 1;
  const leakage = LEAKAGE * level * Math.max(...shape);
  const [amplitude, coherent, unfitted] = [shape.slice(), shape.slice(), shape.slice()];
  for (let bin = 0; bin < shape.length; bin++) {
    const power = level * shape[bin];
    const unexplained = Math.max(0, signal[bin] - ROCK_RIPPLE * power);
    // Where far less signal is seen than the smooth spectrum has, there is none to be had.
    amplitude[bin] = Math.sqrt(Math.min(power, ROCK_RIPPLE * signal[bin]));
    coherent[bin] = shares.error * power + unexplained + leakage;
    unfitted[bin] = noise[bin] + shares.error * power + leakage;
  }
  const noiseVariance = mean(noise);
  return { at, signal, noise, misfit, level, noiseVariance, amplitude, coherent, unfitted };
}
