import { WAVELET_FAMILIES } from '../model/wavelet/families.ts';
import { NOISE_MODELS } from './noise-models.ts';
import type { ModelSpec } from './spec.ts';

const RESTARTS: Record<ModelSpec['sampling']['restarts'], string> = {
  none: 'never',
  'wasteful-of-spikes': 'if it uses far more spikes for the same fit',
  'far-in-phase': 'if its phase lies far from the others’',
};

/** A spec's choices as labels and phrases, for a run's details. */
export function describeSpec(spec: ModelSpec): [label: string, text: string][] {
  const { wavelet, noise, reflectivity, sampling } = spec;
  const shape = wavelet.known ? 'known' : WAVELET_FAMILIES[wavelet.family].description;
  return [
    ['Reflectivity', `Bernoulli-Gaussian, ${reflectivity.density}`],
    ['Spectral blueing', `frequency to the power ${reflectivity.blueing}`],
    ['Wavelet', `${shape}, ${wavelet.taps} samples`],
    ["Wavelet's delay", wavelet.delays === 'one' ? 'one for all' : 'one for each segment'],
    ["Wavelet's peak", wavelet.peak === 'as-found' ? 'as found' : 'put on a sample'],
    ['Noise', NOISE_MODELS[noise.model].description],
    ['Warm-up', sampling.pace],
    ['Moves', sampling.moves === 'paper' ? 'the paper’s alone' : 'all'],
    [
      'Arithmetic',
      sampling.precision === 'single' ? 'single precision where it serves' : 'double precision',
    ],
    ['A chain restarts', RESTARTS[sampling.restarts]],
  ];
}
