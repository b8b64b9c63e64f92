import { z } from 'zod';
import { NOISE_NAMES } from '../../../src-core/settings/noise-models.ts';
import { SPEC_VERSION, type ModelSpec } from '../../../src-core/settings/spec.ts';
import { count } from './fields.ts';

export const family = z.enum(['free', 'constant-phase']);
export const peak = z.enum(['as-found', 'on-a-sample']);
export const restarts = z.enum(['none', 'wasteful-of-spikes', 'far-in-phase']);

export const specSchema: z.ZodType<ModelSpec> = z.strictObject({
  version: z.int().min(1).max(SPEC_VERSION),
  wavelet: z.strictObject({
    family,
    known: z.boolean(),
    taps: count,
    delays: z.enum(['one', 'by-segment']),
    peak,
  }),
  noise: z.strictObject({ model: z.enum(NOISE_NAMES) }),
  reflectivity: z.strictObject({ density: z.enum(['sparse', 'dense']), blueing: z.number() }),
  sampling: z.strictObject({
    pace: z.enum(['annealed', 'brief']),
    spikes: z.enum(['marginal', 'ktuple']),
    precision: z.enum(['double', 'single']),
    moves: z.enum(['paper', 'full']),
    restarts,
  }),
});
