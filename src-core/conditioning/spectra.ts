/** One look at a spread of a line's traces: what is signal and what is noise, by frequency and time. */
import type { NoiseEvidence, NoiseSpectrum } from '../model/noise/noise-model.ts';
import { mean } from '../numerics/summary.ts';
import { difference, sum } from '../numerics/vectors.ts';
import { mapRows, rowAt, weightedMean, type ByTime } from '../signal/by-time.ts';
import { Frames } from '../signal/frames.ts';
import { PowerByTime } from '../signal/power-by-time.ts';
import { alignGather, type AlignedGather, type ScaledGather } from './aligned-gather.ts';
import { measureLateralNoise, type LateralNoise } from './lateral-noise.ts';
import { predictFromNeighbours } from './prediction.ts';
import { resolutionOf } from './resolution.ts';
import { knownShape, measuredShape } from './wavelet-shape.ts';

/** Dips picked on noise give it a coherence of up to the first. Above the second it is all signal. */
const CHANCE_COHERENCE = 0.1;
const SURE_COHERENCE = 0.3;
/** Traces that reach this at no frequency are unrelated, such as three components of a station. */
const NEIGHBOURLY_COHERENCE = 0.4;

/** Powers are those of traces divided by their gain, and so have a mean near 1 in all. */
export interface Spectra {
  /** What `resolutionOf` takes. */
  taps: number;
  source: NoiseSpectrum['source'];
  /** On each side; 0 if the traces are unrelated. */
  neighbours: number;
  /** All that is not random noise: coherent noise is in here too. */
  signal: ByTime;
  noise: ByTime;
  noiseCorrelation: number;
  /** Of a trace less the mean of its neighbours. */
  misfit: ByTime;
  wavelet: ByTime;
  /** For each row, the mean square of the gain in the user's units; 0 where there is no data. */
  loudness: Float64Array;
}

export interface SpectraRequest {
  /** A spread of the line; and the run's own few, which serve instead if the traces are unrelated. */
  surveyed: ScaledGather[];
  own: ScaledGather[];
  /** That of the whitened wavelet, and of the wavelet itself. */
  taps: number;
  waveletTaps: number;
  neighbours: number;
  knownWavelet?: ArrayLike<number>;
  /** The variance at which the user holds the noise of a trace with this RMS, once it is scaled. */
  heldNoise?: (rms: number) => number;
  noiseOf(evidence: NoiseEvidence): NoiseSpectrum;
}

export function measureSpectra(request: SpectraRequest): Spectra {
  const { taps, waveletTaps, knownWavelet, heldNoise } = request;
  const resolution = resolutionOf(taps);
  const frames = new Frames(resolution.frame, 'predicted');
  const samples = Math.max(
    ...[...request.surveyed, ...request.own].map((one) => one.samples.length),
  );
  const align = (scaled: ScaledGather[], informing: number): [AlignedGather[], PowerByTime] => {
    const aligned = scaled.map((gather) => alignGather(gather, informing, resolution));
    const power = new PowerByTime(frames, samples);
    for (const gather of aligned) power.add(gather.samples);
    return [aligned, power];
  };
  let [gathers, power] = align(request.surveyed, request.neighbours);
  const found = measureLateralNoise(gathers, frames, samples);
  const lateral = found && areNeighbours(power, found) ? found : null;
  const neighbours = lateral ? request.neighbours : 0;
  if (!lateral)
    [gathers, power] = align(
      request.own.map((own) => ({ ...own, lines: [] })),
      0,
    );

  const total = power.smoothed();
  const overGathers = (value: (gain: number, rms: number) => number): Float64Array =>
    Float64Array.from(total.rows, (_, row) => {
      const values = gathers.flatMap(({ gain, rms, samples: own }) => {
        const at = Math.min(row * total.step, samples - 1);
        return Number.isFinite(own[at]) ? value(gain[at], rms) : [];
      });
      return values.length > 0 ? mean(values) : 0;
    });
  const { source, power: random } = request.noiseOf({
    total,
    weights: power.weights,
    lateral: lateral?.power,
    held: heldNoise && overGathers((gain, rms) => heldNoise(rms) / gain ** 2),
  });
  const signal = mapRows(total, (row, k) =>
    row.map((all, bin) => coherentPart(all, random.rows[k][bin])),
  );
  const noise = mapRows(total, (row, k) =>
    row.map((all, bin) =>
      Math.max(all - signal.rows[k][bin], source === 'held' ? random.rows[k][bin] : 0),
    ),
  );

  const misfit = new PowerByTime(frames, samples);
  for (const gather of neighbours > 0 ? gathers : []) {
    misfit.add(
      difference(gather.samples, predictFromNeighbours(gather, neighbours, resolution).samples),
    );
  }
  const trust = power.weights.map(
    (weight, k) => weight * (mean(signal.rows[k]) / mean(total.rows[k]) || 0),
  );
  return {
    taps,
    source,
    neighbours,
    signal,
    noise,
    noiseCorrelation: lateral?.correlation ?? 0,
    misfit: misfit.smoothed(),
    wavelet: knownWavelet
      ? knownShape(total, knownWavelet)
      : measuredShape(signal, trust, { taps: waveletTaps, sd: resolution.waveletSd }),
    loudness: overGathers((gain, rms) => (gain * rms) ** 2),
  };
}

function coherentPart(total: number, noise: number): number {
  const coherence = total > 0 ? 1 - noise / total : 0;
  const share = (coherence - CHANCE_COHERENCE) / (SURE_COHERENCE - CHANCE_COHERENCE);
  return total * Math.max(0, coherence) * Math.max(0, Math.min(1, share));
}

/** Frequencies at which the data has next to nothing are no evidence either way. */
function areNeighbours(power: PowerByTime, lateral: LateralNoise): boolean {
  const total = power.average();
  const noise = weightedMean(lateral.power.rows, power.weights);
  const strong = mean(total);
  return total.some((all, bin) => all > strong && 1 - noise[bin] / all > NEIGHBOURLY_COHERENCE);
}

/** The variance of one of the spectra over all the line, in the user's units. */
export function lineVariance(spectra: Spectra, of: 'signal' | 'noise'): number {
  const { loudness } = spectra;
  const live = sum(loudness.map((value) => Number(value > 0)));
  return sum(loudness.map((value, row) => value * mean(spectra[of].rows[row]))) / Math.max(1, live);
}

/** The wavelet's amplitude spectrum at a sample of the window. */
export function waveletAmplitudeAt({ wavelet }: Spectra, sample: number): Float64Array {
  const amplitude = rowAt(wavelet, sample);
  for (let bin = 0; bin < amplitude.length; bin++) amplitude[bin] = Math.sqrt(amplitude[bin]);
  return amplitude;
}
