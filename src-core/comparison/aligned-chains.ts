import type { Sampled } from '../chains/checkpoint.ts';
import type { Draw } from '../draws/chunk.ts';
import { MOST_MPSRF_SITES } from '../results/conclusion.ts';
import { posteriorOf } from '../results/posterior.ts';
import { scalarQuantities, waveletQuantities, type Quantity } from '../results/quantities.ts';
import type { RunAlignment } from './comparison.ts';

/** A run's kept draws, laid on the first run of a comparison. */
export interface AlignedChains {
  iterations: number;
  /** For each chain, how many draws it has. */
  lengths: number[];
  /** Those that were sampled. */
  scalars: Quantity[];
  /** Each under the name of its time in samples, so that runs can be matched by name. */
  taps: Quantity[];
  /** For each chain; a site is counted from the window's first sample. Null for a large line. */
  spikes: Pick<Draw, 'sites' | 'amplitudes'>[][] | null;
  /** The first site, and one past the last. */
  sites: [number, number];
  /** A single trace's window. A line's chains are its wavelet's, and their sites are no result. */
  axis: { t0: number; dt: number; length: number } | null;
}

/** Heavy: a task for a worker, a run at a time, so that only what is needed of each is held. */
export function alignChains(input: { sampled: Sampled; alignment: RunAlignment }): AlignedChains {
  const { sign, shift, scale } = input.alignment;
  const posterior = posteriorOf(input.sampled);
  const { plan, draws, origin } = posterior;
  const { sites } = plan.model.observation;
  const offset = shift - posterior.firstSite;
  const unit = sign * scale * posterior.sign * plan.units.reflectivity;
  const isLine = plan.target === 'wavelet';
  const taps = waveletQuantities(posterior).map((tap, index) => ({
    ...tap,
    name: String(index - origin - shift),
    chains: tap.chains.map((chain) => chain.map((value) => (sign * value) / scale)),
  }));
  return {
    iterations: posterior.iterations,
    lengths: draws.map((chain) => chain.length),
    scalars: scalarQuantities(posterior).filter(({ fixed }) => !fixed),
    taps: taps.filter(({ fixed }) => !fixed),
    spikes:
      isLine && sites > MOST_MPSRF_SITES
        ? null
        : draws.map((chain) =>
            chain.map((draw) => ({
              sites: draw.sites.map((site) => site + offset),
              amplitudes: draw.amplitudes.map((amplitude) => amplitude * unit),
            })),
          ),
    sites: [offset, offset + sites],
    axis: isLine ? null : plan.axis,
  };
}
