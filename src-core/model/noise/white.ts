import type { NoiseModel } from './noise-model.ts';

/** The paper's noise. Its IG(1, 1) would swamp clean data, so the prior's scale is 30 dB down. */
export const whiteNoise: NoiseModel = {
  description: 'white',
  part: (held) => ({
    variance: { prior: { shape: 1, scale: 1e-3 }, held: held.variance },
    floorDb: null,
    offset: { prior: { variance: 1 }, held: held.offset },
  }),
  notes: () => [],
};
