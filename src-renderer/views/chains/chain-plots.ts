import type { ChainViews, QuantityView } from '../../../src-core/results/chain-views.ts';
import type { Plot, Series } from '../../charts/plot.ts';
import { parameterLabel } from '../../text/runs.ts';

/** The paper takes chains to have converged once the MPSRF is below this. */
const MPSRF_LIMIT = 1.2;

function byChain(chains: ArrayLike<number>[], x: (index: number) => number): Series[] {
  return chains.map((y, chain) => ({ colour: chain, x: Array.from(y, (_, index) => x(index)), y }));
}

export function tracePlot({ name, chains }: QuantityView, iterations: number[]): Plot {
  const series = byChain(chains, (draw) => iterations[draw]);
  return {
    title: 'Draws',
    xLabel: 'Iteration',
    yLabel: parameterLabel(name),
    series: series.map((one, chain) => ({ ...one, label: `Chain ${chain + 1}` })),
  };
}

export function rankPlot({ rankHistograms, chains }: QuantityView): Plot {
  const bins = rankHistograms[0].length;
  const series = byChain(rankHistograms, (bin) => (100 * (bin + 0.5)) / bins);
  return {
    title: 'Ranks: level if the chains agree',
    xLabel: 'Rank among all draws (%)',
    yLabel: 'Draws',
    levels: [chains[0].length / bins],
    series: series.map((one) => ({ ...one, kind: 'steps' })),
  };
}

export function autocorrelationPlot({ autocorrelation }: QuantityView): Plot {
  return {
    title: 'Autocorrelation',
    xLabel: 'Lag (kept draws)',
    yLabel: 'Correlation',
    levels: [0],
    series: byChain(autocorrelation, (lag) => lag),
  };
}

export function mpsrfPlot(curve: ChainViews['mpsrfCurve']): Plot {
  const points = {
    colour: 0,
    x: curve.map((point) => point.iterations),
    y: curve.map((point) => point.mpsrf),
  };
  const highest = Math.max(MPSRF_LIMIT, ...points.y.map((value) => value ?? 0));
  return {
    title: 'MPSRF of the spikes',
    xLabel: 'Iteration',
    yLabel: 'MPSRF',
    logY: highest > 10,
    yRange: [1, 1.1 * highest],
    levels: [MPSRF_LIMIT],
    series: [{ ...points, kind: 'rings' }, points],
  };
}
