/** Deconvolution as a processor would do it, which is what a run has to beat. */
import { nextPowerOfTwo } from '../numerics/fft.ts';
import { RealFft } from '../numerics/real-fft.ts';
import { remembering } from '../numerics/remembering.ts';
import { mean } from '../numerics/summary.ts';
import { zeroFilled } from '../numerics/vectors.ts';
import { weightedMean } from './by-time.ts';
import { DEGREES } from './phase.ts';
import { smoothedPower } from './spectrum.ts';

export interface WienerOptions {
  /** The lags of the autocorrelation that the wavelet is taken from: about its length in samples. */
  lags?: number;
  /** White noise, as a share of the data's power. */
  prewhitening?: number;
  /** The result's power rises as frequency to this power, as that of rock does. */
  blueing?: number;
  /** The wavelet's phase, which the filter takes out. */
  phaseDeg?: number;
}

/** The smoothed spectrum has no detail finer than a lag, so this many bins a lag draw it well. */
const BINS_A_LAG = 16;

/**
 * Designs one filter on some traces, to apply to those or to others: gain = √S / (S + ε·S̄), where S
 * is their smoothed power. NaN counts as 0. The result's scale is arbitrary, but the same for all.
 */
export function wienerFilter(
  traces: Float64Array[],
  { lags = 25, prewhitening = 0.05, blueing = 0.5, phaseDeg = 0 }: WienerOptions = {},
): (trace: Float64Array) => Float64Array {
  const bins = BINS_A_LAG * lags;
  const power = weightedMean(
    traces.map((trace) => smoothedPower(zeroFilled(trace), lags, bins)),
    traces.map(({ length }) => length),
  );
  const floor = prewhitening * mean(power);
  const gains = power.map((value) => value && Math.sqrt(value) / (value + floor));
  const [cosine, sine] = [Math.cos(phaseDeg / DEGREES), Math.sin(phaseDeg / DEGREES)];
  const bluedGains = remembering((length: number) =>
    Float64Array.from({ length: length / 2 + 1 }, (_, bin) => {
      const frequency = bin / length;
      return gains[Math.round(2 * frequency * bins)] * frequency ** (blueing / 2);
    }),
  );
  return (trace) => {
    const fft = new RealFft(nextPowerOfTwo(2 * trace.length));
    const spectrum = fft.emptySpectrum();
    fft.forward(zeroFilled(trace), spectrum);
    const { re, im } = spectrum;
    const blued = bluedGains(fft.length);
    for (let bin = 0; bin < re.length; bin++) {
      const gain = blued[bin];
      const real = re[bin];
      re[bin] = gain * (real * cosine + im[bin] * sine);
      im[bin] = gain * (im[bin] * cosine - real * sine);
    }
    const filtered = new Float64Array(trace.length);
    fft.inverse(spectrum, filtered);
    return filtered;
  };
}
