import * as z from 'zod';
import type { Job } from '../../../src-core/planning/job.ts';
import { calibrationSchema } from '../../../src-core/settings/calibration.ts';
import { LIMITS } from '../../../src-core/settings/schema.ts';
import { background, bytes, count, doubles, settings } from './fields.ts';
import { upgradeJob } from './format-1.ts';
import { chainRecord } from './record.ts';

/** JSON writes a coordinate that is not finite as null. */
const coordinate = z.number().optional().catch(undefined);

const window = z.object({
  trace: count,
  t0: z.number(),
  dt: z.number().positive(),
  samples: doubles,
  position: z.object({
    cdp: coordinate,
    inline: coordinate,
    crossline: coordinate,
    x: coordinate,
    y: coordinate,
  }),
  name: z.string().optional(),
  header: bytes.optional(),
  background: background.optional(),
});

/** Its traces are those of the run's windows, and are left out. */
export const JOB = chainRecord<Omit<Job, 'traces'>>(
  z.object({
    settings,
    waveletWindows: z.array(window).min(1),
    surveyTraces: z.array(count),
    twoStages: z.boolean(),
    taps: count.max(LIMITS.waveletSamples),
    calibration: calibrationSchema.optional(),
  }),
  upgradeJob,
);
