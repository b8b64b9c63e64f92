import { WAVELET_FAMILIES } from '../model/wavelet/families.ts';
import { NOISE_MODELS } from './noise-models.ts';
import type { ModelSpec } from './spec.ts';

const RESTARTS: Record<ModelSpec['sampling']['restarts'], string> = {
  none: 'never',
  'wasteful-of-spikes': 'if it uses far more spikes for the same fit',
};

const PHASES: Record<ModelSpec['wavelet']['phase'], string> = {
  blind: 'unknown',
  'near-zero': 'near zero, unless the data is clear',
  held: 'held',
  minimum: 'minimum, with time 0 at the onset',
};

const SOURCES = { neighbours: 'measured from neighbours', assumed: 'assumed', held: 'held' };

function spectrumRows({
  source,
  coherentSnrDb,
  neighbours,
}: ModelSpec['noise']): [string, string][] {
  if (!source) return [];
  return [
    ['Random noise', SOURCES[source]],
    [
      'Coherent noise',
      typeof coherentSnrDb === 'number' ? `${coherentSnrDb} dB below the signal` : 'none',
    ],
    ['Neighbours', neighbours ? `${neighbours} on each side` : 'none'],
  ];
}

/** A spec's choices as labels and phrases, for a run's details. */
export function describeSpec(spec: ModelSpec): [label: string, text: string][] {
  const { wavelet, noise, reflectivity, sampling } = spec;
  const shape = wavelet.known ? 'known' : WAVELET_FAMILIES[wavelet.family].description;
  return [
    ['Reflectivity', `Bernoulli-Gaussian, ${reflectivity.density}`],
    ['Spectral blueing', `frequency to the power ${reflectivity.blueing}`],
    ['Wavelet', `${shape}, ${wavelet.taps} samples`],
    ['With time, the wavelet', wavelet.variation === 'steady' ? 'is steady' : 'varies'],
    ['Phase', PHASES[wavelet.phase]],
    ["Wavelet's delay", wavelet.delays === 'one' ? 'one for all' : 'one for each segment'],
    ["Wavelet's peak", wavelet.peak === 'as-found' ? 'as found' : 'put on a sample'],
    ['Noise', NOISE_MODELS[noise.model].description],
    ...spectrumRows(noise),
    ['Warm-up', sampling.pace === 'whitened' ? 'none' : sampling.pace],
    ['Moves', sampling.moves === 'paper' ? 'the paper’s alone' : 'all'],
    [
      'Arithmetic',
      sampling.precision === 'single' ? 'single precision where it serves' : 'double precision',
    ],
    ['A chain restarts', RESTARTS[sampling.restarts]],
  ];
}
