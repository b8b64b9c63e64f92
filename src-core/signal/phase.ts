import {
  analyticSignal,
  analyticSpectrum,
  type ComplexArray,
} from '../numerics/analytic-signal.ts';
import { fft } from '../numerics/fft.ts';
import { indexOfPeak } from '../numerics/vectors.ts';

export const DEGREES = 180 / Math.PI;

/** The sample at which a wavelet's envelope is highest. */
export function envelopePeak(wavelet: Float64Array): number {
  const { re, im } = analyticSignal(wavelet);
  return indexOfPeak(re.map((real, i) => Math.hypot(real, im[i])));
}

/**
 * A wavelet's phase in degrees: that of its analytic signal at the envelope's peak, found between
 * samples. For a zero-phase wavelet rotated by a constant angle, it is that angle.
 */
export function waveletPhase(wavelet: Float64Array): number {
  const spectrum = analyticSpectrum(wavelet);
  const re = spectrum.re.slice();
  const im = spectrum.im.slice();
  fft(re, im, true);
  const peak = indexOfPeak(wavelet.map((_, i) => re[i] ** 2 + im[i] ** 2));
  let time = peak;
  for (const step of [0.5, 0.1]) {
    const [before, here, after] = [-step, 0, step].map((delta) =>
      Math.hypot(...valueAt(spectrum, time + delta)),
    );
    const curvature = 2 * here - before - after;
    if (curvature > 0) time += (0.5 * step * (after - before)) / curvature;
    time = Math.max(peak - 1, Math.min(peak + 1, time));
  }
  const [real, imaginary] = valueAt(spectrum, time);
  return Math.atan2(imaginary, real) * DEGREES;
}

/** The inverse DFT at a time between samples, unscaled, by Horner's rule. */
function valueAt({ re, im }: ComplexArray, time: number): [number, number] {
  const cosine = Math.cos((2 * Math.PI * time) / re.length);
  const sine = Math.sin((2 * Math.PI * time) / re.length);
  let real = 0;
  let imaginary = 0;
  for (let bin = re.length / 2; bin >= 0; bin--) {
    const next = real * cosine - imaginary * sine + re[bin];
    imaginary = real * sine + imaginary * cosine + im[bin];
    real = next;
  }
  return [real, imaginary];
}

/** The angle within 90° of `centre` that equals `angle` modulo 180°. Polarity is never known. */
export function nearestPhase(angle: number, centre = 0): number {
  return angle - 180 * Math.round((angle - centre) / 180);
}

/** The mean of values that repeat with this period, within half a period of 0. */
export function circularMean(values: Iterable<number>, period: number): number {
  const radians = (2 * Math.PI) / period;
  let cosines = 0;
  let sines = 0;
  for (const value of values) {
    cosines += Math.cos(value * radians);
    sines += Math.sin(value * radians);
  }
  return Math.atan2(sines, cosines) / radians;
}

/** The largest lobe of the weaker sign over that of the stronger. Near 1, polarity is a toss-up. */
export function lobeRatio(wavelet: Float64Array): number {
  const lobes = [Math.max(0, ...wavelet), -Math.min(0, ...wavelet)];
  return Math.min(...lobes) / Math.max(...lobes);
}
