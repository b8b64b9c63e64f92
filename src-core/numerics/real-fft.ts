import { fft } from './fft.ts';
import { remembering } from './remembering.ts';

/** The bins 0 to n/2 of a real series' DFT; the others are their conjugates. */
export interface HalfSpectrum {
  re: Float64Array;
  im: Float64Array;
}

const wavesFor = remembering((length: number) =>
  [Math.cos, Math.sin].map((wave) =>
    Float64Array.from({ length: length / 2 }, (_, bin) => wave((2 * Math.PI * bin) / length)),
  ),
);

/** The DFT of n real values, n a power of two from 2 up, by one complex FFT of half that length. */
export class RealFft {
  readonly length: number;
  private readonly re: Float64Array;
  private readonly im: Float64Array;
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;

  constructor(length: number) {
    this.length = length;
    this.re = new Float64Array(length / 2);
    this.im = new Float64Array(length / 2);
    [this.cosines, this.sines] = wavesFor(length);
  }

  emptySpectrum(): HalfSpectrum {
    return { re: new Float64Array(this.length / 2 + 1), im: new Float64Array(this.length / 2 + 1) };
  }

  /** `values` is padded with zeros to the transform's length. */
  forward(values: Float64Array, out: HalfSpectrum): void {
    const { re, im, cosines, sines } = this;
    const half = re.length;
    for (let i = 0; i < half; i++) {
      re[i] = 2 * i < values.length ? values[2 * i] : 0;
      im[i] = 2 * i + 1 < values.length ? values[2 * i + 1] : 0;
    }
    fft(re, im);
    // The transforms of the even and of the odd samples are told apart by their symmetry.
    for (let bin = 1; bin < half; bin++) {
      const oddRe = 0.5 * (im[bin] + im[half - bin]);
      const oddIm = 0.5 * (re[half - bin] - re[bin]);
      out.re[bin] = 0.5 * (re[bin] + re[half - bin]) + cosines[bin] * oddRe + sines[bin] * oddIm;
      out.im[bin] = 0.5 * (im[bin] - im[half - bin]) + cosines[bin] * oddIm - sines[bin] * oddRe;
    }
    out.re[0] = re[0] + im[0];
    out.re[half] = re[0] - im[0];
    out.im[0] = out.im[half] = 0;
  }

  /** Writes as many of the series' first values as `out` holds. */
  inverse(spectrum: HalfSpectrum, out: Float64Array): void {
    const { re, im, cosines, sines } = this;
    const half = re.length;
    for (let bin = 0; bin < half; bin++) {
      const differenceRe = 0.5 * (spectrum.re[bin] - spectrum.re[half - bin]);
      const differenceIm = 0.5 * (spectrum.im[bin] + spectrum.im[half - bin]);
      const oddRe = cosines[bin] * differenceRe - sines[bin] * differenceIm;
      const oddIm = cosines[bin] * differenceIm + sines[bin] * differenceRe;
      re[bin] = 0.5 * (spectrum.re[bin] + spectrum.re[half - bin]) - oddIm;
      im[bin] = 0.5 * (spectrum.im[bin] - spectrum.im[half - bin]) + oddRe;
    }
    // With the parts exchanged, a forward transform is an inverse one.
    fft(im, re);
    const scale = 1 / half;
    for (let i = 0; i < out.length; i++) out[i] = scale * (i & 1 ? im[i >> 1] : re[i >> 1]);
  }
}
