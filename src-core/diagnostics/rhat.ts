// R-hat after Vehtari, Gelman, Simpson, Carpenter and Bürkner (Bayesian Analysis 16, 2021). It is
// null for draws that are all equal, not all finite, or fewer than 4 a chain, and Infinity for chains
// stuck at different values.
import { mean, variance } from '../numerics/summary.ts';
import { commonLength, isDiagnosable } from './draws.ts';
import { foldChains } from './fold.ts';
import { rankNormalise } from './ranks.ts';
import { splitChains } from './split.ts';

function scaleReduction(chains: Float64Array[]): number | null {
  const length = commonLength(chains);
  const within = mean(chains.map(variance));
  const between = variance(chains.map(mean));
  const ratio = (length - 1) / length + between / within;
  return Number.isNaN(ratio) ? null : Math.sqrt(ratio);
}

/** Split R-hat of the draws as they are, which assumes that they have a variance. */
export function rhatBasic(chains: Float64Array[]): number | null {
  return isDiagnosable(chains) ? scaleReduction(splitChains(chains)) : null;
}

/** Rank-normalised split R-hat: the worse of that for location and that for spread. */
export function rhat(chains: Float64Array[]): number | null {
  if (!isDiagnosable(chains)) return null;
  const bulk = scaleReduction(rankNormalise(splitChains(chains)));
  if (bulk === null) return null;
  // Two values in equal numbers fold to a constant. R's posterior then gives up, but the spreads
  // agree and the bulk still tells whether the chains do.
  const folded = scaleReduction(rankNormalise(splitChains(foldChains(chains))));
  return Math.max(bulk, folded ?? bulk);
}
