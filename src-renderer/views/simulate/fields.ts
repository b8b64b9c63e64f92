import { parseNumber } from '../../../src-core/settings/text.ts';
import {
  simulationSchema,
  type SimulationSettings,
} from '../../../src-core/simulation/settings.ts';
import { parseTime } from '../../../src-core/units/time.ts';
import { messageOf } from '../../text/runs.ts';

type Key = keyof SimulationSettings;

interface SimulationField {
  label: string;
  help: string;
  initial: string;
  choices?: string[];
}

export const SIMULATION_FIELDS: Record<Key, SimulationField> = {
  wavelet: {
    label: 'Wavelet',
    help: "a Ricker wavelet, or the paper's",
    initial: 'ricker',
    choices: ['ricker', 'paper'],
  },
  frequency: { label: 'Frequency (Hz)', help: "the Ricker wavelet's peak", initial: '28' },
  phase: { label: 'Phase (°)', help: 'what the Ricker wavelet is rotated by', initial: '0' },
  waveletSamples: {
    label: 'Wavelet length',
    help: 'of the Ricker wavelet, in samples',
    initial: '25',
  },
  dt: { label: 'Interval', help: 'between samples, with its unit', initial: '4ms' },
  traces: { label: 'Traces', help: 'independent, with one wavelet', initial: '1' },
  inlines: { label: 'Inlines', help: 'more than one makes a volume of layers', initial: '1' },
  crosslines: { label: 'Crosslines', help: 'the traces on each inline', initial: '1' },
  sites: { label: 'Sites', help: 'samples at which a spike may stand', initial: '500' },
  lambda: { label: 'Spike rate λ', help: 'the probability of a spike at each', initial: '0.08' },
  snrDb: { label: 'SNR (dB)', help: 'signal power over noise power', initial: '15' },
  seed: { label: 'Seed', help: 'fixes the spikes and the noise', initial: '1' },
};

export const KEYS = Object.keys(SIMULATION_FIELDS) as Key[];

export function readSimulation(texts: Record<string, string>): {
  settings?: SimulationSettings;
  problems: Partial<Record<Key, string>>;
} {
  const values: Record<string, unknown> = {};
  const problems: Partial<Record<Key, string>> = {};
  for (const key of KEYS) {
    const { label, choices } = SIMULATION_FIELDS[key];
    try {
      values[key] = choices
        ? texts[key]
        : (key === 'dt' ? parseTime : parseNumber)(texts[key], label);
    } catch (error) {
      problems[key] = messageOf(error);
    }
  }
  const { data, error } = simulationSchema.safeParse(values);
  for (const { path, message } of error?.issues ?? []) problems[path[0] as Key] ??= message;
  return { settings: Object.keys(problems).length === 0 ? data : undefined, problems };
}
