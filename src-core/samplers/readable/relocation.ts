import { drawByLogWeight } from '../../numerics/categorical.ts';
import type { WindowMove } from './window-sweep.ts';

/**
 * Picks one of the window's spikes uniformly and redraws its place among the free sites and its
 * own. With the spikes labelled this is a Gibbs step, and it leaves their number as it was.
 */
export function createRelocation(capacity: number): WindowMove {
  const spikeSites = new Int32Array(capacity);
  const logWeights = new Float64Array(capacity);

  return (window, random) => {
    const { q, residual, logOdds, width } = window;
    let spikes = 0;
    for (let site = 0; site < width; site++) if (q[site]) spikeSites[spikes++] = site;
    if (spikes === 0) return;
    const from = spikeSites[random.below(spikes)];
    const removedPivot = window.entry(from, from);

    for (let site = 0; site < width; site++) {
      if (q[site]) {
        logWeights[site] = -Infinity;
        continue;
      }
      // T and φ at this site as they would be once the spike is removed.
      const coupling = window.entry(site, from);
      const pivot = window.entry(site, site) - (coupling * coupling) / removedPivot;
      const value = residual[site] - (coupling * residual[from]) / removedPivot;
      logWeights[site] =
        0.5 * ((value * value) / pivot - Math.log(pivot)) + (logOdds[site] - logOdds[from]);
    }
    logWeights[from] = 0.5 * (Math.log(-removedPivot) - residual[from] ** 2 / removedPivot);

    const to = drawByLogWeight(random, logWeights, width);
    if (to === from) return;
    window.flip(from);
    window.flip(to);
  };
}
