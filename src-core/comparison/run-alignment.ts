/** Blind runs are free in sign, shift and scale; these are undone before they are compared. */
import { indexOfPeak, laggedProduct, norm, paddedSlice } from '../numerics/vectors.ts';
import { sampleTime } from '../units/time.ts';
import type { AlignedWavelets, RunAlignment, SavedRun } from './comparison.ts';
import { overlapOf, type RunTrace } from './overlap.ts';

/**
 * The sign and shift at which each run's reflectivity best matches the first's, over some traces
 * that each hold every run's result; and the scale that gives its wavelet the first's norm.
 */
export function alignRuns(runs: SavedRun[], traces: Iterable<RunTrace[]>): RunAlignment[] {
  const maxLag = Math.max(...runs.map(({ wavelet }) => wavelet.time.length)) - 1;
  const products = runs.map(() => new Float64Array(2 * maxLag + 1));
  for (const results of traces) {
    const { starts, length } = overlapOf(results);
    const series = results.map(({ estimate }, run) =>
      paddedSlice(estimate.reflectivity, starts[run], length),
    );
    products.forEach((sums, run) =>
      sums.forEach((_, k) => (sums[k] += laggedProduct(series[run], series[0], k - maxLag))),
    );
  }
  return runs.map(({ run, wavelet }, index) => {
    const peak = indexOfPeak(products[index]);
    const product = products[index][peak];
    return {
      run,
      sign: product < 0 ? -1 : 1,
      shift: product === 0 ? 0 : peak - maxLag,
      scale: norm(wavelet.amplitude) / norm(runs[0].wavelet.amplitude),
    };
  });
}

export function unaligned({ run }: RunAlignment): RunAlignment {
  return { run, sign: 1, shift: 0, scale: 1 };
}

/** The runs' wavelets on one time axis. */
export function alignWavelets(
  runs: SavedRun[],
  alignments: RunAlignment[],
  dt: number,
): AlignedWavelets {
  const starts = runs.map(
    ({ wavelet }, i) => Math.round(wavelet.time[0] / dt) - alignments[i].shift,
  );
  const first = Math.min(...starts);
  const length = Math.max(...runs.map(({ wavelet }, i) => starts[i] + wavelet.time.length)) - first;
  return {
    time: Float64Array.from({ length }, (_, tap) => sampleTime(0, dt, first + tap)),
    runs: runs.map(({ wavelet: { amplitude, sd, q05, q95 } }, i) => {
      const { sign, scale } = alignments[i];
      const placed = (values: Float64Array, factor: number): Float64Array =>
        paddedSlice(values, first - starts[i], length).map((value) => (factor * value) / scale + 0);
      return {
        amplitude: placed(amplitude, sign),
        sd: placed(sd, 1),
        q05: placed(sign > 0 ? q05 : q95, sign),
        q95: placed(sign > 0 ? q95 : q05, sign),
      };
    }),
  };
}
