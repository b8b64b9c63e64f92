import { KEPT_FLOOR_DB } from './floor.ts';
import type { NoiseModel } from './noise-model.ts';
import { whiteNoise } from './white.ts';

/** The noise of filtered seismic is far from white, and without a floor it is fitted as spikes. */
export const flooredNoise: NoiseModel = {
  description: `white, and at most ${KEPT_FLOOR_DB} dB below the data`,
  // A floor under a noise that the user holds would overrule them.
  part: (held) => ({
    ...whiteNoise.part(held),
    floorDb: held.variance === undefined ? KEPT_FLOOR_DB : null,
  }),
  notes: ({ floorDb }) =>
    floorDb === null
      ? []
      : [
          `The data is not sparse, so a noise floor was kept, ${floorDb} dB below the data. ` +
            'The spikes are not single reflectors, and the intervals assume that SNR.',
        ],
};
