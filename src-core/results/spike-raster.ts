import type { Sampled } from '../chains/checkpoint.ts';
import { evenSpread } from '../numerics/spread.ts';
import { posteriorOf, siteTime } from './posterior.ts';

const MOST_DRAWS_A_CHAIN = 100;

/** Where q is 1, in an even spread of each chain's kept draws. */
export interface SpikeRaster {
  sites: number;
  /** The time of site 0 and the step; null where the sites are those of several traces. */
  axis: { t0: number; dt: number } | null;
  /** For each chain and draw, the sites that have a spike. */
  chains: Int32Array[][];
}

export function viewSpikes(sampled: Sampled): SpikeRaster {
  const posterior = posteriorOf(sampled);
  const { model, target, axis } = sampled.plan;
  return {
    sites: model.observation.sites,
    axis: target === 'wavelet' ? null : { t0: siteTime(posterior, 0), dt: axis.dt },
    chains: posterior.draws.map((draws) =>
      evenSpread(draws, MOST_DRAWS_A_CHAIN).map((draw) => draw.sites),
    ),
  };
}
