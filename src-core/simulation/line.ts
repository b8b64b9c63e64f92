import { InputError } from '../errors.ts';
import { Random } from '../numerics/random.ts';
import { paperWavelet, rickerWavelet, type Wavelet } from '../signal/wavelets.ts';
import {
  parseSimulation,
  refuseAliased,
  simulationSchema,
  type SimulationSettings,
} from './settings.ts';
import { simulateTrace, type SimulatedTrace } from './trace.ts';
import { simulateVolume } from './volume.ts';

const MOST_SAMPLES = 20_000_000;

export interface SimulatedLine {
  settings: SimulationSettings;
  wavelet: Wavelet;
  traces: SimulatedTrace[];
}

export function isVolume({ inlines, crosslines }: SimulationSettings): boolean {
  return inlines * crosslines > 1;
}

/** Traces from the model, with one wavelet: independent on a line, and layered in a volume. */
export function simulateLine(input: unknown): SimulatedLine {
  const settings = parseSimulation(simulationSchema, input);
  const { frequency, dt, sites, lambda, snrDb } = settings;
  if (isVolume(settings) && settings.traces > 1) {
    throw new InputError('Inlines and crosslines fix the number of traces. Leave that at 1.');
  }
  if (settings.traces * settings.inlines * settings.crosslines * sites > MOST_SAMPLES) {
    throw new InputError(`A simulation has at most ${MOST_SAMPLES} sites in all. Ask for fewer.`);
  }
  if (settings.wavelet === 'ricker') refuseAliased(settings);
  const wavelet =
    settings.wavelet === 'paper'
      ? paperWavelet()
      : rickerWavelet(frequency, dt, settings.phase, settings.waveletSamples);
  const scenario = { wavelet, sites, lambda, snrDb };
  const traces = isVolume(settings)
    ? simulateVolume(scenario, settings)
    : Array.from({ length: settings.traces }, (_, index) =>
        simulateTrace(scenario, Random.stream(settings.seed, index)),
      );
  return { settings, wavelet, traces };
}
