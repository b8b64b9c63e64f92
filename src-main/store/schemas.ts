/** The shapes of what is stored, as far as the main process and the window rely on them. */
import { z } from 'zod';
import { LIMITS, runSettingsSchema } from '../../src-core/settings/schema.ts';

const doubles = z.instanceof(Float64Array);
const count = z.int().min(0);
/** JSON writes a figure that is not finite as null. */
const figure = z.number().nullable();
const texts = z.array(z.string());
const verdict = z.object({ converged: z.boolean(), reason: z.string(), advice: z.string() });
const parameter = z.object({
  mean: figure,
  sd: figure,
  q05: figure,
  q95: figure,
  rhat: figure,
  essBulk: figure,
  essTail: figure,
  fixed: z.boolean(),
});

export const infoSchema = z.object({
  format: z.string(),
  traces: count,
  samples: count,
  dt: z.number().positive().nullable(),
  t0: z.number(),
  warnings: texts,
  guesses: z.array(z.object({ subject: z.string(), value: z.string(), option: z.string() })),
});

export const truthSchema = z.object({
  reflectivity: doubles,
  wavelet: z.object({ amplitudes: doubles, origin: count }),
});

export const runSummarySchema = z.object({
  iterations: count,
  drawsPerChain: count,
  verdict,
  traces: count,
  tracesConverged: count,
  mpsrf: figure,
  noiseFloorDb: figure,
  kurtosisPhaseDeg: figure,
  bandHz: z.array(figure),
  notes: texts,
  parameters: z.object({ phase_deg: parameter }).catchall(parameter),
});

export const traceSummarySchema = z.object({
  dead: z.boolean(),
  verdict,
  iterations: count,
  lambda: figure,
  noiseSd: figure,
});

export const waveletSchema = z.object({
  time: doubles,
  amplitude: doubles,
  sd: doubles,
  q05: doubles,
  q95: doubles,
});

export const jobSchema = z.object({
  settings: runSettingsSchema.required({ seed: true }),
  waveletWindows: z.array(z.object({ trace: count, dt: z.number(), samples: doubles })).min(1),
  twoStages: z.boolean(),
  taps: count.max(LIMITS.waveletSamples),
});

export const planSchema = z.object({
  settings: runSettingsSchema,
  chains: count.min(1).max(LIMITS.chains),
  schedule: z.object({ burnIn: count, stops: z.array(count).min(1), keptDraws: count.min(1) }),
  model: z.object({
    observation: z
      .object({ sites: count, taps: count.max(4 * LIMITS.waveletSamples), data: doubles })
      .refine(({ sites, taps, data }) => data.length === sites + taps - 1),
  }),
});

export const checkpointSchema = z.object({
  chains: z
    .array(z.object({ iteration: count, state: z.object({ x: doubles, wavelet: doubles }) }))
    .min(1)
    .max(LIMITS.chains),
  notes: texts,
});

export const chunkSchema = z.object({
  iterations: z.instanceof(Int32Array),
  scalars: doubles,
  wavelets: z.instanceof(Float32Array),
  turns: doubles,
  spikeBits: z.instanceof(Uint8Array),
  amplitudes: z.instanceof(Float32Array),
});
