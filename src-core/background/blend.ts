/**
 * Draws of the spikes, and a background, to ln Z. At each frequency the draws hold the data's evidence,
 * weighed against the sampler's prior. That prior is exchanged for one centred on the background:
 *
 *   ln Z = b + K·(mean of the draws − ρ·b),   K = t / (V·(tδ + 1/Q)),   δ = 1/V − 1/P,   ρ = δV
 *
 * V is the draws' variance, P the sampler's prior variance, Q that about the background, and t the
 * share of the evidence δ that the data's low edge can bear. Where Q is P and t is 1, the draws stand.
 */
import { nextPowerOfTwo } from '../numerics/fft.ts';
import { RealFft, type HalfSpectrum } from '../numerics/real-fft.ts';
import { squaredNorm, sum } from '../numerics/vectors.ts';
import { localPower, smoothedSpectrum } from '../signal/smoothing.ts';
import { frequencyAt } from './power.ts';
import { lowPassGain, reflectivityOf, summingGain } from './rock.ts';

/** Below its band, the power of a source falls as frequency to about this. */
const LOW_EDGE_SLOPE = 5;
/** Of the background's band. Its error is no larger at lower frequencies than at this. */
const SLOWEST_ERROR = 1 / 4;
/** An unrelated background is wrong by twice the rock's variance. */
const UNRELATED = 2;
/** Of the dominant frequency: the sd over which the draws' variance is smoothed. */
const SMOOTHING = 1 / 30;
/** The share of a window at each end over which the draws are tapered, to measure their variance. */
const TAPER = 0.15;
/** Draws that all agree are still not exact. As a share of the prior's variance. */
const LEAST_VARIANCE = 1e-6;
/** The sd over which loudness is measured, and the least that counts. */
const LOUDNESS_PERIODS = 1.5;
const LEAST_LOUDNESS = 0.01;
/** Steady solutions lie this far apart, unless that would take more steps than this. */
const ANCHOR_RATIO = 5;
const MOST_STEPS = 3;

/** Series are by sample of the window, and frequencies in cycles a sample. */
export interface BlendInput {
  mean: Float64Array;
  /** Each of some draws, less the mean. */
  deviations: Float64Array[];
  /** 1 where there is data, else 0. */
  observed: Float64Array;
  /** The reflection coefficient for a unit of the spikes. */
  gain(frequency: number): number;
  /** The rock's power over that of the sampler's prior. */
  colour(frequency: number): number;
  dominant: number;
  /** Where the data's signal meets its noise; 0 to believe the draws at all frequencies. */
  lowest: number;
  /** ln Z; the sd of its error in its band; and where it has half the rock's amplitude. */
  background: Float64Array;
  backgroundSd: Float64Array;
  band: number;
}

class Spectra {
  readonly frequencies: Float64Array;
  private readonly fft: RealFft;
  private readonly scratch: HalfSpectrum;
  private readonly length: number;

  constructor(length: number) {
    this.length = length;
    this.fft = new RealFft(nextPowerOfTwo(2 * length));
    this.scratch = this.fft.emptySpectrum();
    this.frequencies = this.scratch.re.map((_, bin, all) => frequencyAt(bin, all));
  }

  addPower(values: Float64Array, total: Float64Array): void {
    const { re, im } = this.scratch;
    this.fft.forward(values, this.scratch);
    for (let bin = 0; bin < re.length; bin++) total[bin] += re[bin] * re[bin] + im[bin] * im[bin];
  }

  /** Filters by gains that include `summingGain`, with its phase. */
  summed(values: Float64Array, gains: Float64Array): Float64Array {
    const { re, im } = this.scratch;
    this.fft.forward(values, this.scratch);
    for (let bin = 0; bin < re.length; bin++) {
      const real = re[bin];
      re[bin] = gains[bin] * im[bin];
      im[bin] = -gains[bin] * real;
    }
    im[0] = im[im.length - 1] = 0;
    const out = new Float64Array(this.length);
    this.fft.inverse(this.scratch, out);
    return out;
  }
}

/** P and V, in the spikes' units. */
function variancesOf(input: BlendInput, spectra: Spectra): { prior: number; left: Float64Array } {
  const { mean, deviations, observed, dominant } = input;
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
    (power) => Math.max(LEAST_VARIANCE * prior, Math.min(prior, power / count)),
  );
  return { prior, left };
}

/** The local power of the spikes, over that of the trace. Noise below the band does not follow it. */
function loudnessOf({ mean, observed, dominant }: BlendInput): Float64Array {
  const live = mean.map((value, n) => (observed[n] ? value : NaN));
  const usual = squaredNorm(live.filter(Number.isFinite)) / sum(observed);
  return localPower([live], LOUDNESS_PERIODS / dominant).map((power) =>
    Math.max(LEAST_LOUDNESS, power / usual || 0),
  );
}

/** A few values that span some positive ones, with the weights that interpolate between them. */
function anchorsFor(values: Float64Array): { value: number; weights: Float64Array }[] {
  const logs = values.map(Math.log);
  const least = logs.reduce((a, b) => Math.min(a, b));
  const span = logs.reduce((a, b) => Math.max(a, b)) - least;
  const steps = Math.min(MOST_STEPS, Math.ceil(span / Math.log(ANCHOR_RATIO)));
  const step = span / steps || 1;
  return Array.from({ length: steps + 1 }, (_, k) => ({
    value: Math.exp(least + k * step),
    weights: logs.map((log) => Math.max(0, 1 - Math.abs((log - least) / step - k))),
  }));
}

interface Solution {
  /** What the data adds to the background. */
  added: Float64Array;
  /** The gains that give the draws their new spread. */
  spread: Float64Array;
  /** The share of the background's error variance that is left. */
  kept: number;
}

/** The mean and the variance of ln Z, and the part of the mean that the data gave. */
export function blend(input: BlendInput): Record<'mean' | 'variance' | 'added', Float64Array> {
  const { background, backgroundSd, band, lowest, colour, gain } = input;
  const spectra = new Spectra(background.length);
  const { frequencies } = spectra;
  const { prior, left } = variancesOf(input, spectra);
  const summing = frequencies.map(summingGain);
  const gains = frequencies.map((frequency, bin) => bin && gain(frequency) * summing[bin]);
  const rock = frequencies.map((frequency) => prior * colour(frequency));
  const evidence = left.map((variance) => 1 / variance - 1 / prior);
  // The spectrum of ln Z within the background's band, and its variance.
  const passed = frequencies.map((frequency) => {
    const at = Math.max(frequency, SLOWEST_ERROR * band);
    return prior * colour(at) * (gain(at) * summingGain(at) * lowPassGain(frequency, band)) ** 2;
  });
  const inBand = sum(passed) / passed.length;
  const shareOf = (sd: number): number => Math.min(UNRELATED, (sd * sd) / inBand);
  const slope = reflectivityOf(background);

  /** For a background that is wrong by a `share` of the rock's variance, under data this loud. */
  function solve(share: number, loudness: number): Solution {
    const [onDraws, onBackground, spread] = [0, 1, 2].map(() => new Float64Array(gains.length));
    let kept = passed[0];
    for (let bin = 1; bin < gains.length - 1; bin++) {
      const noise = (lowest / frequencies[bin]) ** LOW_EDGE_SLOPE / loudness;
      const trust = 1 / (1 + noise * Math.max(1, evidence[bin] * rock[bin]));
      const wrong = (share * passed[bin]) / gains[bin] ** 2;
      const about = rock[bin] * (1 - lowPassGain(frequencies[bin], band)) ** 2 + wrong;
      const variance = 1 / (trust * evidence[bin] + 1 / about);
      onDraws[bin] = (gains[bin] * trust * variance) / left[bin];
      onBackground[bin] = summing[bin] * trust * evidence[bin] * variance;
      // The background's own error is no part of the draws, and is added afterwards.
      const survives = (variance / about) ** 2;
      spread[bin] = gains[bin] * Math.sqrt(Math.max(0, variance - survives * wrong) / left[bin]);
      kept += survives * passed[bin];
    }
    const seen = spectra.summed(slope, onBackground);
    const added = spectra.summed(input.mean, onDraws).map((value, n) => value - seen[n]);
    return { added, spread, kept: kept / sum(passed) };
  }

  // Both change along the trace, so each sample lies between the solutions for some steady values.
  const shares = anchorsFor(backgroundSd.map(shareOf));
  const loudnesses = anchorsFor(loudnessOf(input));
  const [added, variance] = [0, 1].map(() => new Float64Array(background.length));
  for (const share of shares) {
    for (const loudness of loudnesses) {
      const solution = solve(share.value, loudness.value);
      for (let n = 0; n < added.length; n++) {
        const weight = share.weights[n] * loudness.weights[n];
        added[n] += weight * solution.added[n];
        variance[n] += weight * solution.kept * backgroundSd[n] ** 2;
      }
    }
  }
  const { spread } = solve(shares[0].value, 1);
  for (const deviation of input.deviations) {
    const filtered = spectra.summed(deviation, spread);
    for (let n = 0; n < variance.length; n++)
      variance[n] += (filtered[n] * filtered[n]) / input.deviations.length;
  }
  return { mean: background.map((value, n) => value + added[n]), variance, added };
}
