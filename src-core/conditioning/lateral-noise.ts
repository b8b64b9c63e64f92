/** The noise that neighbouring traces do not share. */
import { quantileOfSorted } from '../numerics/summary.ts';
import { mapRows, type ByTime } from '../signal/by-time.ts';
import type { Frames } from '../signal/frames.ts';
import { PowerByTime } from '../signal/power-by-time.ts';
import { localPower } from '../signal/smoothing.ts';
import type { AlignedGather } from './aligned-gather.ts';
import { CHANCE_MISFIT } from './prediction.ts';

/** Past this, noise cannot be told from the curvature of the beds within two traces. */
const MOST_CORRELATION = 0.9;
/** A median of fewer is no guide to which traces are out of the ordinary. */
const FEWEST_FOR_A_MEDIAN = 5;

export interface LateralNoise {
  power: ByTime;
  /** Between adjacent traces. Migration and trace mixing raise it from 0. */
  correlation: number;
}

/** The power of z(j) − (z(j − k) + z(j + k))/2, for unit noise that correlates by ρ^(d²). */
function differencePower(k: number, correlation: number): number {
  return 1.5 - 2 * correlation ** (k * k) + 0.5 * correlation ** (4 * k * k);
}

/**
 * A bed that is straight along the dip cancels in a second difference across traces, and leaves the
 * noise. Those over one trace and over two tell how far it correlates. Null if no trace has both.
 */
export function measureLateralNoise(
  gathers: AlignedGather[],
  frames: Frames,
  samples: number,
): LateralNoise | null {
  const [near, far] = [1, 2].map((k) => {
    const power = new PowerByTime(frames, samples);
    const differences = gathers.flatMap((gather) => secondDifferences(gather, k));
    for (const series of withoutFaults(differences, frames.hop / 2)) power.add(series);
    return power;
  });
  if (Number.isNaN(near.variance() + far.variance())) return null;
  const ratio = near.variance() / far.variance();
  let correlation = 0;
  while (
    correlation < MOST_CORRELATION &&
    differencePower(1, correlation) / differencePower(2, correlation) > ratio
  ) {
    correlation += 1 / 64;
  }
  const gain = differencePower(2, correlation);
  // Aliased noise, whose sign changes from trace to trace, cancels over two traces but not over one.
  const adjacent = near.smoothed().rows;
  const power = mapRows(far.smoothed(), (row, k) =>
    row.map((value, bin) => Math.max(value / gain, adjacent[k][bin] / differencePower(1, 0))),
  );
  return { power, correlation };
}

function secondDifferences({ samples, neighbours }: AlignedGather, k: number): Float64Array[] {
  return neighbours
    .filter(({ offset }) => offset === k)
    .flatMap((after) => {
      const before = neighbours.find(({ line, offset }) => line === after.line && offset === -k);
      return before ? [samples.map((z, n) => z - (before.samples[n] + after.samples[n]) / 2)] : [];
    });
}

/** With NaN where a series is far stronger than most are at that time: that is geology, not noise. */
function withoutFaults(series: Float64Array[], sd: number): Float64Array[] {
  if (series.length < FEWEST_FOR_A_MEDIAN) return series;
  const powers = series.map((one) => localPower([one], sd));
  const longest = Math.max(...series.map(({ length }) => length));
  const step = Math.ceil(sd / 2);
  const limits = Array.from({ length: Math.ceil(longest / step) }, (_, index) => {
    const known = Float64Array.from(powers, (power) => power[index * step]).filter(Number.isFinite);
    return CHANCE_MISFIT * quantileOfSorted(known.sort(), 0.5);
  });
  return series.map((one, i) =>
    one.map((value, n) => (powers[i][n] > limits[Math.floor(n / step)] ? NaN : value)),
  );
}
