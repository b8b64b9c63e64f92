import { analyticSignal } from '../numerics/analytic-signal.ts';

/** Gaussian data passes five times its median envelope once in thirty million samples. */
const OUTLYING = 5;
/** The median is taken over stretches of about this many samples, so that decay is not an outlier. */
const STRETCH = 500;

/**
 * The samples with NaN within `reach` of any event far stronger than its surroundings, such as the
 * sea floor. The envelope decides, since rotating the data's phase does not change it.
 */
export function withoutOutliers(samples: Float64Array, reach: number): Float64Array {
  const { re, im } = analyticSignal(samples.map((value) => value || 0));
  const envelope = samples.map((value, n) =>
    Number.isNaN(value) ? NaN : Math.hypot(re[n], im[n]),
  );
  const kept = samples.slice();
  const length = Math.ceil(samples.length / Math.max(1, Math.round(samples.length / STRETCH)));
  for (let start = 0; start < samples.length; start += length) {
    const stretch = envelope.subarray(start, start + length);
    const sorted = stretch.filter((value) => !Number.isNaN(value)).sort();
    const limit = OUTLYING * sorted[sorted.length >> 1];
    stretch.forEach((value, n) => {
      if (value > limit) kept.fill(NaN, Math.max(0, start + n - reach), start + n + reach + 1);
    });
  }
  return kept;
}
