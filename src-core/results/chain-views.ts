/** Closer looks at the chains of a finished run. */
import type { Sampled } from '../chains/checkpoint.ts';
import { autocorrelation } from '../diagnostics/autocorrelation.ts';
import { mpsrfCurve } from '../diagnostics/mpsrf-curve.ts';
import { rankHistograms } from '../diagnostics/rank-histogram.ts';
import { thinning } from '../planning/schedule.ts';
import { MOST_MPSRF_SITES } from './conclusion.ts';
import { lostToPhase } from './estimate.ts';
import { alignedDraws, posteriorOf } from './posterior.ts';
import { scalarQuantities, waveletQuantities, type Quantity } from './quantities.ts';

const MAX_LAG = 100;
const RANK_BINS = 20;
const CURVE_POINTS = 20;

export interface QuantityView extends Quantity {
  /** For each chain, at lags counted in kept draws. */
  autocorrelation: Float64Array[];
  /** For each chain, how many of its draws fall in each equal share of the pooled ranks. */
  rankHistograms: number[][];
}

export interface ChainViews {
  /** The iteration of each kept draw after the burn-in. */
  iterations: number[];
  /** The scalars that were sampled. */
  quantities: QuantityView[];
  /** The paper's curve, from iteration 1. Infinite and unavailable values are null. */
  mpsrfCurve: { iterations: number; mpsrf: number | null }[];
}

export function viewChains(sampled: Sampled): ChainViews {
  const posterior = posteriorOf(sampled);
  return {
    iterations: posterior.draws[0].map((draw) => draw.iteration),
    quantities: scalarQuantities(posterior)
      .filter((quantity) => !quantity.fixed)
      .map((quantity) => ({
        ...quantity,
        autocorrelation: quantity.chains.map((chain) =>
          autocorrelation(chain, Math.min(MAX_LAG, chain.length - 1)),
        ),
        rankHistograms: rankHistograms(quantity.chains, RANK_BINS),
      })),
    mpsrfCurve: curveOf(sampled, posterior.iterations),
  };
}

function curveOf(sampled: Sampled, iterations: number): ChainViews['mpsrfCurve'] {
  const { schedule, model } = sampled.plan;
  if (model.observation.sites > MOST_MPSRF_SITES) return [];
  const stride = thinning(schedule, Math.max(schedule.burnIn, iterations - schedule.burnIn));
  const draws = alignedDraws(sampled, (iteration) => iteration % stride === 0);
  const supports = draws.map((chain) => chain.map((draw) => draw.sites));
  const batch = Math.max(1, Math.floor(supports[0].length / CURVE_POINTS));
  return mpsrfCurve(supports, model.observation.sites, batch).map((point) => ({
    iterations: point.iterations * stride,
    mpsrf: Number.isFinite(point.mpsrf) ? point.mpsrf : null,
  }));
}

export interface DrawTable {
  names: string[];
  /** For each chain, a row of values for each kept draw, end to end. */
  chains: Float64Array[];
  thinning: number;
}

/**
 * Exactly the draws behind R-hat and ESS: the scalars, the wavelet on the scale of its estimate, and
 * a single trace's reflectivity.
 */
export function tabulateDraws(sampled: Sampled): DrawTable {
  const posterior = posteriorOf(sampled);
  const { schedule, target, axis, units } = sampled.plan;
  const gain = lostToPhase(posterior);
  const taps = waveletQuantities(posterior)
    .filter((tap) => !tap.fixed)
    .map((tap) => ({
      ...tap,
      chains: tap.chains.map((chain) => chain.map((value) => gain * value)),
    }));
  const quantities = [...scalarQuantities(posterior), ...taps];
  const samples = target === 'wavelet' ? 0 : axis.length;
  const width = quantities.length + samples;
  const chains = posterior.draws.map((draws, chain) => {
    const rows = new Float64Array(draws.length * width);
    draws.forEach((draw, index) => {
      const row = rows.subarray(index * width, (index + 1) * width);
      quantities.forEach((quantity, column) => (row[column] = quantity.chains[chain][index]));
      draw.sites.forEach((site, k) => {
        const sample = site - posterior.firstSite;
        if (sample < 0 || sample >= samples) return;
        row[quantities.length + sample] = posterior.sign * draw.amplitudes[k] * units.reflectivity;
      });
    });
    return rows;
  });
  const names = [
    ...quantities.map((quantity) => quantity.name),
    ...Array.from({ length: samples }, (_, sample) => `reflectivity.${sample + 1}`),
  ];
  return { names, chains, thinning: thinning(schedule, posterior.iterations - schedule.burnIn) };
}
