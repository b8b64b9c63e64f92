/** What can be asked of a simulation: of spikes from the model, or of a line made from a log. */
import * as z from 'zod';
import { InputError } from '../errors.ts';
import { LIMITS } from '../settings/schema.ts';

function within(name: string, least: number, most: number, whole = false): z.ZodNumber {
  const error = `${name} must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`;
  const number = z.number(error).min(least, error).max(most, error);
  return whole ? number.int(error) : number;
}

const traces = within('The number of traces', 1, 100_000, true);
const shared = {
  /** The Ricker wavelet's peak frequency in Hz, and its phase in degrees. */
  frequency: within('The frequency in Hz', 1e-6, 1e9).default(28),
  phase: within('The phase in degrees', -360, 360).default(0),
  dt: within('The sample interval in seconds', 1e-10, 1e5).default(0.004),
  snrDb: within('The SNR in dB', -LIMITS.snrDb, LIMITS.snrDb).default(15),
  seed: within('The seed', 0, Number.MAX_SAFE_INTEGER, true),
};

export const simulationSchema = z.strictObject({
  wavelet: z.enum(['ricker', 'paper'], 'The wavelet must be ricker or paper.').default('ricker'),
  frequency: shared.frequency,
  phase: shared.phase,
  waveletSamples: within("The wavelet's length", 3, LIMITS.waveletSamples, true).default(25),
  dt: shared.dt,
  traces: traces.default(1),
  /** More than one of either makes a volume. */
  inlines: within('The number of inlines', 1, 10_000, true).default(1),
  crosslines: within('The number of crosslines', 1, 10_000, true).default(1),
  sites: within('The number of sites', 1, LIMITS.windowSamples, true).default(500),
  lambda: within('Lambda', 0.0001, 1).default(0.08),
  snrDb: shared.snrDb,
  seed: shared.seed,
});

export const logLineSchema = z.strictObject({
  ...shared,
  traces: traces.default(60),
  /** How far the multiples lie below the primaries; null for none. */
  multiplesDb: within("The multiples' level in dB", -LIMITS.snrDb, LIMITS.snrDb)
    .nullable()
    .default(12),
  /** The sd in traces over which the noise is mixed, as by migration. */
  smear: within('The smear in traces', 0, 20).default(0),
  /** The quality factor; null for no attenuation. */
  q: within('Q', 5, 10_000).nullable().default(null),
  /** The usual height of the folds, and the fault's throw, in seconds. */
  relief: within('The relief in seconds', 0, 1).default(0.012),
  faultThrow: within("The fault's throw in seconds", 0, 1).default(0.014),
});

export type SimulationSettings = z.infer<typeof simulationSchema>;
export type LogLineSettings = z.infer<typeof logLineSchema>;

export function parseSimulation<Settings>(schema: z.ZodType<Settings>, input: unknown): Settings {
  const parsed = schema.safeParse(input);
  if (!parsed.success) throw new InputError(parsed.error.issues[0].message);
  return parsed.data;
}

export function refuseAliased({ frequency, dt }: { frequency: number; dt: number }): void {
  if (frequency * dt <= 0.25) return;
  throw new InputError(
    `A ${frequency} Hz Ricker wavelet is aliased at this interval. Keep it to ${0.25 / dt} Hz.`,
  );
}
