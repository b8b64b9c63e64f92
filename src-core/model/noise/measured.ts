import { assumedNoise, assumedSpectrum } from './assumed.ts';
import type { NoiseModel } from './noise-model.ts';

/** What neighbouring traces do not share, unless there are none or the user holds the noise. */
export const measuredNoise: NoiseModel = {
  ...assumedNoise,
  description: 'random noise by frequency and time, with a share of coherent noise',
  spectrum: (evidence) =>
    evidence.lateral && !evidence.held
      ? { source: 'neighbours', power: evidence.lateral }
      : assumedSpectrum(evidence),
};
