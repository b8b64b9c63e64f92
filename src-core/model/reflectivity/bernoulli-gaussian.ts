import type { Beta, InverseGamma, Law } from '../law.ts';

/**
 * How each site's prior departs from the common one. It leaves λ no conjugate law, and no shift of
 * the spikes keeps it, so it is for models that hold both λ and the wavelet.
 */
export interface SitePriors {
  /** Added to log(λ / (1 − λ)). */
  logOdds: Float64Array;
  /** Multiplies σx². */
  variance: Float64Array;
}

/** Each site has a spike with probability λ, and a spike's amplitude is N(0, σx²). */
export interface ReflectivityPart {
  rate: Law<Beta>;
  variance: Law<InverseGamma>;
  sites?: SitePriors;
}

/** With the paper's priors. */
export function bernoulliGaussian(held: { rate?: number; variance?: number }): ReflectivityPart {
  return {
    rate: { prior: { a: 1, b: 1 }, held: held.rate },
    variance: { prior: { shape: 1, scale: 1 }, held: held.variance },
  };
}

/** What a spike adds to the log prior, with its amplitude's density at 0 but for the 2π. */
export function spikeLogOdds(rate: number, variance: number): number {
  return Math.log(rate / (1 - rate)) - 0.5 * Math.log(variance);
}

/** Σ xᵢ², each over its site's share of the variance. */
export function spikeEnergy(x: Float64Array, sites: SitePriors): number {
  let total = 0;
  for (let site = 0; site < x.length; site++) total += (x[site] * x[site]) / sites.variance[site];
  return total;
}
