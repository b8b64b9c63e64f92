import { placeLayer } from '../layers/placing.ts';
import { mapLayers, type TraceEstimate } from '../layers/registry.ts';
import { rotatePhase } from '../numerics/analytic-signal.ts';
import { Z95 } from '../numerics/normal-quantile.ts';
import { paddedSlice } from '../numerics/vectors.ts';
import type { WaveletEstimate } from '../results/result.ts';
import { DEGREES } from '../signal/phase.ts';
import { sampleTime } from '../units/time.ts';
import type { Correction } from './correction.ts';

/** The Hilbert filter's squares beyond this lag hold under 1% of its power. */
const HILBERT_REACH = 51;

interface Spread {
  mean: Float64Array;
  sd: Float64Array;
  q05: Float64Array;
  q95: Float64Array;
}

/** `tiedRunNotes` tells the user what is exact here and what is not. */
export function tieEstimate(
  estimate: TraceEstimate,
  { polarity, phaseDeg, shift, scale }: Correction,
  dt: number,
): TraceEstimate {
  const rotated = phaseDeg === 0 ? estimate : rotateEstimate(estimate, phaseDeg / DEGREES);
  const placement = { sign: polarity, shift: Math.round(shift / dt), scale };
  return mapLayers((_, name) => placeLayer(rotated, name, placement));
}

function rotateEstimate(estimate: TraceEstimate, angle: number): TraceEstimate {
  const { sd, q05, q95 } = rotate(
    { mean: estimate.reflectivity, sd: estimate.reflectivitySd },
    angle,
  );
  return mapLayers(({ tie }, name) => {
    if (tie === 'phase') return rotatePhase(estimate[name], angle);
    if (tie === 'interval-sd') return sd;
    if (tie === 'interval-q05') return q05;
    return tie === 'interval-q95' ? q95 : estimate[name];
  });
}

/** The wavelet that gives the same fit from the tied reflectivity. */
export function tieWavelet(
  wavelet: WaveletEstimate,
  { polarity, phaseDeg, shift, scale }: Correction,
  dt: number,
): WaveletEstimate {
  const first = Math.round((wavelet.time[0] - shift) / dt);
  // Rotation lengthens the tails, and a shift must leave time 0 among the samples.
  const tail = phaseDeg === 0 ? 0 : wavelet.time.length >> 2;
  const start = Math.min(first - tail, 0);
  const length = Math.max(first + wavelet.time.length + tail, 1) - start;
  const [amplitude, ...spread] = [wavelet.amplitude, wavelet.sd, wavelet.q05, wavelet.q95].map(
    (values) => paddedSlice(values, start - first, length),
  );
  const { mean, ...rest } = transform(
    { mean: amplitude, sd: spread[0], q05: spread[1], q95: spread[2] },
    -phaseDeg,
    polarity / scale,
  );
  return { time: mean.map((_, tap) => sampleTime(0, dt, start + tap)), amplitude: mean, ...rest };
}

function transform(spread: Spread, phaseDeg: number, factor: number): Spread {
  const { mean, sd, q05, q95 } = phaseDeg === 0 ? spread : rotate(spread, phaseDeg / DEGREES);
  const times = (values: Float64Array, by: number): Float64Array => values.map((v) => by * v + 0);
  return {
    mean: times(mean, factor),
    sd: times(sd, Math.abs(factor)),
    q05: times(factor > 0 ? q05 : q95, factor),
    q95: times(factor > 0 ? q95 : q05, factor),
  };
}

/**
 * A phase rotation is the filter cos θ·δ − sin θ·k, with k = 2/(πn) at odd n. It is linear, so the mean is
 * exact. The covariances are not kept, so the variance is that of independent samples.
 */
function rotate({ mean, sd }: Pick<Spread, 'mean' | 'sd'>, angle: number): Spread {
  const rotatedMean = rotatePhase(mean, angle);
  const rotatedSd = sd.map((own, n) => {
    let others = 0;
    for (let lag = -HILBERT_REACH; lag <= HILBERT_REACH; lag += 2) {
      others += (((sd[n + lag] ?? 0) * 2) / (Math.PI * lag)) ** 2;
    }
    return Math.sqrt((own * Math.cos(angle)) ** 2 + others * Math.sin(angle) ** 2);
  });
  const bound = (z: number): Float64Array =>
    rotatedMean.map((value, n) => value + z * rotatedSd[n]);
  return { mean: rotatedMean, sd: rotatedSd, q05: bound(-Z95), q95: bound(Z95) };
}
