import type { Random } from '../../numerics/random.ts';
import { SpikeFactor } from '../algebra/spike-factor.ts';
import type { SpikeLaw } from '../algebra/spike-law.ts';
import type { SpikeStep } from '../spikes/spike-step.ts';
import { SiteWindow } from './site-window.ts';

const MIN_WIDTH = 16;

/** Updates q within a window, leaving the window's law invariant. */
export type WindowMove = (window: SiteWindow, random: Random) => void;

/** At least P sites, so that the spikes on either side of a window never overlap each other. */
export function windowWidth(law: SpikeLaw): number {
  return Math.max(law.reach, MIN_WIDTH);
}

/**
 * A spike step with the amplitudes integrated out, in time linear in M. It factors the old spikes
 * from the right, and the new ones from the left as the window leaves them behind; the two factors
 * give each window its exact law. Moves of several sites need `moveEdges`, or no move would ever
 * straddle the edge between two windows.
 */
export function createWindowSweep(law: SpikeLaw, move: WindowMove, moveEdges: boolean): SpikeStep {
  const { sites, reach } = law;
  const width = windowWidth(law);
  const window = new SiteWindow(width, reach);
  const left = new SpikeFactor(sites);
  const right = new SpikeFactor(sites);

  return ({ q, x }, random) => {
    let end = Math.min(sites, moveEdges ? 1 + random.below(width) : width);
    left.count = right.count = 0;
    for (let site = sites - 1; site >= end; site--) if (q[site]) right.append(law, site);

    for (let start = 0; start < sites; start = end, end = Math.min(sites, end + width)) {
      while (right.count > 0 && right.site[right.count - 1] < end) right.count--;
      window.open(law, start, end - start);
      window.eliminate(law, start, left);
      window.eliminate(law, start, right);
      for (let site = start; site < end; site++) if (q[site]) window.flip(site - start);
      move(window, random);
      for (let site = start; site < end; site++) {
        q[site] = window.q[site - start];
        if (q[site]) left.append(law, site);
      }
    }
    left.drawAmplitudes(random, x);
  };
}
