/** Deconvolution as a processor would do it, which is what a run has to beat. */
import { borrowDenseArena, reserveSingles, singlesAt } from '../kernels/dense.ts';
import { fftLength, KernelFft } from '../kernels/fft.ts';
import { remembering } from '../numerics/remembering.ts';
import { mean } from '../numerics/summary.ts';
import { scaled, zeroFilled } from '../numerics/vectors.ts';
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
  // In single precision the filter and the traces need units near 1.
  const [strongest, rms] = [Math.max(...gains) || 1, Math.sqrt(mean(power)) || 1];
  const spectrumFor = remembering((length: number) => {
    const spectrum = new Float32Array(length);
    KernelFft.frequenciesOf(length).forEach((signed, bin) => {
      const frequency = Math.abs(signed);
      const gain =
        (gains[Math.round(2 * frequency * bins)] / strongest) * frequency ** (blueing / 2);
      spectrum[bin] = gain * cosine;
      spectrum[length / 2 + bin] = -gain * sine * Math.sign(signed);
    });
    return spectrum;
  });
  return (trace) =>
    borrowDenseArena((arena) => {
      const fft = new KernelFft(arena, fftLength(2 * trace.length));
      const [values, filter] = [0, 1].map(() => reserveSingles(arena, fft.length));
      singlesAt(arena, values, trace.length).set(scaled(zeroFilled(trace), 1 / rms));
      singlesAt(arena, filter, fft.length).set(spectrumFor(fft.length));
      fft.forward(values, values);
      arena.kernels.multiply(values, filter, values, fft.half, false);
      fft.inverse(values);
      return scaled(singlesAt(arena, values, trace.length), rms * strongest);
    });
}
