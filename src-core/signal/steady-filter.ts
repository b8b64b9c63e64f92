import { nextPowerOfTwo } from '../numerics/fft.ts';
import { RealFft, type HalfSpectrum } from '../numerics/real-fft.ts';
import { zeroFilled } from '../numerics/vectors.ts';
import { valueAt } from './by-time.ts';

/** Between gains at even steps from DC to Nyquist. The frequency is in cycles a sample. */
export function gainAt(gains: Float64Array, frequency: number): number {
  return valueAt(gains, 2 * frequency * (gains.length - 1));
}

/** A series that is transformed once, to be filtered in many ways that do not change with time. */
export class SteadyFilter {
  private readonly length: number;
  private readonly fft: RealFft;
  private readonly spectrum: HalfSpectrum;
  private readonly scratch: HalfSpectrum;

  /** NaN counts as 0. `ringing` is how far a filter may carry a sample without wrapping round. */
  constructor(values: Float64Array, ringing: number) {
    this.length = values.length;
    this.fft = new RealFft(nextPowerOfTwo(Math.max(2, values.length + ringing)));
    this.spectrum = this.fft.emptySpectrum();
    this.scratch = this.fft.emptySpectrum();
    this.fft.forward(zeroFilled(values), this.spectrum);
  }

  /** With gains at even steps from DC to Nyquist, and an angle added to the phase. */
  rotated(gains: Float64Array, angle: number): Float64Array {
    const { spectrum, scratch } = this;
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    for (let bin = 0; bin < spectrum.re.length; bin++) {
      const gain = gainAt(gains, bin / this.fft.length);
      this.multiply(bin, gain * cosine, gain * sine);
    }
    return this.inverse(scratch);
  }

  /** Takes a wavelet's phase off, and leaves the amplitudes. `origin` is its tap at time 0. */
  withoutPhaseOf(wavelet: ArrayLike<number>, origin: number): Float64Array {
    const { fft, scratch } = this;
    const wrapped = new Float64Array(fft.length);
    for (let tap = 0; tap < wavelet.length; tap++) {
      wrapped[(((tap - origin) % fft.length) + fft.length) % fft.length] += wavelet[tap];
    }
    fft.forward(wrapped, scratch);
    for (let bin = 0; bin < scratch.re.length; bin++) {
      const size = Math.hypot(scratch.re[bin], scratch.im[bin]) || 1;
      this.multiply(bin, scratch.re[bin] / size, -scratch.im[bin] / size);
    }
    return this.inverse(scratch);
  }

  private multiply(bin: number, real: number, imaginary: number): void {
    const { re, im } = this.spectrum;
    this.scratch.re[bin] = re[bin] * real - im[bin] * imaginary;
    this.scratch.im[bin] = re[bin] * imaginary + im[bin] * real;
  }

  /** DC and Nyquist have no phase. */
  private inverse(spectrum: HalfSpectrum): Float64Array {
    const out = new Float64Array(this.length);
    spectrum.im[0] = spectrum.im[spectrum.im.length - 1] = 0;
    this.fft.inverse(spectrum, out);
    return out;
  }
}
