/** The mean of a trace's neighbours: a second measurement of it. */
import { difference, quotient } from '../numerics/vectors.ts';
import { rowsOf } from '../signal/by-time.ts';
import { localPower } from '../signal/smoothing.ts';
import type { AlignedGather, Neighbour } from './aligned-gather.ts';
import type { Resolution } from './resolution.ts';

/** Over a short stretch, a misfit passes its usual power by this factor about once in twenty. */
export const CHANCE_MISFIT = 1.8;

export interface Prediction {
  /** NaN where no neighbour has a sample. */
  samples: Float64Array;
  /** At each sample, how many neighbours it is worth. */
  count: Float64Array;
}

/** A neighbour that fits far worse than the best few, as across a fault, is all but left out. */
export function predictFromNeighbours(
  { samples, neighbours }: AlignedGather,
  informing: number,
  { misfitSd }: Resolution,
): Prediction {
  const near = neighbours.filter(({ offset }) => Math.abs(offset) <= informing);
  const misfits = near.map((one) => localPower([difference(one.samples, samples)], misfitSd));
  const [total, count, present, inverses] = rowsOf(4, samples.length);
  for (const misfit of misfits) addInverses(misfit, inverses, present);
  // The harmonic mean is that of the better neighbours, even if half lie across a fault.
  const usual = quotient(present, inverses);
  near.forEach(({ samples: values }, i) => {
    const misfit = misfits[i];
    for (let n = 0; n < samples.length; n++) {
      const ratio = (CHANCE_MISFIT * usual[n]) / misfit[n];
      if (Number.isNaN(values[n] + ratio)) continue;
      const weight = ratio < 1 ? ratio * ratio * ratio : 1;
      total[n] += weight * values[n];
      count[n] += weight;
    }
  });
  return { samples: quotient(total, count), count };
}

function addInverses(values: Float64Array, inverses: Float64Array, counts: Float64Array): void {
  for (let n = 0; n < values.length; n++) {
    if (Number.isNaN(values[n])) continue;
    counts[n]++;
    inverses[n] += 1 / (values[n] + Number.EPSILON);
  }
}

/**
 * Where noise correlates by ρ^(d²) at a distance of d traces: the mean correlation of some
 * neighbours' noise with the trace's, and with each other's, which is the variance of their mean.
 */
export function sharedNoise(
  places: Pick<Neighbour, 'line' | 'offset'>[],
  correlation: number,
): { withTrace: number; among: number } {
  let [withTrace, among] = [0, 0];
  for (const a of places) {
    withTrace += correlation ** (a.offset ** 2) / places.length;
    for (const b of places) {
      const squared =
        a.line === b.line ? (a.offset - b.offset) ** 2 : a.offset ** 2 + b.offset ** 2;
      among += correlation ** squared / places.length ** 2;
    }
  }
  return { withTrace, among };
}
