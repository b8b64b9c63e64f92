import { mean, quantileOfSorted } from '../../numerics/summary.ts';
import { mapRows, weightedMean } from '../../signal/by-time.ts';
import { KEPT_FLOOR_DB } from './floor.ts';
import type { NoiseEvidence, NoiseModel, NoiseSpectrum } from './noise-model.ts';
import { whiteNoise } from './white.ts';

/** A seismic wavelet leaves at least this share of the frequencies to the noise alone. */
const QUIET_SHARE = 0.3;

/** White, at the level that is held; else at the spectrum's own floor, or the kept floor if that is higher. */
export function assumedSpectrum({ total, weights, held }: NoiseEvidence): NoiseSpectrum {
  if (held) return { source: 'held', power: mapRows(total, (row, k) => row.map(() => held[k])) };
  const average = weightedMean(total.rows, weights);
  const floor = quantileOfSorted(average.toSorted(), QUIET_SHARE / 2) / mean(average);
  const share = Math.max(floor, 10 ** (-KEPT_FLOOR_DB / 10));
  return { source: 'assumed', power: mapRows(total, (row) => row.slice().fill(share * mean(row))) };
}

/** For a trace with nothing beside it to measure the noise against. */
export const assumedNoise: NoiseModel = {
  description: 'random noise taken as white, with a share of coherent noise',
  part: whiteNoise.part,
  notes: () => [],
  spectrum: assumedSpectrum,
};
