import type { Random } from '../../numerics/random.ts';
import type { SiteWindow } from '../algebra/site-window.ts';
import type { SpikeConditional } from '../algebra/spike-conditional.ts';
import { createClusterFlips } from './cluster-flips.ts';
import { createRelocation } from './relocation.ts';
import type { SpikeStep } from './spike-step.ts';
import { createWindowSweep, windowWidth, type WindowMove } from './window-sweep.ts';

/**
 * The paper's marginal step in linear time: each qᵢ in turn, the amplitudes integrated out.
 * Without `extraMoves` it is the paper's chain exactly.
 */
export function createMarginalStep(conditional: SpikeConditional, extraMoves: boolean): SpikeStep {
  if (!extraMoves) return createWindowSweep(conditional, flipEachSite, false);
  const relocate = createRelocation(windowWidth(conditional));
  const flipClusters = createClusterFlips();
  const move: WindowMove = (window, random) => {
    flipEachSite(window, random);
    relocate(window, random);
    flipClusters(window, random);
  };
  return createWindowSweep(conditional, move, true);
}

export function flipEachSite(window: SiteWindow, random: Random): void {
  for (let site = 0; site < window.width; site++) {
    if (random.uniform() * (1 + window.oddsAgainstFlip(site)) < 1) window.flip(site);
  }
}
