import type { Spikes } from '../draws/chunk.ts';
import { sumDraws, type SiteSums } from '../draws/site-sums.ts';

type Measure = 'indicator' | 'amplitude';

/** At each site: the mean variance within half-chains, and the variance between their means. */
export interface SiteVariances {
  within: Float64Array;
  between: Float64Array;
  /** Draws in a half-chain. */
  length: number;
}

function halfChains(chains: Spikes[][], first: number, end: number): SiteSums[] {
  const length = Math.floor(chains[0].length / 2);
  return chains
    .flatMap((draws) => [draws.slice(0, length), draws.slice(-length)])
    .map((draws) => sumDraws(draws, first, end));
}

function variancesOf(halves: SiteSums[], of: Measure, length: number): SiteVariances {
  const totals = halves.map(({ q, x }) => (of === 'indicator' ? q : x));
  const squares = halves.map(({ q, xSquared }) => (of === 'indicator' ? q : xSquared));
  const [within, between] = [0, 1].map(() => new Float64Array(totals[0].length));
  const count = halves.length;
  for (let site = 0; site < within.length; site++) {
    let means = 0;
    for (let half = 0; half < count; half++) {
      const total = totals[half][site];
      within[site] += (squares[half][site] - (total * total) / length) / ((length - 1) * count);
      means += total / length;
    }
    for (let half = 0; half < count; half++)
      between[site] += (totals[half][site] / length - means / count) ** 2;
    between[site] /= count - 1;
  }
  return { within, between, length };
}

/** Over the sites from `first` up to `end`. */
export function siteVariances(
  chains: Spikes[][],
  of: Measure,
  first: number,
  end: number,
): SiteVariances {
  return variancesOf(halfChains(chains, first, end), of, Math.floor(chains[0].length / 2));
}

/**
 * For each site, the larger of the split R-hat of its indicator and of its amplitude. (Ranks would
 * not change an indicator's R-hat.) It is 1 where nothing ever varies, and infinite where each
 * half-chain is constant but they differ.
 */
export function siteRhat(chains: Spikes[][], first: number, end: number): Float64Array {
  const halves = halfChains(chains, first, end);
  const length = Math.floor(chains[0].length / 2);
  const [indicators, amplitudes] = (['indicator', 'amplitude'] as const).map((of) => {
    const { within, between } = variancesOf(halves, of, length);
    return between.map((spread, site) =>
      spread === 0 ? 1 : Math.sqrt((length - 1) / length + spread / Math.max(0, within[site])),
    );
  });
  return indicators.map((rhat, site) => Math.max(rhat, amplitudes[site]));
}
