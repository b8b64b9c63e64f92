/** What wells and a background say of the rock. It is found once for a run, and is part of its spec. */
import * as z from 'zod';

/** The settings that wells give where the user has not. */
export const WELL_SETTINGS = ['phase', 'blueness', 'coherentSnr'] as const;

const wellReading = z.strictObject({
  name: z.string(),
  trace: z.int().min(1),
  /** Whether its tie was better than chance. */
  good: z.boolean(),
  /** Of the data with the log's synthetic, at `phaseDeg`. */
  correlation: z.number(),
  /** The wavelet's, or what a known one lacks. Beyond ±90° the polarity is reversed. */
  phaseDeg: z.number(),
});

/** Linear between its times, in seconds, and level beyond them. */
const byTimeTable = z.strictObject({
  times: z.array(z.number()),
  values: z.array(z.number().positive()),
});

export const calibrationSchema = z.strictObject({
  /** The data's dominant frequency, and that below which it is mostly noise. */
  dominantHz: z.number().positive(),
  lowestHz: z.number().positive(),
  /** The sd of ln Z within a factor of e in frequency, about the dominant one. */
  contrast: z.number().min(0),
  scale: z.strictObject({
    source: z.enum(['wavelet', 'wells', 'background']),
    /**
     * The reflection coefficient that gives one unit of coherent data under a wavelet of unit norm, at
     * the dominant frequency. It is negative where the polarity is the opposite of the run's wavelet's.
     */
    factor: z.number(),
    /** The sd of its logarithm. */
    logSd: z.number().min(0),
    /** What the factor is multiplied by at some times, as wells show the processor's gain. */
    byTime: byTimeTable.optional(),
  }),
  /** Where the background has half of the rock's amplitude. */
  backgroundHz: z.number().positive(),
  /** The sd of the beds' ln Z that the seismic does not predict at the wells. */
  missed: byTimeTable.optional(),
  wells: z.array(wellReading).optional(),
  /** The settings whose values are the wells'. */
  fromWells: z.array(z.enum(WELL_SETTINGS)).optional(),
});

export type Calibration = z.infer<typeof calibrationSchema>;
export type ByTimeTable = z.infer<typeof byTimeTable>;
export type WellReading = z.infer<typeof wellReading>;
