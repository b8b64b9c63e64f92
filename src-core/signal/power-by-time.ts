import { mean } from '../numerics/summary.ts';
import { rowsOf, weightedMean, type ByTime } from './by-time.ts';
import type { Frames } from './frames.ts';
import { smoothedSpectrum } from './smoothing.ts';

/** A longer trace shares each row among several frames, which bounds the size of a plan. */
const MOST_ROWS = 128;
/** In bins: 5 Hz for the usual frames at 4 ms, which evens out the chance peaks of one frame. */
const FREQUENCY_SD = 2.5;

/** The power spectrum by time, averaged over the series that are added. Its mean is their variance. */
export class PowerByTime {
  /** For each row, how much data lies behind it. */
  readonly weights: Float64Array;
  private readonly frames: Frames;
  private readonly framesARow: number;
  private readonly totals: Float64Array[];

  constructor(frames: Frames, samples: number) {
    this.frames = frames;
    this.framesARow = Math.ceil(frames.count(samples) / MOST_ROWS);
    this.weights = new Float64Array(this.rowOf(frames.count(samples) - 1) + 1);
    this.totals = rowsOf(this.weights.length, frames.bins);
  }

  /** NaN is left out. The series may be no longer than the length that was given. */
  add(values: Float64Array): void {
    const spectrum = this.frames.emptySpectrum();
    const { re, im } = spectrum;
    for (let frame = 0; frame < this.frames.count(values.length); frame++) {
      const row = this.rowOf(frame);
      const total = this.totals[row];
      this.weights[row] += this.frames.transform(values, frame, spectrum);
      for (let bin = 0; bin < total.length; bin++) total[bin] += re[bin] ** 2 + im[bin] ** 2;
    }
  }

  /** Over all times and frequencies; NaN if nothing was added. */
  variance(): number {
    return mean(this.totals.map(mean)) / mean(this.weights);
  }

  /** Over all times, smoothed in frequency. */
  average(): Float64Array {
    const scale = 1 / mean(this.weights);
    const total = weightedMean(
      this.totals,
      this.totals.map(() => 1),
    );
    return smoothedSpectrum(
      total.map((value) => value * scale),
      FREQUENCY_SD,
    );
  }

  /** Smoothed in frequency, and over a row to each side. A row with no data takes the nearest's. */
  smoothed(): ByTime {
    const { totals, weights } = this;
    const powers = totals.map((row, k) => row.map((value) => value / weights[k]));
    const filled = [...weights.keys()].filter((k) => weights[k] > 0);
    const rows = totals.map((_, own) => {
      const gap = Math.min(...filled.map((k) => (k - own) ** 2));
      const near = weights.map(
        (weight, k) => weight && weight * Math.exp((gap - (k - own) ** 2) / 2),
      );
      return smoothedSpectrum(weightedMean(powers, near), FREQUENCY_SD);
    });
    return { step: this.framesARow * this.frames.hop, rows };
  }

  private rowOf(frame: number): number {
    return Math.round(frame / this.framesARow);
  }
}
