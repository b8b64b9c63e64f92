/** Work that several layers share. Each is done once for a trace. */
import { filteredSpread } from '../draws/filtered-spread.ts';
import { siteQuantiles } from '../draws/site-quantiles.ts';
import { evenSpread } from '../numerics/spread.ts';
import { filterInBand } from '../signal/band.ts';
import { filterByBand } from './by-band.ts';
import type { TracePosterior } from './layer.ts';

/** This many give the filtered estimates' sd to a few per cent. */
const MOST_FILTERED_DRAWS = 800;
/** Consecutive draws are so alike that every other one serves. */
const FILTERED_SHARE = 0.5;

function once<T extends object>(
  derive: (posterior: TracePosterior) => T,
): (posterior: TracePosterior) => T {
  const known = new WeakMap<TracePosterior, T>();
  return (posterior) => {
    const value = known.get(posterior) ?? derive(posterior);
    known.set(posterior, value);
    return value;
  };
}

/** The ends of the 90% interval, which change places with the polarity. */
export const interval = once(({ draws, means, sign }) => {
  const [q05, q95] = siteQuantiles(draws, means.x.length, sign > 0 ? [0.05, 0.95] : [0.95, 0.05]);
  return { q05, q95 };
});

/** The marginal MAP: 1 where a spike is more likely than not. */
export const likelySpikes = once(({ means: { q } }) => {
  const spikes = new Uint8Array(q.length);
  for (let site = 0; site < q.length; site++) spikes[site] = Number(q[site] > 0.5);
  return spikes;
});

export const filteredMean = once((posterior) => {
  const { means, blueing } = posterior;
  return filterByBand(posterior, means.x.length, (band, first, end) =>
    filterInBand(means.x.subarray(first, end), band, blueing),
  );
});

export const filteredSd = once((posterior) => {
  const { draws, means, blueing } = posterior;
  const some = evenSpread(
    draws,
    Math.min(MOST_FILTERED_DRAWS, Math.ceil(FILTERED_SHARE * draws.length)),
  );
  return filterByBand(posterior, means.x.length, (band, first, end) =>
    filteredSpread(some, means.x.subarray(first, end), band, blueing, first),
  );
});
