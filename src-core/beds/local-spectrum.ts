/** What a draw says of the reflectivity about some picks, by frequency, and so off the sample grid. */
import { fft } from '../numerics/fft.ts';

/** X(f) = Σ x(t)·e^(−2πift/size), for the bins from 0 up. Times are samples from the stretch's start. */
export interface Spectrum {
  re: Float64Array;
  im: Float64Array;
}

export interface LocalSpectrum extends Spectrum {
  /** One over the variance, a sample, of the noise in the reflectivity at each frequency. */
  precision: Float64Array;
}

export interface Evidence {
  /** One for each draw. */
  spectra: LocalSpectrum[];
  /** The length of the transform. */
  size: number;
  /** The sample of the window that is the stretch's time 0. */
  start: number;
  /** How many samples of reflectivity the spectra hold, and how many of noise. */
  sites: number;
  noiseSamples: number;
}

/** The first bins of the transform of some values, which are padded with zeros. */
export function spectrumOf(values: Float64Array, size: number, bins: number): Spectrum {
  const [re, im] = [new Float64Array(size), new Float64Array(size)];
  re.set(values);
  fft(re, im);
  return { re: re.slice(0, bins), im: im.slice(0, bins) };
}

/** Multiplies each bin, in place, by gain·e^(i·angle). */
export function turn(
  { re, im }: Spectrum,
  factorAt: (bin: number) => [gain: number, angle: number],
): void {
  for (let bin = 0; bin < re.length; bin++) {
    const [gain, angle] = factorAt(bin);
    const [cosine, sine] = [gain * Math.cos(angle), gain * Math.sin(angle)];
    [re[bin], im[bin]] = [re[bin] * cosine - im[bin] * sine, re[bin] * sine + im[bin] * cosine];
  }
}

/** Σ Re(X(f)·e^(ifθ)): the series at any time, θ being that time's angle at the first bin. */
export function seriesAt({ re, im }: Spectrum, theta: number): number {
  // Clenshaw's recurrence, for the cosines and the sines at once.
  const twice = 2 * Math.cos(theta);
  let [c1, c2, s1, s2] = [0, 0, 0, 0];
  for (let bin = re.length - 1; bin >= 1; bin--) {
    const c0 = re[bin] + twice * c1 - c2;
    const s0 = im[bin] + twice * s1 - s2;
    c2 = c1;
    c1 = c0;
    s2 = s1;
    s1 = s0;
  }
  return re[0] + (c1 * twice) / 2 - c2 - s1 * Math.sin(theta);
}

/** The mean of the draws' spectra, each weighed by its precision. */
export function meanSpectrum(spectra: LocalSpectrum[]): LocalSpectrum {
  const [re, im, precision] = [0, 1, 2].map(() => new Float64Array(spectra[0].re.length));
  for (const one of spectra) {
    one.precision.forEach((weight, bin) => {
      re[bin] += weight * one.re[bin];
      im[bin] += weight * one.im[bin];
      precision[bin] += weight;
    });
  }
  return {
    re: re.map((total, bin) => total / precision[bin] || 0),
    im: im.map((total, bin) => total / precision[bin] || 0),
    precision: precision.map((total) => total / spectra.length),
  };
}
