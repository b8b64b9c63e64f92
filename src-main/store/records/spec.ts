import * as z from 'zod';
import { calibrationSchema } from '../../../src-core/settings/calibration.ts';
import { NOISE_NAMES } from '../../../src-core/settings/noise-models.ts';
import { SPEC_VERSION, type ModelSpec } from '../../../src-core/settings/spec.ts';

export const family = z.enum(['free', 'constant-phase']);
export const peak = z.enum(['as-found', 'on-a-sample']);
export const source = z.enum(['neighbours', 'assumed', 'held']);
export const restarts = z.enum(['none', 'wasteful-of-spikes']);

export const specSchema: z.ZodType<ModelSpec> = z.strictObject({
  version: z.int().min(1).max(SPEC_VERSION),
  wavelet: z.strictObject({
    family,
    known: z.boolean(),
    taps: z.int().min(1),
    variation: z.enum(['steady', 'by-time']),
    phase: z.enum(['blind', 'near-zero', 'held', 'minimum']),
    delays: z.enum(['one', 'by-segment']),
    peak,
  }),
  noise: z.strictObject({
    model: z.enum(NOISE_NAMES),
    source: source.optional(),
    coherentSnrDb: z.number().nullable().optional(),
    neighbours: z.int().min(0).optional(),
  }),
  reflectivity: z.strictObject({ density: z.enum(['sparse', 'dense']), blueing: z.number() }),
  sampling: z.strictObject({
    pace: z.enum(['annealed', 'brief', 'whitened', 'informed']),
    spikes: z.enum(['marginal', 'ktuple', 'hybrid']),
    precision: z.enum(['double', 'single']),
    moves: z.enum(['paper', 'full']),
    restarts,
  }),
  calibration: calibrationSchema.optional(),
});
