import * as z from 'zod';
import { InputError } from '../errors.ts';
import type { WellRequest } from '../wells/well.ts';

function timeSpan(error: string): z.ZodType<{ start: number; end: number }> {
  return z.strictObject({ start: z.number(error), end: z.number(error) });
}

const windowError = 'A window must end after it starts. Write it as 1s:1.5s.';
const delayError = 'The delays must not end before they start. Write them as -8ms:31ms.';
const bandError = 'The band is four rising frequencies in Hz, such as 5,10,60,70.';
const rickerError = "The Ricker wavelet's peak frequency must be a number of Hz above 0.";

/** How a log is laid against a trace. Times are in seconds and depths in metres. */
export const tieSettingsSchema = z
  .strictObject({
    /** Without checkshots: the two-way time at `startDepth`, by default the sonic's first. */
    startTime: z.number('The start time must be a time.'),
    startDepth: z.number('The start depth must be a number.'),
    /** On the seismic's time axis. */
    windows: z
      .array(timeSpan(windowError).refine(({ start, end }) => start < end, windowError))
      .min(1),
    /** The range searched for the delay that is added to the log's times. */
    delays: timeSpan(delayError).refine(({ start, end }) => start <= end, delayError),
    bandHz: z
      .array(z.number(bandError).min(0, bandError))
      .length(4, bandError)
      .refine(([a, b, c, d]) => a < b && b <= c && c < d, bandError),
    /** The synthetic's wavelet, in place of the run's. */
    rickerHz: z.number(rickerError).positive(rickerError),
    /** Curves by name, in place of the usual ones. */
    sonic: z.string(),
    density: z.string(),
    sonicOnly: z.boolean(),
    /** Both true by default. Without `phase`, only the polarity and the shift are fitted. */
    despike: z.boolean(),
    phase: z.boolean(),
    /** Whether the log is stretched to the seismic, rather than the estimate shifted to the log. */
    stretch: z.boolean(),
  })
  .partial();

export type TieSettings = z.infer<typeof tieSettingsSchema>;

export interface TieRequest extends Omit<WellRequest, 'name' | 'datum' | 'location'> {
  run: number;
  /** The trace at the well. It may be left out if the well has a position, or the run one trace. */
  trace?: number;
  settings: TieSettings;
}

export function parseTieSettings(input: unknown): TieSettings {
  const parsed = tieSettingsSchema.safeParse(input);
  if (!parsed.success) throw new InputError(parsed.error.issues[0].message);
  return parsed.data;
}
