import * as z from 'zod';
import type { Plan } from '../../../src-core/planning/plan.ts';
import { SAMPLERS } from '../../../src-core/samplers/recipe.ts';
import { LIMITS } from '../../../src-core/settings/schema.ts';
import { background, count, settings } from './fields.ts';
import { upgradePlan } from './format-1.ts';
import { measured, model } from './model.ts';
import { chainRecord } from './record.ts';
import { peak, restarts, specSchema } from '../records/spec.ts';

const recipe = z.strictObject({
  sampler: z.enum(SAMPLERS),
  k: count.min(1).max(LIMITS.k),
  extraMoves: z.boolean(),
  maxShift: count,
  scaleMove: z.boolean(),
  overrelaxRate: z.boolean().optional(),
  phaseMoveFrequency: z.number().nullable(),
  engine: z.union([
    z.strictObject({ name: z.literal('banded') }),
    z.strictObject({
      name: z.literal('spectral'),
      cycles: count,
      sweeps: count,
      walksRate: z.boolean().optional(),
    }),
  ]),
});

export const PLAN = chainRecord<Plan>(
  z.strictObject({
    settings,
    spec: specSchema,
    trace: count,
    axis: z.strictObject({ t0: z.number(), dt: z.number(), length: count }),
    units: z.strictObject({
      centre: z.number(),
      data: z.number(),
      reflectivity: z.number(),
      wavelet: z.number(),
    }),
    origin: count.optional(),
    mutes: z.array(z.tuple([count, count])),
    measured: measured.optional(),
    background: background.optional(),
    model,
    recipe,
    schedule: z.strictObject({
      warmUp: count,
      burnIn: count,
      stops: z.array(count).min(1),
      keptDraws: count.min(1),
    }),
    chains: count.min(1).max(LIMITS.chains),
    stream: z.tuple([count], count),
    start: z.enum(['paper', 'dispersed']),
    restarts,
    peak,
    target: z.enum(['trace', 'wavelet']),
    // Only the traces of a line are carried, and their chains are not stored.
    carried: z.undefined().optional(),
  }),
  upgradePlan,
);
