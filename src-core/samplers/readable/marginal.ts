import type { Random } from '../../numerics/random.ts';
import type { SpikeLaw } from '../algebra/spike-law.ts';
import type { SpikeStep } from '../spikes/spike-step.ts';
import { createClusterFlips } from './cluster-flips.ts';
import { createRelocation } from './relocation.ts';
import type { SiteWindow } from './site-window.ts';
import { createWindowSweep, windowWidth, type WindowMove } from './window-sweep.ts';

/**
 * The paper's marginal step in linear time: each qᵢ in turn, the amplitudes integrated out.
 * Without `extraMoves` it is the paper's chain exactly.
 */
export function createMarginalStep(law: SpikeLaw, extraMoves: boolean): SpikeStep {
  if (!extraMoves) return createWindowSweep(law, flipEachSite, false);
  const relocate = createRelocation(windowWidth(law));
  const flipClusters = createClusterFlips();
  const move: WindowMove = (window, random) => {
    flipEachSite(window, random);
    relocate(window, random);
    flipClusters(window, random);
  };
  return createWindowSweep(law, move, true);
}

export function flipEachSite(window: SiteWindow, random: Random): void {
  for (let site = 0; site < window.width; site++) {
    if (random.uniform() * (1 + window.oddsAgainstFlip(site)) < 1) window.flip(site);
  }
}
