import type { SiteWindow } from './site-window.ts';
import type { WindowMove } from './window-sweep.ts';

const MAX_SITES = 4;
const MAX_SPAN = 8;

/** Every set of 2 to 4 sites that starts at 0 and spans at most MAX_SPAN, grouped by size. */
const PATTERNS: number[][][] = [[], [], []];
for (let mask = 3; mask < 1 << MAX_SPAN; mask += 2) {
  const offsets = [...Array(MAX_SPAN).keys()].filter((offset) => mask & (1 << offset));
  if (offsets.length <= MAX_SITES) PATTERNS[offsets.length - 2].push(offsets);
}

/**
 * Metropolis flips of a few nearby sites at once: a shift, a split, a merge or a double shift.
 * The sets are chosen without looking at q, so the proposal is symmetric. Those that would add or
 * remove more than one spike are seldom accepted, and are skipped both ways.
 */
export function createClusterFlips(): WindowMove {
  const block = new Float64Array(MAX_SITES * MAX_SITES);
  const vector = new Float64Array(MAX_SITES);

  /** The change in log p(q), by LDLᵀ since the block of T is indefinite. */
  function logGain(window: SiteWindow, start: number, offsets: number[]): number {
    let priorGain = 0;
    let quadratic = 0;
    let determinant = 1;
    for (let i = 0; i < offsets.length; i++) {
      const site = start + offsets[i];
      const row = i * MAX_SITES;
      let pivot = window.entry(site, site);
      let residual = window.residual[site];
      for (let j = 0; j < i; j++) {
        let value = window.entry(site, start + offsets[j]);
        for (let k = 0; k < j; k++) {
          value -= block[row + k] * block[j * MAX_SITES + k] * block[k * MAX_SITES + k];
        }
        block[row + j] = value / block[j * MAX_SITES + j];
        pivot -= value * block[row + j];
        residual -= block[row + j] * vector[j];
      }
      block[row + i] = pivot;
      vector[i] = residual;
      quadratic += (residual * residual) / pivot;
      determinant *= pivot;
      priorGain += (1 - 2 * window.q[site]) * window.logOdds[site];
    }
    return 0.5 * (quadratic - Math.log(Math.abs(determinant))) + priorGain;
  }

  return (window, random) => {
    const { q, width } = window;
    for (let start = 0; start < width; start++) {
      const bits = random.bits();
      const patterns = PATTERNS[(bits >>> 16) % PATTERNS.length];
      const offsets = patterns[(bits & 0xffff) % patterns.length];
      if (start + offsets[offsets.length - 1] >= width) continue;
      let added = offsets.length;
      for (let i = 0; i < offsets.length; i++) added -= 2 * q[start + offsets[i]];
      if (Math.abs(added) > 1) continue;
      if (Math.log(random.uniform()) < logGain(window, start, offsets)) {
        for (let i = 0; i < offsets.length; i++) window.flip(start + offsets[i]);
      }
    }
  };
}
