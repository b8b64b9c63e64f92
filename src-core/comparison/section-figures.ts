/** A section's spectrum and its continuity, from some of its traces. */
import { correlation, mean } from '../numerics/summary.ts';
import { scaled, sum, zeroFilled } from '../numerics/vectors.ts';
import { weightedMean } from '../signal/by-time.ts';
import { smoothedPower } from '../signal/spectrum.ts';
import type { SectionFigures } from './scorecard.ts';

const BINS = 128;
/** About 4 Hz of smoothing at 4 ms, which hides the notches that the beds make. */
const MOST_LAGS = 64;
/** The bandwidth is taken this far below the peak: a quarter of its amplitude. */
export const BANDWIDTH_DB = 12;
/** Below this the smoothing's own leakage is all that shows. */
export const SPECTRUM_FLOOR_DB = -50;

export function spectrumFrequencies(dt: number): Float64Array {
  return Float64Array.from({ length: BINS + 1 }, (_, bin) => bin / (2 * BINS * dt));
}

/** Without its mean, and with 0 for a missing sample. */
export function centred(samples: Float64Array): Float64Array {
  const known = Number.isFinite(sum(samples)) ? samples : samples.filter(Number.isFinite);
  return zeroFilled(scaled(samples, 1, -mean(known)));
}

/** Each of `patches` is a trace, or two that lie side by side. */
export function measureSection(patches: Float64Array[][], dt: number): SectionFigures {
  const traces = patches.flat();
  const power = weightedMean(
    traces.map((trace) => smoothedPower(trace, Math.min(MOST_LAGS, trace.length >> 1), BINS)),
    traces.map(({ length }) => length),
  );
  const peak = Math.max(...power) || Infinity;
  const spectrumDb = power.map((one) => Math.max(SPECTRUM_FLOOR_DB, 10 * Math.log10(one / peak)));
  const strong = spectrumFrequencies(dt).filter((_, bin) => spectrumDb[bin] >= -BANDWIDTH_DB);
  return {
    spectrumDb,
    bandwidthHz: strong.length > 0 ? [strong[0], strong[strong.length - 1]] : null,
    coherence: meanOfKnown(patches.map(([one, next]) => (next ? likeness(one, next) : NaN))),
  };
}

/** Windows that follow a horizon may differ in length. */
function likeness(one: Float64Array, next: Float64Array): number {
  return correlation(one.subarray(0, next.length), next.subarray(0, one.length));
}

export function meanOfKnown(values: number[]): number | null {
  const known = values.filter(Number.isFinite);
  return known.length > 0 ? mean(known) : null;
}
