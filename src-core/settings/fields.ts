import { SAMPLERS } from '../samplers/recipe.ts';
import { formatTimes, parseTime } from '../units/time.ts';
import { NOISE_NAMES } from './noise-models.ts';
import { LIMITS, STORAGES, type RunSettings } from './schema.ts';
import { MOST_EXACT_SAMPLES } from './storage.ts';
import {
  formatTraceRange,
  parseCorners,
  parseNumber,
  parseTimeWindow,
  parseTraceRange,
  parseWaveletLength,
} from './text.ts';

/** A setting that is typed as text: one description for its flag, its form field and its command. */
export interface SettingField {
  flag: string;
  /** What stands after the flag in the help. */
  placeholder: string;
  label: string;
  help: string;
  group: 'Selection' | 'Wavelet' | 'Model' | 'Impedance' | 'Sampling';
  choices?: readonly string[];
  /** `what` names the field in an error. The schema checks what this returns. */
  parse(text: string, what: string): object;
  /** The text that gives this setting again; undefined where it is unset. */
  format(settings: RunSettings): string | undefined;
}

type Description = Pick<SettingField, 'flag' | 'label' | 'help' | 'group'>;

function number(key: keyof RunSettings, description: Description): SettingField {
  return {
    ...description,
    placeholder: 'number',
    parse: (text, what) => ({ [key]: parseNumber(text, what) }),
    format: (settings) => settings[key]?.toString(),
  };
}

function choice(
  key: keyof RunSettings,
  choices: readonly string[],
  description: Description,
): SettingField {
  return {
    ...description,
    placeholder: 'name',
    choices,
    parse: (text) => ({ [key]: text.trim() }),
    format: (settings) => settings[key]?.toString(),
  };
}

function traceRange(
  key: 'traces' | 'inlines' | 'crosslines' | 'waveletTraces',
  description: Description,
): SettingField {
  return {
    ...description,
    placeholder: 'range',
    parse: (text, what) => ({ [key]: parseTraceRange(text, what) }),
    format: (settings) => settings[key] && formatTraceRange(settings[key]),
  };
}

export const SETTING_FIELDS: readonly SettingField[] = [
  traceRange('traces', {
    flag: '--traces',
    label: 'Traces',
    help: 'counted from 1: 178, 100:199 or 100:500:20 (default: all)',
    group: 'Selection',
  }),
  traceRange('inlines', {
    flag: '--inlines',
    label: 'Inlines',
    help: 'of a volume, as its headers number them: 1200 or 1200:1300:2 (default: all)',
    group: 'Selection',
  }),
  traceRange('crosslines', {
    flag: '--crosslines',
    label: 'Crosslines',
    help: 'likewise (default: all)',
    group: 'Selection',
  }),
  {
    flag: '--window',
    placeholder: 'times',
    label: 'Window',
    help: 'such as 1s:3s, both ends included (default: the whole trace)',
    group: 'Selection',
    parse: (text, what) => ({ window: parseTimeWindow(text, what) }),
    format: ({ window }) => window && formatTimes(window.start, window.end),
  },
  {
    flag: '--resample',
    placeholder: 'time',
    label: 'Resample',
    help: "to this interval, such as 2ms, for oversampled data (default: the file's)",
    group: 'Selection',
    parse: (text, what) => ({ resample: parseTime(text, what) }),
    format: ({ resample }) => (resample === undefined ? undefined : formatTimes(resample)),
  },
  {
    flag: '--filter',
    placeholder: 'corners',
    label: 'Filter (Hz)',
    help: 'a zero-phase trapezoid for the data, such as 3,8,80,100 or 20,40,150,200MHz (default: none)',
    group: 'Selection',
    parse: (text, what) => ({ filter: parseCorners(text, what) }),
    format: ({ filter }) => filter?.join(','),
  },
  number('gain', {
    flag: '--gain',
    label: 'Gain',
    help: 'multiply the data by time to this power, against decay (default: 0)',
    group: 'Selection',
  }),
  {
    flag: '--wavelet-length',
    placeholder: 'length',
    label: 'Wavelet length',
    help: 'in samples (25) or as a time (100ms) (default: from the dominant frequency)',
    group: 'Wavelet',
    parse: parseWaveletLength,
    format: ({ waveletSamples, waveletSeconds }) =>
      waveletSeconds === undefined ? waveletSamples?.toString() : formatTimes(waveletSeconds),
  },
  {
    flag: '--phase',
    placeholder: 'phase',
    label: 'Phase',
    help: 'auto (default: near zero on dense data), constant (blind), free (any shape), minimum, or degrees to hold',
    group: 'Wavelet',
    parse: (text) => ({ phase: /\d/.test(text) ? Number(text) : text.trim() }),
    format: ({ phase }) => phase?.toString(),
  },
  traceRange('waveletTraces', {
    flag: '--wavelet-traces',
    label: 'Wavelet traces',
    help: 'the traces to estimate the wavelet from (default: a spread of those selected)',
    group: 'Wavelet',
  }),
  number('waveletSd', {
    flag: '--wavelet-sd',
    label: 'Wavelet prior sd',
    help: "hold the prior sd of the wavelet's samples, in the data's units",
    group: 'Wavelet',
  }),
  choice('preset', ['paper'], {
    flag: '--preset',
    label: 'Preset',
    help: "the paper's boundary, start and moves, with no annealing and no noise floor",
    group: 'Model',
  }),
  choice('boundary', ['open', 'zero'], {
    flag: '--boundary',
    label: 'Boundary',
    help: 'open (default) lets reflectors outside the window ring into it',
    group: 'Model',
  }),
  choice('zeros', ['mute', 'data'], {
    flag: '--zeros',
    label: 'Runs of zeros',
    help: 'take them as mutes (default), which are left out of the fit, or as data',
    group: 'Model',
  }),
  choice('noise', ['auto', ...NOISE_NAMES], {
    flag: '--noise',
    label: 'Noise model',
    help: 'how the noise is accounted for (default: auto, whichever suits the data)',
    group: 'Model',
  }),
  number('neighbours', {
    flag: '--neighbours',
    label: 'Neighbours',
    help: 'traces on each side that inform a trace of dense data; 0 for none (default: 3)',
    group: 'Model',
  }),
  {
    flag: '--coherent-snr',
    placeholder: 'dB',
    label: 'Coherent SNR (dB)',
    help: 'how far below the signal multiples and the like lie in dense data, or none (default: 10)',
    group: 'Model',
    parse: (text, what) => ({
      coherentSnr: text.trim() === 'none' ? 'none' : parseNumber(text, what),
    }),
    format: ({ coherentSnr }) => coherentSnr?.toString(),
  },
  number('noiseSd', {
    flag: '--noise-sd',
    label: 'Noise sd',
    help: "hold the noise, in the data's units",
    group: 'Model',
  }),
  number('snrDb', {
    flag: '--snr',
    label: 'SNR (dB)',
    help: 'hold the noise this many dB below the signal',
    group: 'Model',
  }),
  number('lambda', {
    flag: '--lambda',
    label: 'Spike rate λ',
    help: 'hold the probability of a spike at a sample',
    group: 'Model',
  }),
  number('spikeSd', {
    flag: '--spike-sd',
    label: 'Spike sd',
    help: "hold the spikes' sd, in the reflectivity's units",
    group: 'Model',
  }),
  number('offset', {
    flag: '--offset',
    label: 'Offset',
    help: "hold the data's baseline, in its units",
    group: 'Model',
  }),
  {
    flag: '--band',
    placeholder: 'corners',
    label: 'Band (Hz)',
    help: 'of the band-limited estimates, such as 5,10,60,70 (default: what the data supports at each time)',
    group: 'Model',
    parse: (text, what) => ({ band: parseCorners(text, what) }),
    format: ({ band }) => band?.join(','),
  },
  number('blueness', {
    flag: '--blueness',
    label: 'Blueness',
    help: "how the band-limited estimates' power rises with frequency (default: 0.9 if dense, else 0)",
    group: 'Model',
  }),
  number('backgroundBand', {
    flag: '--background-band',
    label: 'Background band (Hz)',
    help: "where the background falls to half the rock's amplitude (default: measured from a file; for wells, a quarter of the dominant frequency)",
    group: 'Impedance',
  }),
  number('backgroundError', {
    flag: '--background-error',
    label: 'Background error (%)',
    help: "the sd of the background's error within its own band (default: estimated)",
    group: 'Impedance',
  }),
  choice('sampler', ['auto', ...SAMPLERS], {
    flag: '--sampler',
    label: 'Sampler',
    help: 'how the spikes are drawn (default: auto)',
    group: 'Sampling',
  }),
  number('k', {
    flag: '--k',
    label: 'K',
    help: `sites drawn together by the K-tuple samplers, 1 to ${LIMITS.k} (default: 2; auto chooses its own)`,
    group: 'Sampling',
  }),
  number('chains', {
    flag: '--chains',
    label: 'Chains',
    help: 'independent chains (default: 4)',
    group: 'Sampling',
  }),
  number('iterations', {
    flag: '--iterations',
    label: 'Iterations',
    help: 'a chain, burn-in included (default: stop on convergence)',
    group: 'Sampling',
  }),
  number('burnIn', {
    flag: '--burn-in',
    label: 'Burn-in',
    help: 'iterations left out of the estimates (default: half)',
    group: 'Sampling',
  }),
  choice('waveletSampler', ['auto', ...SAMPLERS], {
    flag: '--wavelet-sampler',
    label: 'Wavelet sampler',
    help: "the sampler of a line's first stage alone (default: as --sampler)",
    group: 'Sampling',
  }),
  number('waveletIterations', {
    flag: '--wavelet-iterations',
    label: 'Wavelet iterations',
    help: "the iterations of a line's first stage alone",
    group: 'Sampling',
  }),
  number('waveletBurnIn', {
    flag: '--wavelet-burn-in',
    label: 'Wavelet burn-in',
    help: 'how many of those are left out (default: half)',
    group: 'Sampling',
  }),
  choice('storage', STORAGES, {
    flag: '--storage',
    label: 'Storage',
    help: `compact takes an eighth of the room (default: exact up to ${MOST_EXACT_SAMPLES / 1e6} million samples)`,
    group: 'Sampling',
  }),
  number('seed', {
    flag: '--seed',
    label: 'Seed',
    help: 'fixes the result (default: drawn, and recorded)',
    group: 'Sampling',
  }),
];
