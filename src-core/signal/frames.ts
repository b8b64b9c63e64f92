import { RealFft, type HalfSpectrum } from '../numerics/real-fft.ts';
import { squaredNorm } from '../numerics/vectors.ts';
import { extrapolate } from './extrapolation.ts';

/** exp(iφ) at each bin of a frame, by sample. */
export type PhaseByTime = (sample: number) => HalfSpectrum;

/** Adds a phase to a spectrum, in place; with a `sign` of −1 it takes the phase off. */
export function addPhase({ re, im }: HalfSpectrum, phase: HalfSpectrum, sign: number): void {
  re.forEach((real, bin) => {
    const [cosine, sine] = [phase.re[bin], sign * phase.im[bin]];
    re[bin] = real * cosine - im[bin] * sine;
    im[bin] = real * sine + im[bin] * cosine;
  });
}

/**
 * What lies beyond a series. A window that cuts an event would end in a step, which has all frequencies
 * and is alike on every trace, and so would pass for signal far outside the wavelet's band.
 */
type Ends = 'zero' | 'predicted';

/** In hops: the samples from which an end is predicted. */
const PREDICTION_SPAN = 3;

/**
 * The short-time Fourier transform, on Hann frames that overlap by half and so add up to 1. Frame k
 * is centred on sample k·hop. Each is padded to twice its length, so that a filter does not wrap.
 */
export class Frames {
  readonly hop: number;
  /** From DC to Nyquist. */
  readonly bins: number;
  private readonly taper: Float64Array;
  private readonly fft: RealFft;
  private readonly buffer: Float64Array;

  private readonly ends: Ends;

  /** `length` is a power of two. */
  constructor(length: number, ends: Ends = 'zero') {
    this.ends = ends;
    this.hop = length / 2;
    this.bins = length + 1;
    this.taper = Float64Array.from({ length }, (_, n) => Math.sin((Math.PI * n) / length) ** 2);
    this.fft = new RealFft(2 * length);
    this.buffer = new Float64Array(2 * length);
  }

  count(samples: number): number {
    return Math.ceil((samples - 1) / this.hop) + 1;
  }

  emptySpectrum(): HalfSpectrum {
    return this.fft.emptySpectrum();
  }

  /** Writes a frame's spectrum, with 0 for NaN. Divided by what it returns, |spectrum|² is a power. */
  transform(values: Float64Array, frame: number, out: HalfSpectrum): number {
    const { buffer, taper, hop } = this;
    const start = (frame - 1) * hop;
    let energy = 0;
    buffer.fill(0);
    for (let n = Math.max(0, -start); n < Math.min(taper.length, values.length - start); n++) {
      if (Number.isNaN(values[start + n])) continue;
      buffer[hop + n] = taper[n] * values[start + n];
      energy += taper[n] * taper[n];
    }
    if (this.ends === 'predicted') energy += this.predictEnds(values, start);
    this.fft.forward(buffer, out);
    return energy;
  }

  /** Fills in the buffer what lies beyond the series. Gives how much of the taper that is worth. */
  private predictEnds(values: Float64Array, start: number): number {
    const { buffer, taper, hop } = this;
    const [before, after] = [-start, start + taper.length - values.length];
    const span = PREDICTION_SPAN * hop;
    let worth = 0;
    const fill = (toEnd: Float64Array, count: number, place: (k: number) => number): void => {
      const unbroken = toEnd.subarray(toEnd.findLastIndex(Number.isNaN) + 1);
      const power = squaredNorm(unbroken) / unbroken.length;
      if (!(power > 0)) return;
      extrapolate(unbroken, count).forEach((value, k) => {
        buffer[hop + place(k)] = taper[place(k)] * value;
        worth += (taper[place(k)] * value) ** 2 / power;
      });
    };
    if (before > 0) fill(values.slice(0, span).reverse(), before, (k) => before - 1 - k);
    if (after > 0) fill(values.subarray(-span), after, (k) => taper.length - after + k);
    return worth;
  }

  /** Adds a frame back into a series. */
  addInverse(spectrum: HalfSpectrum, frame: number, out: Float64Array): void {
    const { buffer, hop } = this;
    const start = (frame - 2) * hop;
    this.fft.inverse(spectrum, buffer);
    for (let n = Math.max(0, -start); n < Math.min(buffer.length, out.length - start); n++) {
      out[start + n] += buffer[n];
    }
  }

  /** A filter whose gain at each bin changes with the sample. It has zero phase unless given one. */
  filter(
    values: Float64Array,
    gainAt: (sample: number) => Float64Array,
    phaseAt?: PhaseByTime,
  ): Float64Array {
    const out = new Float64Array(values.length);
    const spectrum = this.emptySpectrum();
    for (let frame = 0; frame < this.count(values.length); frame++) {
      this.transform(values, frame, spectrum);
      const gains = gainAt(frame * this.hop);
      for (let bin = 0; bin < gains.length; bin++) {
        spectrum.re[bin] *= gains[bin];
        spectrum.im[bin] *= gains[bin];
      }
      if (phaseAt) addPhase(spectrum, phaseAt(frame * this.hop), 1);
      this.addInverse(spectrum, frame, out);
    }
    return out;
  }
}
