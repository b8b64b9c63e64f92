import {
  factorInPlace,
  logDeterminant,
  solveLower,
  solveTransposed,
} from '../numerics/cholesky.ts';
import type { Random } from '../numerics/random.ts';
import { mean } from '../numerics/summary.ts';
import { squaredNorm, sum } from '../numerics/vectors.ts';
import { weightedMean } from '../signal/by-time.ts';
import { seriesAt, type LocalSpectrum, type Spectrum } from './local-spectrum.ts';

/** What is assumed of a stretch of reflectivity, besides its few reflectors. */
export interface Setting {
  /** The length of the spectra's transform. */
  size: number;
  /** The variance, a sample, of the rock that those reflectors leave: weak beds, taken as white. */
  clutter: number;
  /** The amplitudes' prior is normal, with any one of these sds. */
  amplitudeSds: number[];
}

/** Under one prior: K's Cholesky factor L, and L⁻¹y. */
interface Fit {
  factor: Float64Array;
  solved: Float64Array;
}

/**
 * The law of a few reflectors at any times, given one local spectrum:
 * X(f) = Σ aⱼ·e^(−iωtⱼ) + an error of variance 1/precision(f) + clutter.
 * With y(t) the weighted X at time t, and K the weights' autocorrelation between the times plus the
 * prior, the amplitudes are N(K⁻¹y, K⁻¹).
 */
export class ReflectorLaw {
  readonly weights: Float64Array;
  private readonly weighted: Spectrum;
  private readonly kernel: Spectrum;
  private readonly radians: number;
  private readonly energy: number;
  private readonly priors: number[];
  private fits: Fit[] = [];

  constructor({ re, im, precision }: LocalSpectrum, { size, clutter, amplitudeSds }: Setting) {
    const weights = precision.map((value) => ((2 / size) * value) / (1 + clutter * value));
    this.weights = weights;
    this.weighted = {
      re: re.map((value, bin) => value * weights[bin]),
      im: im.map((value, bin) => value * weights[bin]),
    };
    this.kernel = { re: weights, im: new Float64Array(weights.length) };
    this.radians = (2 * Math.PI) / size;
    this.energy = seriesAt(this.kernel, 0);
    this.priors = amplitudeSds.map((sd) => sd ** -2);
  }

  /** The amplitude that one reflector alone would have at this time. */
  apparentAmplitude(time: number): number {
    return seriesAt(this.weighted, this.radians * time) / this.energy;
  }

  /** The sd of the time of a lone reflector of this amplitude. */
  timeSd(amplitude: number): number {
    const curvature = this.weights.reduce((total, weight, bin) => total + weight * bin * bin, 0);
    return 1 / (Math.abs(amplitude) * this.radians * Math.sqrt(curvature));
  }

  /** The log likelihood of reflectors at these times, with their amplitudes integrated out, against none. */
  logEvidence(times: ArrayLike<number>): number {
    const { top, odds } = this.underEachPrior(times);
    return top + Math.log(mean(odds));
  }

  /** A draw of the amplitudes at these times. */
  drawAmplitudes(times: ArrayLike<number>, random: Random): Float64Array {
    const { odds, fits } = this.underEachPrior(times);
    let left = random.uniform() * sum(odds);
    const { factor, solved } = fits.find((_, i) => (left -= odds[i]) < 0) ?? fits[0];
    const amplitudes = solved.map((value) => value + random.normal());
    solveTransposed(factor, times.length, amplitudes);
    return amplitudes;
  }

  /** Their mean. */
  amplitudes(times: ArrayLike<number>): Float64Array {
    const { odds, fits } = this.underEachPrior(times);
    for (const { factor, solved } of fits) solveTransposed(factor, times.length, solved);
    return weightedMean(
      fits.map(({ solved }) => solved),
      odds,
    );
  }

  /** The fits are written over by the next call. The odds are their evidences over e^top. */
  private underEachPrior(times: ArrayLike<number>): { top: number; odds: number[]; fits: Fit[] } {
    const { length: count } = times;
    const { radians, priors } = this;
    if (this.fits[0]?.solved.length !== count) {
      this.fits = priors.map(() => ({
        factor: new Float64Array(count * count),
        solved: new Float64Array(count),
      }));
    }
    const { fits } = this;
    for (let i = 0; i < count; i++) {
      const y = seriesAt(this.weighted, radians * times[i]);
      for (const { solved } of fits) solved[i] = y;
      for (let j = 0; j < i; j++) {
        const overlap = seriesAt(this.kernel, radians * (times[i] - times[j]));
        for (const { factor } of fits) factor[i * count + j] = overlap;
      }
    }
    const logs = fits.map(({ factor, solved }, k) => {
      for (let i = 0; i < count; i++) factor[i * count + i] = this.energy + priors[k];
      factorInPlace(factor, count);
      solveLower(factor, count, solved);
      return (
        (squaredNorm(solved) + count * Math.log(priors[k])) / 2 - logDeterminant(factor, count)
      );
    });
    const top = Math.max(...logs);
    return { top, odds: logs.map((log) => Math.exp(log - top)), fits };
  }
}
