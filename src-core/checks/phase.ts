/** Whether the data bears out the phase that was used. Angles are in degrees, modulo 180. */
import { Z95 } from '../numerics/normal-quantile.ts';
import { mean } from '../numerics/summary.ts';
import { circularMean, lobeRatio, nearestPhase } from '../signal/phase.ts';
import { doubted, passed, type Check } from './check.ts';

/** The blind phase of one time zone. Its sd includes the rock's own apparent phase. */
export interface PhaseReading {
  startS: number;
  endS: number;
  phaseDeg: number;
  sdDeg: number;
  /** The part of that which is the sampler's: how well it found the apparent phase. */
  samplingSdDeg: number;
}

/** Across a wider interval a peak at one end is plainly lopsided at the other. */
const WIDEST_USEFUL_INTERVAL = 45;
/** Lobes closer than this can change places from seed to seed. */
const CLOSEST_LOBES = 0.8;
/** An apparent phase found less surely than this is next to no reading: chance has an sd of 52°. */
const VAGUEST_READING = 30;
/** Readings that scatter by more than this RMS have no common phase, even allowing for the rock. */
const WIDEST_SCATTER = 36;

export function checkBlindPhase({ q05, q95 }: { q05: number; q95: number }): Check {
  const interval = `its 90% interval runs from ${Math.round(q05)}° to ${Math.round(q95)}°`;
  return q95 - q05 <= WIDEST_USEFUL_INTERVAL
    ? passed('phase', `The phase's draws keep close together: ${interval}.`)
    : doubted(
        'phase',
        `The phase is undetermined: ${interval}. A longer window or more traces narrow it, and a well settles it.`,
      );
}

export function checkPolarity(wavelet: Float64Array): Check {
  return lobeRatio(wavelet) < CLOSEST_LOBES
    ? passed('polarity', "The wavelet's largest lobe is clear.")
    : doubted(
        'polarity',
        "The polarity is undetermined: the wavelet's largest peak and trough are within 20% of " +
          'each other, so another seed may reverse the signs. Check them against a known reflector.',
      );
}

/** `expected` is the phase that the run was told of: zero, or one that is held. Null if it was blind. */
export function checkZones(all: PhaseReading[], expected: number | null): Check {
  const readings = all.filter(({ samplingSdDeg }) => samplingSdDeg < VAGUEST_READING);
  if (readings.length < 2)
    return passed(
      'zones',
      'Fewer than two time zones read a clear phase, so none can contradict another.',
    );
  const phases = readings.map(({ phaseDeg }) => phaseDeg);
  const centre = circularMean(phases, 180);
  const scatter = Math.sqrt(mean(phases.map((phase) => nearestPhase(phase - centre) ** 2)));
  const list = phases.map((phase) => `${Math.round(phase)}°`).join(', ');
  if (scatter > WIDEST_SCATTER) {
    return doubted(
      'zones',
      `The time zones that read a clear phase disagree on it (${list}), by more than rock usually makes them. If ` +
        'the processing changed the phase with time, run each zone alone; a well will tell.',
    );
  }
  const sd = 1 / Math.sqrt(readings.reduce((total, { sdDeg }) => total + sdDeg ** -2, 0));
  if (
    expected !== null &&
    Math.abs(nearestPhase(centre - expected)) > Math.max(WIDEST_SCATTER, Z95 * sd)
  ) {
    return doubted(
      'zones',
      `The time zones agree on a phase of ${Math.round(centre)}°, far from the ${expected}° that was expected. If ` +
        `the data may be rotated, run again with the phase held at ${Math.round(centre)}, or tie a well.`,
    );
  }
  return passed(
    'zones',
    `The clear readings of the phase (${list}) depart no further than rock makes them.`,
  );
}
