/** How far each layer may be rounded for compact storage, and which follow from others. */
import { Z95 } from '../numerics/normal-quantile.ts';
import { difference, scaled } from '../numerics/vectors.ts';
import { localPower } from '../signal/smoothing.ts';
import type { LayerName, TraceEstimate } from './registry.ts';

/** Of the posterior sd. The rest of 1% is left for the rounding of a background. */
const SHARE = 0.009;
/** The fit's sd is no layer. It is this share of the residual's RMS or more, but far from any spike. */
const FIT_SHARE = 1 / 3;
/** In samples: enough for a steady RMS. */
const RESIDUAL_SD = 30;

export interface Rounding {
  /** At each sample, the most that its value may move; NaN where it sets no limit. */
  tolerance(estimate: TraceEstimate, data: Float64Array): Float64Array;
  /** A guess at a value from those of earlier layers. Only its error is stored, where that is smaller. */
  guess?: { from: LayerName[]; value(first: number, second: number, third: number): number };
}

const by = (sd: LayerName): Rounding => ({ tolerance: (estimate) => scaled(estimate[sd], SHARE) });

const end = (z: number): Rounding => ({
  ...by('reflectivitySd'),
  guess: { from: ['reflectivity', 'reflectivitySd'], value: (mean, sd) => mean + z * sd },
});

const byInterval: Rounding = {
  tolerance: ({ absoluteImpedanceQ05: low, absoluteImpedanceQ95: high }) =>
    scaled(difference(high, low), SHARE / (2 * Z95)),
};

/** A layer that is not here is kept in full. The guesses are part of the project's format. */
export const ROUNDINGS: Partial<Record<LayerName, Rounding>> = {
  fit: {
    tolerance: ({ fit }, data) =>
      localPower([difference(data, fit)], RESIDUAL_SD).map(
        (power) => SHARE * FIT_SHARE * Math.sqrt(power),
      ),
  },
  reflectivity: by('reflectivitySd'),
  reflectivitySd: by('reflectivitySd'),
  reflectivityQ05: end(-1.625),
  reflectivityQ95: end(1.625),
  spikeProbability: {
    // Its steps are powers of two, which keep 1 as it is.
    tolerance: ({ spikeProbability }) =>
      spikeProbability.map((p) => SHARE * Math.sqrt(p * (1 - p)) || NaN),
  },
  spike: {
    tolerance: ({ spike }) => spike.map((value) => (value === 1 ? 1 / 2 : SHARE / 2)),
    guess: { from: ['spikeProbability'], value: (p) => Number(p > 1 / 2) },
  },
  spikeAmplitude: {
    ...by('reflectivitySd'),
    guess: {
      from: ['reflectivity', 'spikeProbability', 'spike'],
      value: (mean, p, spike) => (spike * mean) / p || 0,
    },
  },
  bandlimited: by('bandlimitedSd'),
  bandlimitedSd: by('bandlimitedSd'),
  relativeImpedance: by('relativeImpedanceSd'),
  relativeImpedanceSd: by('relativeImpedanceSd'),
  absoluteImpedance: byInterval,
  absoluteImpedanceQ05: byInterval,
  absoluteImpedanceQ95: byInterval,
};
