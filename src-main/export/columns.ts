import type { TraceEstimate } from '../../src-core/layers/registry.ts';

/** The exported name of each estimate: a column in CSV, and a file in SEG-Y and NumPy. */
export const SPIKE_COLUMNS = {
  fit: 'fit',
  reflectivity: 'reflectivity',
  reflectivity_sd: 'reflectivitySd',
  reflectivity_q05: 'reflectivityQ05',
  reflectivity_q95: 'reflectivityQ95',
  spike_probability: 'spikeProbability',
  spike: 'spike',
  spike_amplitude: 'spikeAmplitude',
} as const satisfies Record<string, keyof TraceEstimate>;

export const POSITION_COLUMNS = ['cdp', 'inline', 'crossline', 'x', 'y'] as const;

/** In CSV these follow the positions. */
export const FILTERED_COLUMNS = {
  bandlimited_reflectivity: 'bandlimited',
  bandlimited_reflectivity_sd: 'bandlimitedSd',
  relative_impedance: 'impedance',
  relative_impedance_sd: 'impedanceSd',
} as const satisfies Record<string, keyof TraceEstimate>;

export const ESTIMATE_COLUMNS = { ...SPIKE_COLUMNS, ...FILTERED_COLUMNS };
