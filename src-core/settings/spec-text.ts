import { WAVELET_FAMILIES } from '../model/wavelet/families.ts';
import { figure, frequency } from '../units/figures.ts';
import type { Calibration } from './calibration.ts';
import { namesOf } from './command-line.ts';
import { SETTING_FIELDS } from './fields.ts';
import { NOISE_MODELS } from './noise-models.ts';
import type { RunSettings } from './schema.ts';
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

const SCALES = { wavelet: "the wavelet's", wells: "the wells'", background: "the background's" };

function calibrationRows({
  scale,
  backgroundHz,
  lowestHz,
  wells = [],
}: Calibration): [string, string][] {
  return [
    ["Impedance's scale", SCALES[scale.source]],
    ['The background reaches', frequency(backgroundHz)],
    ['The data is trusted from', frequency(lowestHz)],
    ...wells.map(({ name, phaseDeg, correlation }): [string, string] => [
      `Well ${name}`,
      `phase ${phaseDeg}°, correlation ${figure(correlation)}`,
    ]),
  ];
}

/** The settings that have a value, with their labels. */
export function describeSettings(settings: RunSettings): string[][] {
  const rows = [
    ...SETTING_FIELDS.map(({ label, format }) => [label, format(settings)]),
    ['Known wavelet', settings.wavelet?.name],
    ['Horizon', settings.horizon?.name],
    ['Wells', namesOf(settings.wells)],
    ['Background', settings.background?.name],
    ['Background horizons', namesOf(settings.backgroundHorizons)],
  ];
  return rows.filter((row): row is string[] => row[1] !== undefined);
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
    ...(spec.calibration ? calibrationRows(spec.calibration) : []),
    ['Warm-up', ['whitened', 'informed'].includes(sampling.pace) ? 'none' : sampling.pace],
    ['Moves', sampling.moves === 'paper' ? 'the paper’s alone' : 'all'],
    [
      'Arithmetic',
      sampling.precision === 'single' ? 'single precision where it serves' : 'double precision',
    ],
    ['A chain restarts', RESTARTS[sampling.restarts]],
  ];
}
