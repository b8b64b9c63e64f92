/**
 * From a trace and its neighbours to w = G·x + white noise of variance 1. G is the wavelet over the
 * noise's sd at each frequency and time, so it is short and zero-phase whatever the noise's colour.
 */
import type { HalfSpectrum } from '../numerics/real-fft.ts';
import { mean } from '../numerics/summary.ts';
import { rowAt, type ByTime } from '../signal/by-time.ts';
import { addPhase, Frames, type PhaseByTime } from '../signal/frames.ts';
import { localPower, smoothedSpectrum } from '../signal/smoothing.ts';
import { alignGather, type AlignedGather, type ScaledGather } from './aligned-gather.ts';
import { CHANCE_MISFIT, difference, predictFromNeighbours, sharedNoise } from './prediction.ts';
import { resolutionOf, type Resolution } from './resolution.ts';
import type { Spectra } from './spectra.ts';

/** White noise this far below the wavelet's peak, 30 dB, stands for what frames leak. */
const LEAKAGE = 1e-3;
/** The rock's own spectrum departs from a smooth one by up to this factor in power. */
const ROCK_RIPPLE = 4;
/** Where no signal is seen, the rock is not silent. It is given this share of the data's power. */
const LEAST_LEVEL = 0.1;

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

export interface CoherentShares {
  /** The coherent noise's power over the signal's. */
  noise: number;
  /** The same for all that is wrong in proportion to the signal, the wavelet's own error included. */
  error: number;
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
  const second = secondMeasurement(gather, spectra, resolution);
  const [own, other] = [frames.emptySpectrum(), frames.emptySpectrum()];
  const whitened = new Float64Array(samples.length);
  const unfitted = new Float64Array(frames.bins);
  const levels: number[] = [];
  const rows: Float64Array[] = [];
  let [noiseTotal, energyTotal] = [0, 0];

  for (let frame = 0; frame < frames.count(samples.length); frame++) {
    const at = Math.min(frame * frames.hop, samples.length - 1);
    const [signal, noise, shape] = [spectra.signal, spectra.noise, spectra.wavelet].map((one) =>
      rowAt(one, at),
    );
    const level =
      Math.max(mean(signal), LEAST_LEVEL * (mean(signal) + mean(noise))) / (1 + coherent.noise) ||
      1;
    const leakage = LEAKAGE * level * Math.max(...shape);
    const taperEnergy = frames.transform(samples, frame, own);
    const energy = taperEnergy * gain[at] ** 2;
    const mix = second?.mixAt(at, noise);
    if (second && mix) {
      frames.transform(second.samples, frame, other);
      mix.weights.forEach((weight, bin) => {
        own.re[bin] += weight * (other.re[bin] - own.re[bin]);
        own.im[bin] += weight * (other.im[bin] - own.im[bin]);
      });
    }
    const random = withBursts(mix?.noise ?? noise, signal, own, taperEnergy);
    const response = shape.map((share, bin) => {
      const power = level * share;
      const unexplained = Math.max(0, signal[bin] - ROCK_RIPPLE * power);
      const sd = Math.sqrt(random[bin] + coherent.error * power + unexplained + leakage);
      own.re[bin] /= sd;
      own.im[bin] /= sd;
      unfitted[bin] += energy * (noise[bin] + coherent.error * power + leakage);
      // Where far less signal is seen than the smooth spectrum has, there is none to be had.
      return Math.sqrt(Math.min(power, ROCK_RIPPLE * signal[bin])) / sd;
    });
    if (phaseAt) addPhase(own, phaseAt(at), -1);
    frames.addInverse(own, frame, whitened);
    rows.push(response);
    levels.push(level);
    noiseTotal += energy * mean(noise);
    energyTotal += taperEnergy;
  }

  const level = { step: frames.hop, rows: levels.map((value) => Float64Array.of(value)) };
  const scratch = new Float64Array(1);
  return {
    samples: whitened.map((value, n) => (Number.isNaN(samples[n]) ? NaN : value)),
    response: { step: frames.hop, rows },
    variance: gain.map((value, n) => value * value * rowAt(level, n, scratch)[0]),
    noiseVariance: noiseTotal / energyTotal,
    unfitted: unfitted.map((total) => total / energyTotal),
  };
}

/**
 * The line's noise, raised where this frame has far more than the line at frequencies that are mostly
 * noise. Such a burst would otherwise be fitted by the wavelet's weak flanks, with huge spikes.
 */
function withBursts(
  noise: Float64Array,
  signal: Float64Array,
  { re, im }: HalfSpectrum,
  taperEnergy: number,
): Float64Array {
  const power = re.map((real, bin) => (real * real + im[bin] * im[bin]) / taperEnergy || 0);
  const found = smoothedSpectrum(power, BURST_SD);
  return noise.map((usual, bin) => {
    const total = usual + signal[bin];
    return usual + (Math.max(0, found[bin] - CHANCE_BURST * total) * (usual / total) ** 2 || 0);
  });
}

interface SecondMeasurement {
  /** The neighbours' mean, or the trace itself where they have none. */
  samples: Float64Array;
  /** For each frequency, its best weight against the trace, and the noise that is then left. */
  mixAt(sample: number, noise: Float64Array): { weights: Float64Array; noise: Float64Array };
}

/**
 * With c the correlation of its noise with the trace's, and D the power of their difference, the best
 * weight is N(1 − c)/D. D is the line's, raised where this trace has fewer neighbours or fits them worse.
 */
function secondMeasurement(
  gather: AlignedGather,
  spectra: Spectra,
  resolution: Resolution,
): SecondMeasurement | null {
  const near = gather.neighbours.filter(({ offset }) => Math.abs(offset) <= spectra.neighbours);
  if (near.length === 0) return null;
  const { samples, count } = predictFromNeighbours(gather, spectra.neighbours, resolution);
  const { withTrace, among } = sharedNoise(near, spectra.noiseCorrelation);
  const localMisfit = localPower([difference(gather.samples, samples)], resolution.misfitSd);
  const worth = localPower([count], resolution.misfitSd);
  return {
    samples: gather.samples.map((own, n) => (Number.isNaN(own + samples[n]) ? own : samples[n])),
    mixAt(at, noise) {
      const usual = rowAt(spectra.misfit, at).map((misfit, bin) =>
        Math.max(misfit, noise[bin] * (1 - 2 * withTrace + among)),
      );
      const worse = Math.max(1, localMisfit[at] / (CHANCE_MISFIT * mean(usual)) || 1);
      const fewer = among * Math.max(0, near.length / Math.sqrt(worth[at]) - 1);
      const weights = usual.map(
        (misfit, bin) =>
          Math.min(1, (noise[bin] * (1 - withTrace)) / (worse * misfit + fewer * noise[bin])) || 0,
      );
      return {
        weights,
        noise: noise.map((own, bin) => own * (1 - weights[bin] * (1 - withTrace))),
      };
    },
  };
}
