import {
  factorInPlace,
  logDeterminant,
  solveLower,
  solveTransposed,
} from '../numerics/cholesky.ts';
import type { Random } from '../numerics/random.ts';
import { squaredNorm } from '../numerics/vectors.ts';
import { seriesAt, type LocalSpectrum, type Spectrum } from './local-spectrum.ts';

/** What is assumed of a stretch of reflectivity, besides its few reflectors. */
export interface Setting {
  /** The length of the spectra's transform. */
  size: number;
  /** The variance, a sample, of the rock that those reflectors leave: weak beds, taken as white. */
  clutter: number;
  /** Of the prior on a reflector's amplitude. */
  amplitudeSd: number;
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
  private readonly prior: number;
  private factor = new Float64Array(0);
  private solved = new Float64Array(0);

  constructor({ re, im, precision }: LocalSpectrum, { size, clutter, amplitudeSd }: Setting) {
    const weights = precision.map((value) => ((2 / size) * value) / (1 + clutter * value));
    this.weights = weights;
    this.weighted = {
      re: re.map((value, bin) => value * weights[bin]),
      im: im.map((value, bin) => value * weights[bin]),
    };
    this.kernel = { re: weights, im: new Float64Array(weights.length) };
    this.radians = (2 * Math.PI) / size;
    this.energy = seriesAt(this.kernel, 0);
    this.prior = amplitudeSd ** -2;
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
    const count = times.length;
    if (this.solved.length !== count) {
      this.factor = new Float64Array(count * count);
      this.solved = new Float64Array(count);
    }
    const { factor, solved, radians } = this;
    for (let i = 0; i < count; i++) {
      solved[i] = seriesAt(this.weighted, radians * times[i]);
      factor[i * count + i] = this.energy + this.prior;
      for (let j = 0; j < i; j++) {
        factor[i * count + j] = seriesAt(this.kernel, radians * (times[i] - times[j]));
      }
    }
    factorInPlace(factor, count);
    solveLower(factor, count, solved);
    return (squaredNorm(solved) + count * Math.log(this.prior)) / 2 - logDeterminant(factor, count);
  }

  /** A draw of the amplitudes at these times; without `random`, their mean. */
  amplitudes(times: ArrayLike<number>, random?: Random): Float64Array {
    this.logEvidence(times);
    const amplitudes = this.solved.map((value) => value + (random?.normal() ?? 0));
    solveTransposed(this.factor, times.length, amplitudes);
    return amplitudes;
  }
}
