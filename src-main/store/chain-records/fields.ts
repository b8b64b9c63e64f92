/** Pieces that several records share. They are strict, so no field is stored that is not named here. */
import * as z from 'zod';
import { runSettingsSchema } from '../../../src-core/settings/schema.ts';

export const count = z.int().min(0);
export const doubles = z.instanceof(Float64Array);
export const singles = z.instanceof(Float32Array);
export const bytes = z.instanceof(Uint8Array);
export const integers = z.instanceof(Int32Array);

export const settings = runSettingsSchema.required({ seed: true });

export const rotation = z.strictObject({ angle: z.number(), delay: z.number() });
export const waveletDraw = z.strictObject({ wavelet: doubles, rotation: rotation.optional() });

const steadyState = waveletDraw.extend({
  q: bytes,
  x: doubles,
  laterRotations: z.array(rotation).optional(),
  rate: z.number(),
  noiseVariance: z.number(),
  spikeVariance: z.number(),
  waveletVariance: z.number(),
  offset: z.number(),
});

export const state = steadyState.extend({ zones: z.array(steadyState).optional() });
export const background = z.strictObject({ logImpedance: doubles, sd: doubles.optional() });
