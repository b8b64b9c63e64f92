import type { Plan } from '../planning/plan.ts';
import { NOISE_MODELS } from '../settings/noise-models.ts';
import { lobeRatio } from '../signal/phase.ts';
import type { ParameterSummary, WaveletEstimate } from './result.ts';

/** In degrees. Across a wider interval a peak at one end is plainly lopsided at the other. */
const WIDEST_USEFUL_PHASE_INTERVAL = 45;
/** Lobes closer than this can change places from seed to seed. */
const CLOSEST_LOBES = 0.8;
/** The share of spikes above which the pilot, at its last look, calls data dense. */
const MOST_SPARSE_RATE = 0.3;

export function missingDataNotes({ target, axis, model }: Plan): string[] {
  const missing = axis.length - model.observation.observedCount;
  if (missing === 0 || target === 'wavelet') return [];
  return [
    `${missing} of the window's ${axis.length} samples are muted or missing. ` +
      'They take no part in the fit, and the estimates there show little but the prior. ' +
      'If zeros are real data here, say so with --zeros data.',
  ];
}

export function noiseNotes({ spec, model }: Plan, lambda: ParameterSummary): string[] {
  if (
    spec.sampling.pace === 'annealed' &&
    model.noise.floorDb === null &&
    !lambda.fixed &&
    lambda.mean > MOST_SPARSE_RATE
  ) {
    return [
      'The data does not look sparse, yet no noise floor was kept, so filtered noise may have been ' +
        'fitted as spikes. For processed seismic, try --snr 13 --phase constant.',
    ];
  }
  return NOISE_MODELS[spec.noise.model].notes(model.noise);
}

export function waveletNotes(wavelet: WaveletEstimate, phase: ParameterSummary): string[] {
  if (phase.fixed) return [];
  const notes: string[] = [];
  if (phase.q95 - phase.q05 > WIDEST_USEFUL_PHASE_INTERVAL) {
    notes.push(
      `The phase is undetermined: its 90% interval runs from ${Math.round(phase.q05)}° to ` +
        `${Math.round(phase.q95)}°. A wavelet from many traces far apart narrows it, and a well settles it.`,
    );
  }
  if (lobeRatio(wavelet.amplitude) >= CLOSEST_LOBES) {
    notes.push(
      "The polarity is undetermined: the wavelet's largest peak and trough are within 20% of " +
        'each other, so another seed may reverse the signs. Check them against a known reflector.',
    );
  }
  return notes;
}
