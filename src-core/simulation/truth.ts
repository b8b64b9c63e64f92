import { bestLag } from '../draws/alignment.ts';
import { correlation } from '../numerics/summary.ts';
import { norm, paddedSlice } from '../numerics/vectors.ts';
import type { Wavelet } from '../signal/wavelets.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { sampleTime } from '../units/time.ts';

/** What a simulated trace was made from. The trace starts at time 0. */
export interface Truth {
  reflectivity: Float64Array;
  wavelet: Wavelet;
}

/** The truth in the sign, shift and scale of an estimate. */
export interface AlignedTruth {
  reflectivity: Float64Array;
  wavelet: { time: Float64Array; amplitude: Float64Array };
  /** Of the two reflectivities. */
  correlation: number;
}

/** What the reflectivity gains in delay and scale the wavelet loses, so their convolution stays. */
export function alignTruth(
  truth: Truth,
  { t0, dt }: Pick<TraceWindow, 't0' | 'dt'>,
  estimate: { reflectivity: Float64Array; wavelet: Float64Array },
): AlignedTruth {
  const { amplitudes, origin } = truth.wavelet;
  const within = (lag: number): Float64Array =>
    paddedSlice(truth.reflectivity, Math.round(t0 / dt) + lag, estimate.reflectivity.length);
  const { lag, product } = bestLag(estimate.reflectivity, within(0), amplitudes.length);
  const scale = ((product < 0 ? -1 : 1) * norm(amplitudes)) / norm(estimate.wavelet);
  const reflectivity = within(lag).map((value) => value * scale);
  return {
    reflectivity,
    wavelet: {
      time: amplitudes.map((_, tap) => sampleTime(0, dt, tap - origin + lag)),
      amplitude: amplitudes.map((value) => value / scale),
    },
    correlation: correlation(reflectivity, estimate.reflectivity),
  };
}
