/**
 * From a trace and its neighbours to w = G·x + white noise of variance 1. G is the wavelet over the
 * noise's sd at each frequency and time, so it is short and zero-phase whatever the noise's colour.
 */
import type { HalfSpectrum } from '../numerics/real-fft.ts';
import { rowsOf, valueAt, type ByTime } from '../signal/by-time.ts';
import { addPhase, Frames, type PhaseByTime } from '../signal/frames.ts';
import { smoothedSpectrum } from '../signal/smoothing.ts';
import { alignGather, type ScaledGather } from './aligned-gather.ts';
import { lineFrames, type CoherentShares, type LineFrame } from './line-frames.ts';
import { resolutionOf } from './resolution.ts';
import { secondMeasurement } from './second-measurement.ts';
import type { Spectra } from './spectra.ts';

/** Smoothed by this many bins, a frame's power passes its mean by that factor once in a hundred. */
const BURST_SD = 2.5;
const CHANCE_BURST = 3;

export interface Whitened {
  /** NaN where the trace has no sample. */
  samples: Float64Array;
  /** G's amplitude spectrum, for a reflectivity of unit variance. */
  response: ByTime;
  /** At each sample, the variance of the reflectivity under a wavelet of unit norm. */
  variance: Float64Array;
  /** Of the trace's random noise. */
  noiseVariance: number;
  /** The spectrum of all that the model does not fit, over the whole trace. */
  unfitted: Float64Array;
}

/** `phaseAt` is a phase that the wavelet is known to have, and that is taken off. */
export function whiten(
  scaled: ScaledGather,
  spectra: Spectra,
  coherent: CoherentShares,
  phaseAt?: PhaseByTime,
): Whitened {
  const resolution = resolutionOf(spectra.taps);
  const lines = spectra.neighbours > 0 ? scaled.lines : [];
  const gather = alignGather({ ...scaled, lines }, spectra.neighbours, resolution);
  const { samples, gain } = gather;
  const frames = new Frames(resolution.frame, 'predicted');
  const line = lineFrames(spectra, coherent, frames, samples.length);
  const mixIn = secondMeasurement(gather, spectra, frames);
  const own = frames.emptySpectrum();
  const whitened = new Float64Array(samples.length);
  const [unfitted, random] = rowsOf(2, frames.bins);
  const rows = rowsOf(line.length, frames.bins);
  let [noiseTotal, energyTotal] = [0, 0];

  line.forEach((usual, frame) => {
    const taperEnergy = frames.transform(samples, frame, own);
    const energy = taperEnergy * gain[usual.at] ** 2;
    random.set(usual.noise);
    mixIn?.(frame, usual, own, random);
    addBursts(random, usual.signal, own, taperEnergy);
    divideByNoise(own, rows[frame], usual, random);
    for (let bin = 0; bin < unfitted.length; bin++) unfitted[bin] += energy * usual.unfitted[bin];
    if (phaseAt) addPhase(own, phaseAt(usual.at), -1);
    frames.addInverse(own, frame, whitened);
    noiseTotal += energy * usual.noiseVariance;
    energyTotal += taperEnergy;
  });

  const levels = Float64Array.from(line, ({ level }) => level);
  const variance = new Float64Array(samples.length);
  for (let n = 0; n < samples.length; n++) {
    if (Number.isNaN(samples[n])) whitened[n] = NaN;
    variance[n] = gain[n] * gain[n] * valueAt(levels, n / frames.hop);
  }
  return {
    samples: whitened,
    response: { step: frames.hop, rows },
    variance,
    noiseVariance: noiseTotal / energyTotal,
    unfitted: unfitted.map((total) => total / energyTotal),
  };
}

/** Whitens a frame in place, and writes the wavelet's amplitude spectrum against that noise. */
function divideByNoise(
  { re, im }: HalfSpectrum,
  response: Float64Array,
  { coherent, amplitude }: LineFrame,
  random: Float64Array,
): void {
  for (let bin = 0; bin < response.length; bin++) {
    const inverse = 1 / Math.sqrt(random[bin] + coherent[bin]);
    re[bin] *= inverse;
    im[bin] *= inverse;
    response[bin] = amplitude[bin] * inverse;
  }
}

/**
 * Raises the noise where this frame has far more than the line at frequencies that are mostly noise.
 * Such a burst would otherwise be fitted by the wavelet's weak flanks, with huge spikes.
 */
function addBursts(
  noise: Float64Array,
  signal: Float64Array,
  { re, im }: HalfSpectrum,
  taperEnergy: number,
): void {
  const power = new Float64Array(noise.length);
  for (let bin = 0; bin < power.length; bin++)
    power[bin] = (re[bin] * re[bin] + im[bin] * im[bin]) / taperEnergy || 0;
  const found = smoothedSpectrum(power, BURST_SD);
  for (let bin = 0; bin < power.length; bin++) {
    const total = noise[bin] + signal[bin];
    const excess = found[bin] - CHANCE_BURST * total;
    if (excess > 0) noise[bin] += excess * (noise[bin] / total) ** 2 || 0;
  }
}
