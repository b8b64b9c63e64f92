/** How a simulation's settings are typed. The flags and the form are both made from this table. */
import { parseNumber } from '../settings/text.ts';
import { parseTime } from '../units/time.ts';
import type { LogLineSettings, SimulationSettings } from './settings.ts';

export type SimulationKey = keyof SimulationSettings | keyof LogLineSettings;

interface SimulationField {
  flag: string;
  /** What the flag's value is called in the help. */
  value: string;
  label: string;
  help: string;
  choices?: string[];
  /** Without it, the text is a number. */
  parse?: (text: string, what: string) => unknown;
}

const numberOrNone = (text: string, what: string): number | null =>
  text.trim().toLowerCase() === 'none' ? null : parseNumber(text, what);

function field(
  usage: string,
  label: string,
  help: string,
  more: Pick<SimulationField, 'choices' | 'parse'> = {},
): SimulationField {
  const [flag, value] = usage.split(' ');
  return { flag, value, label, help, ...more };
}

export const SIMULATION_FIELDS: Record<SimulationKey, SimulationField> = {
  wavelet: field('--wavelet name', 'Wavelet', 'ricker, or paper for that of the paper', {
    choices: ['ricker', 'paper'],
    parse: (text) => text,
  }),
  frequency: field('--frequency Hz', 'Frequency (Hz)', "the Ricker wavelet's peak"),
  phase: field('--phase degrees', 'Phase (°)', 'what the Ricker wavelet is rotated by'),
  waveletSamples: field(
    '--wavelet-length samples',
    'Wavelet length',
    "the Ricker wavelet's, in samples",
  ),
  q: field('--q Q', 'Attenuation Q', 'the lower, the faster high frequencies fade; or none', {
    parse: numberOrNone,
  }),
  dt: field('--dt time', 'Interval', 'between samples, with its unit', { parse: parseTime }),
  traces: field('--traces n', 'Traces', 'how many lie along the line'),
  inlines: field('--inlines n', 'Inlines', 'more than one makes a volume of layers'),
  crosslines: field('--crosslines n', 'Crosslines', 'the traces on each inline'),
  sites: field('--sites n', 'Sites', 'samples at which a spike may stand'),
  lambda: field('--lambda number', 'Spike rate λ', 'the probability of a spike at each site'),
  relief: field('--relief time', 'Relief', 'the usual height of the folds; 0ms for flat beds', {
    parse: parseTime,
  }),
  faultThrow: field(
    '--throw time',
    'Fault throw',
    'how far the fault drops the beds; 0ms for none',
    {
      parse: parseTime,
    },
  ),
  snrDb: field('--snr dB', 'SNR (dB)', "signal power over the random noise's"),
  multiplesDb: field(
    '--multiples dB',
    'Multiples (dB)',
    'how far below the signal they lie; or none',
    {
      parse: numberOrNone,
    },
  ),
  smear: field('--smear traces', 'Smear', 'traces over which the noise is mixed, as by migration'),
  seed: field('--seed n', 'Seed', 'fixes the reflectors and the noise'),
};

/** The fields that a schema has, in the table's order. */
export function keysOf({ shape }: { shape: object }): SimulationKey[] {
  return (Object.keys(SIMULATION_FIELDS) as SimulationKey[]).filter((key) => key in shape);
}

export function parseField(key: SimulationKey, text: string, what: string): unknown {
  return (SIMULATION_FIELDS[key].parse ?? parseNumber)(text, what);
}

/** Each setting as it would be typed. */
export function fieldTexts(settings: SimulationSettings | LogLineSettings): Record<string, string> {
  const textOf = (key: string, value: unknown): string =>
    SIMULATION_FIELDS[key as SimulationKey].parse === parseTime
      ? `${1000 * Number(value)}ms`
      : String(value ?? 'none');
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]) => [key, textOf(key, value)]),
  );
}
