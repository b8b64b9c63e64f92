import { z } from 'zod';
import { InputError } from '../errors.ts';
import { Random } from '../numerics/random.ts';
import { LIMITS } from '../settings/schema.ts';
import { paperWavelet, rickerWavelet, type Wavelet } from '../signal/wavelets.ts';
import { simulateTrace, type SimulatedTrace } from './trace.ts';
import { simulateVolume } from './volume.ts';

const MOST_SAMPLES = 20_000_000;

function within(name: string, least: number, most: number, whole = false): z.ZodNumber {
  const error = `${name} must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`;
  const number = z.number(error).min(least, error).max(most, error);
  return whole ? number.int(error) : number;
}

export const simulationSchema = z.strictObject({
  wavelet: z.enum(['ricker', 'paper'], 'The wavelet must be ricker or paper.').default('ricker'),
  /** The Ricker wavelet's peak frequency in Hz, its phase in degrees, and its length. */
  frequency: within('The frequency in Hz', 1e-6, 1e9).default(28),
  phase: within('The phase in degrees', -360, 360).default(0),
  waveletSamples: within("The wavelet's length", 3, LIMITS.waveletSamples, true).default(25),
  dt: within('The sample interval in seconds', 1e-10, 1e5).default(0.004),
  traces: within('The number of traces', 1, 100_000, true).default(1),
  /** More than one of either makes a volume. */
  inlines: within('The number of inlines', 1, 10_000, true).default(1),
  crosslines: within('The number of crosslines', 1, 10_000, true).default(1),
  sites: within('The number of sites', 1, LIMITS.windowSamples, true).default(500),
  lambda: within('Lambda', 0.0001, 1).default(0.08),
  snrDb: within('The SNR in dB', -LIMITS.snrDb, LIMITS.snrDb).default(15),
  seed: within('The seed', 0, Number.MAX_SAFE_INTEGER, true),
});

export type SimulationSettings = z.infer<typeof simulationSchema>;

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
  const parsed = simulationSchema.safeParse(input);
  if (!parsed.success) throw new InputError(parsed.error.issues[0].message);
  const settings = parsed.data;
  const { frequency, dt, sites, lambda, snrDb } = settings;
  if (isVolume(settings) && settings.traces > 1) {
    throw new InputError('Inlines and crosslines fix the number of traces. Leave that at 1.');
  }
  if (settings.traces * settings.inlines * settings.crosslines * sites > MOST_SAMPLES) {
    throw new InputError(`A simulation has at most ${MOST_SAMPLES} sites in all. Ask for fewer.`);
  }
  if (settings.wavelet === 'ricker' && frequency * dt > 0.25) {
    throw new InputError(
      `A ${frequency} Hz Ricker wavelet is aliased at this interval. Keep it to ${0.25 / dt} Hz.`,
    );
  }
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
