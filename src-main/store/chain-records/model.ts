import * as z from 'zod';
import type { Model } from '../../../src-core/model/model.ts';
import type { Measured } from '../../../src-core/planning/whitened-model.ts';
import { LIMITS } from '../../../src-core/settings/schema.ts';
import { bytes, count, doubles, integers } from './fields.ts';
import { family, source } from '../records/spec.ts';

const held = z.number().optional();
const variance = z.strictObject({
  prior: z.strictObject({ shape: z.number(), scale: z.number() }),
  held,
});

const observation = z
  .strictObject({
    sites: count,
    taps: count.max(LIMITS.waveletSamples),
    padding: count,
    data: doubles,
    weight: bytes,
    observedCount: count,
    edges: integers,
  })
  .refine(({ sites, taps, data }) => data.length === sites + taps - 1);

const steady = z.strictObject({
  observation,
  wavelet: z.strictObject({
    family,
    variance,
    held: doubles.optional(),
    heldAngle: held,
    cuts: z.array(count).optional(),
  }),
  noise: z.strictObject({
    variance,
    floorDb: z.number().nullable(),
    offset: z.strictObject({ prior: z.strictObject({ variance: z.number() }), held }),
  }),
  reflectivity: z.strictObject({
    rate: z.strictObject({ prior: z.strictObject({ a: z.number(), b: z.number() }), held }),
    variance,
  }),
});

const byTime = z.strictObject({ step: z.number().positive(), rows: z.array(doubles).min(1) });

export const model: z.ZodType<Model> = steady.extend({
  reflectivity: steady.shape.reflectivity.extend({
    sites: z.strictObject({ logOdds: doubles, variance: doubles }).optional(),
  }),
  whitened: z
    .strictObject({
      nominal: doubles,
      power: z.number(),
      priorPhaseSd: z.number().nullable(),
      rockPhaseSd: z.number(),
      zones: z.array(
        z.strictObject({
          first: count,
          end: count,
          model: steady,
          response: doubles,
          rock: z.number(),
        }),
      ),
      trace: z.strictObject({ wavelets: byTime, sweeps: count }).optional(),
    })
    .optional(),
});

export const measured: z.ZodType<Measured> = z.strictObject({
  spectra: z.strictObject({
    taps: count.max(LIMITS.waveletSamples),
    source,
    neighbours: count,
    signal: byTime,
    noise: byTime,
    noiseCorrelation: z.number(),
    misfit: byTime,
    wavelet: byTime,
    loudness: doubles,
  }),
  bands: byTime.optional(),
  data: doubles,
  unfitted: doubles,
});
