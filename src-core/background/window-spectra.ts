import { nextPowerOfTwo } from '../numerics/fft.ts';
import { RealFft, type HalfSpectrum } from '../numerics/real-fft.ts';
import { frequencyAt } from './power.ts';

/** Transforms of a window, padded so that nothing wraps round. A spectrum is its real parts, then the others. */
export class WindowSpectra {
  readonly frequencies: Float64Array;
  /** But for DC and Nyquist, which cannot be turned. */
  readonly allPass: Float64Array;
  private readonly fft: RealFft;
  private readonly scratch: HalfSpectrum;
  private readonly length: number;

  constructor(length: number) {
    this.length = length;
    this.fft = new RealFft(nextPowerOfTwo(2 * length));
    this.scratch = this.fft.emptySpectrum();
    this.frequencies = this.scratch.re.map((_, bin, all) => frequencyAt(bin, all));
    this.allPass = this.frequencies.map((frequency) => Number(frequency % 0.5 !== 0));
  }

  empty(): Float64Array {
    return new Float64Array(2 * this.frequencies.length);
  }

  addPower(values: Float64Array, total: Float64Array): void {
    const { re, im } = this.scratch;
    this.fft.forward(values, this.scratch);
    for (let bin = 0; bin < re.length; bin++) total[bin] += re[bin] * re[bin] + im[bin] * im[bin];
  }

  /** Adds the spectrum of some values, times real gains. */
  add(values: Float64Array, gains: Float64Array, total: Float64Array = this.empty()): Float64Array {
    const { re, im } = this.scratch;
    this.fft.forward(values, this.scratch);
    for (let bin = 0; bin < re.length; bin++) {
      total[bin] += gains[bin] * re[bin];
      total[re.length + bin] += gains[bin] * im[bin];
    }
    return total;
  }

  /** The window's values for a spectrum times real gains; or turned by −90° too, as a running sum is. */
  values(spectrum: Float64Array, gains: Float64Array, summed: boolean = false): Float64Array {
    const { re, im } = this.scratch;
    for (let bin = 0; bin < re.length; bin++) {
      const real = gains[bin] * spectrum[bin];
      const imaginary = gains[bin] * spectrum[re.length + bin];
      re[bin] = summed ? imaginary : real;
      im[bin] = summed ? -real : imaginary;
    }
    const out = new Float64Array(this.length);
    this.fft.inverse(this.scratch, out);
    return out;
  }
}
