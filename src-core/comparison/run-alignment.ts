/** Blind runs are free in sign, shift and scale; these are undone before they are compared. */
import { indexOfPeak, laggedProduct, norm, paddedSlice, squaredNorm } from '../numerics/vectors.ts';
import { familyOf } from '../settings/spec.ts';
import { sampleTime } from '../units/time.ts';
import type { AlignedWavelets, RunAlignment, SavedRun } from './comparison.ts';
import { overlapOf, type RunTrace } from './overlap.ts';
import { groupBySeed } from './setting-differences.ts';

/**
 * The sign and shift at which each run's reflectivity best matches the first's, over some traces
 * that each hold every run's result; and the scale that gives its wavelet the first's norm.
 * Runs that differ only in seed are pooled draw by draw, so among them it is the draws' norms that match.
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
  const groups = groupBySeed(runs);
  return runs.map((saved, index) => {
    const group = groups.find((members) => members.includes(saved.run));
    const leader = runs.find(({ run }) => run === group?.[0]) ?? saved;
    const leaderScale = norm(leader.wavelet.amplitude) / norm(runs[0].wavelet.amplitude);
    const peak = indexOfPeak(products[index]);
    const product = products[index][peak];
    return {
      run: saved.run,
      sign: product < 0 ? -1 : 1,
      shift: product === 0 ? 0 : peak - maxLag,
      scale: leaderScale * (drawnNorm(saved) / drawnNorm(leader)),
    };
  });
}

/**
 * The RMS norm of a run's wavelet draws. A wavelet of constant phase is reported larger than they are,
 * by its power over that of its mean: see `lostToPhase`.
 */
function drawnNorm({ wavelet, settings, summary }: SavedRun): number {
  const ofMean = squaredNorm(wavelet.amplitude);
  const power = ofMean + squaredNorm(wavelet.sd);
  const family = summary.model?.wavelet.family ?? familyOf(settings, false);
  return Math.sqrt(power) / (family === 'constant-phase' ? power / ofMean : 1);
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
