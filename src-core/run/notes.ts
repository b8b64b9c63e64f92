import { lobeRatio } from '../estimates/phase.ts';
import type { Plan } from './plan.ts';
import type { ParameterSummary, WaveletEstimate } from './result.ts';
import { KEPT_FLOOR_DB } from './warm-up.ts';

const WIDEST_USEFUL_PHASE_INTERVAL = 45;
const CLOSEST_LOBES = 0.8;

export function missingDataNotes({ window, model }: Plan): string[] {
  const missing = window.samples.length - model.observation.observedCount;
  if (missing === 0) return [];
  return [
    `${missing} of the window's ${window.samples.length} samples are muted or missing. ` +
      'They take no part in the fit, and the estimates there show little but the prior.',
  ];
}

export function floorNotes(keepFloor: boolean): string[] {
  if (!keepFloor) return [];
  return [
    `The data is not sparse, so a noise floor was kept, ${KEPT_FLOOR_DB} dB below the data. ` +
      'The spikes are not single reflectors, and the intervals assume that SNR.',
  ];
}

export function waveletNotes(wavelet: WaveletEstimate, phase: ParameterSummary): string[] {
  if (phase.fixed) return [];
  const notes: string[] = [];
  if (phase.q95 - phase.q05 > WIDEST_USEFUL_PHASE_INTERVAL) {
    notes.push(
      `The phase is undetermined: its 90% interval runs from ${Math.round(phase.q05)}° to ` +
        `${Math.round(phase.q95)}°. A longer window or a known wavelet would narrow it.`,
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
