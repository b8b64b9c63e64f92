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
import { smoothedSpectrum } from '../signal/smoothing.ts';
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
  const trust = frequencies.map((frequency, bin) => {
    const most = (frequency / lowest) ** LOW_EDGE_SLOPE / rock[bin];
    return bin && Math.min(1, most / Math.max(evidence[bin], 1 / rock[bin]));
  });
  // The spectrum of ln Z within the background's band, and its variance.
  const passed = frequencies.map((frequency) => {
    const at = Math.max(frequency, SLOWEST_ERROR * band);
    return prior * colour(at) * (gain(at) * summingGain(at) * lowPassGain(frequency, band)) ** 2;
  });
  const inBand = sum(passed) / passed.length;
  const shareOf = (sd: number): number => Math.min(UNRELATED, (sd * sd) / inBand);
  const slope = reflectivityOf(background);

  /** For a background that is wrong by this share of the rock's variance. */
  function solve(share: number): { added: Float64Array; spread: Float64Array; kept: number } {
    const [onDraws, onBackground, spread] = [0, 1, 2].map(() => new Float64Array(gains.length));
    let kept = passed[0];
    for (let bin = 1; bin < gains.length - 1; bin++) {
      const wrong = (share * passed[bin]) / gains[bin] ** 2;
      const about = rock[bin] * (1 - lowPassGain(frequencies[bin], band)) ** 2 + wrong;
      const variance = 1 / (trust[bin] * evidence[bin] + 1 / about);
      onDraws[bin] = (gains[bin] * trust[bin] * variance) / left[bin];
      onBackground[bin] = summing[bin] * trust[bin] * evidence[bin] * variance;
      // The background's own error is no part of the draws, and is added afterwards.
      const survives = (variance / about) ** 2;
      spread[bin] = gains[bin] * Math.sqrt(Math.max(0, variance - survives * wrong) / left[bin]);
      kept += survives * passed[bin];
    }
    const seen = spectra.summed(slope, onBackground);
    const added = spectra.summed(input.mean, onDraws).map((value, n) => value - seen[n]);
    return { added, spread, kept: kept / sum(passed) };
  }

  // A well's background is better beside its log than beyond it. The rest lies between those two.
  const shares = backgroundSd.map(shareOf);
  const [least, most] = [Math.min, Math.max].map((pick) => shares.reduce((a, b) => pick(a, b)));
  const best = solve(least);
  const worst = most > least ? solve(most) : best;
  const between = (n: number, from: number, to: number): number =>
    from + ((to - from) * Math.log(shares[n] / least)) / (Math.log(most / least) || 1);
  const variance = backgroundSd.map((sd, n) => sd * sd * between(n, best.kept, worst.kept));
  for (const deviation of input.deviations) {
    const filtered = spectra.summed(deviation, best.spread);
    for (let n = 0; n < variance.length; n++)
      variance[n] += (filtered[n] * filtered[n]) / input.deviations.length;
  }
  const added = best.added.map((value, n) => between(n, value, worst.added[n]));
  return { mean: background.map((value, n) => value + added[n]), variance, added };
}
