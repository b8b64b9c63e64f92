import type { Draw } from '../draws/chunk.ts';

type SparseDraw = Pick<Draw, 'sites' | 'amplitudes'>;

/** At each site: the mean variance within half-chains, and the variance between their means. */
export interface SiteVariances {
  within: Float64Array;
  between: Float64Array;
  /** Draws in a half-chain. */
  length: number;
}

/** From sparse sums, over the sites from `first` up to `end`. */
export function siteVariances(
  chains: SparseDraw[][],
  of: 'indicator' | 'amplitude',
  first: number,
  end: number,
): SiteVariances {
  const length = Math.floor(chains[0].length / 2);
  const halves = chains.flatMap((draws) => [draws.slice(0, length), draws.slice(-length)]);
  const within = new Float64Array(end - first);
  const means = halves.map((draws) => {
    const totals = new Float64Array(within.length);
    const squares = new Float64Array(within.length);
    for (const { sites, amplitudes } of draws) {
      for (let k = 0; k < sites.length; k++) {
        if (sites[k] < first || sites[k] >= end) continue;
        const value = of === 'indicator' ? 1 : amplitudes[k];
        totals[sites[k] - first] += value;
        squares[sites[k] - first] += value * value;
      }
    }
    return totals.map((total, site) => {
      within[site] += (squares[site] - (total * total) / length) / ((length - 1) * halves.length);
      return total / length;
    });
  });
  const between = within.map((_, site) => {
    const grandMean = means.reduce((total, half) => total + half[site], 0) / halves.length;
    return (
      means.reduce((total, half) => total + (half[site] - grandMean) ** 2, 0) / (halves.length - 1)
    );
  });
  return { within, between, length };
}

/**
 * For each site, the larger of the split R-hat of its indicator and of its amplitude. (Ranks would
 * not change an indicator's R-hat.) It is 1 where nothing ever varies, and infinite where each
 * half-chain is constant but they differ.
 */
export function siteRhat(chains: SparseDraw[][], first: number, end: number): Float64Array {
  const [indicators, amplitudes] = (['indicator', 'amplitude'] as const).map((of) => {
    const { within, between, length } = siteVariances(chains, of, first, end);
    return between.map((spread, site) =>
      spread === 0 ? 1 : Math.sqrt((length - 1) / length + spread / Math.max(0, within[site])),
    );
  });
  return indicators.map((rhat, site) => Math.max(rhat, amplitudes[site]));
}
