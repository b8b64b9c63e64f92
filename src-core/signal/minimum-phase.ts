import { RealFft, type HalfSpectrum } from '../numerics/real-fft.ts';
import { indexOfPeak } from '../numerics/vectors.ts';

/** Below 40 dB the spectrum is not known, and its logarithm would set the phase by chance. */
const LEAST_AMPLITUDE = 0.01;

/**
 * exp(iφ) for the minimum-phase wavelet of an amplitude spectrum, at even steps from DC to Nyquist.
 * Its cepstrum is causal, so φ is the Hilbert transform of the log amplitude (Kolmogorov).
 */
export function minimumPhase(amplitude: Float64Array): HalfSpectrum {
  const last = amplitude.length - 1;
  const fft = new RealFft(2 * last);
  const least = LEAST_AMPLITUDE * Math.max(...amplitude);
  const spectrum = fft.emptySpectrum();
  const cepstrum = new Float64Array(fft.length);
  fft.inverse(
    { ...spectrum, re: amplitude.map((value) => Math.log(Math.hypot(value, least))) },
    cepstrum,
  );
  fft.forward(
    cepstrum.map((value, lag) => (lag > 0 && lag < last ? 2 * value : 0)),
    spectrum,
  );
  return { re: spectrum.im.map(Math.cos), im: spectrum.im.map(Math.sin) };
}

/** Gives a wavelet that is centred in its array a phase spectrum, in place of zero phase. */
export function withPhase(wavelet: Float64Array, phase: HalfSpectrum): Float64Array {
  const fft = new RealFft(2 * (phase.re.length - 1));
  const response = new Float64Array(fft.length);
  fft.inverse(phase, response);
  const half = fft.length / 2;
  return wavelet.map((_, tap) => {
    let total = 0;
    for (
      let lag = Math.max(1 - half, tap + 1 - wavelet.length);
      lag <= Math.min(half, tap);
      lag++
    ) {
      total += wavelet[tap - lag] * response[(lag + fft.length) % fft.length];
    }
    return total;
  });
}

/** Of the peak: a lobe this large is surely signal, and a sample that small is within the estimate's error. */
const SURE_LOBE = 0.25;
const LEAST_SAMPLE = 0.04;

/** The first sample of a wavelet's first lobe. */
export function onset(wavelet: Float64Array): number {
  const peak = Math.abs(wavelet[indexOfPeak(wavelet)]);
  let first = wavelet.findIndex((value) => Math.abs(value) >= SURE_LOBE * peak);
  const sign = Math.sign(wavelet[first]);
  while (sign * wavelet[first - 1] > LEAST_SAMPLE * peak) first--;
  return first;
}
