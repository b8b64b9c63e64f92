import { reach, sites } from './conditional';
import { intAt, listSpikes, pairAt, reserve, set, startScratch } from './memory';
import { Random } from './random';
import { SiteWindow } from './site-window';
import { SpikeFactor } from './spike-factor';
import { BLOCK, factorSubsets, MOST_SITES, Subsets, weighSubsets } from './subsets';
import { flipClusters, flipEachSite, relocate } from './window-moves';

const MIN_WIDTH = 16;

function flipTuples(window: SiteWindow, k: i32, random: Random): void {
  const size = min(k, window.width);
  for (let start = 0; start + size <= window.width; start++) {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++)
        set(BLOCK, i * MOST_SITES + j, window.entry(start + i, start + j));
      const residual = pairAt(window.residual, start + i);
      Subsets.setResiduals(i, residual, residual);
    }
    factorSubsets(size, window.logOdds + (start << 3), 1);
    weighSubsets(size);
    const target = random.uniform() * Subsets.weightUpTo((1 << size) - 1, 0);
    for (let flips = Subsets.find(0, size, 0, target); flips; flips &= flips - 1) {
      window.flip(start + ctz(flips));
    }
  }
}

/** `createWindowSweep`, with flips of `k` sites together or, if that is 0, of each site alone. */
export function sweepWindows(
  q: usize,
  x: usize,
  k: i32,
  extraMoves: bool,
  random: Random,
  scratch: usize,
): void {
  startScratch(scratch);
  const width = max(reach, MIN_WIDTH);
  const window = SiteWindow.create(width);
  const weights = reserve(16 * width);
  const spikes = reserve(8 * (sites + 1));
  const left = SpikeFactor.create();
  const right = SpikeFactor.create();

  let end = min(sites, k > 0 || extraMoves ? 1 + random.below(width) : width);
  for (let i = listSpikes(q, sites, spikes) - 1; i >= 0 && intAt(spikes, i) >= end; i--) {
    right.append(intAt(spikes, i));
  }
  for (let start = 0; start < sites; start = end, end = min(sites, end + width)) {
    while (right.count > 0 && right.row(right.count - 1).site < end) right.count--;
    window.open(q, start, end - start);
    window.eliminate(start, left);
    window.eliminate(start, right);
    const before = listSpikes(window.q, window.width, spikes);
    for (let i = 0; i < before; i++) window.sweep(intAt(spikes, i));
    if (k > 0) flipTuples(window, k, random);
    else flipEachSite(window, random);
    if (extraMoves) {
      relocate(window, random, weights);
      flipClusters(window, random);
    }
    const after = listSpikes(window.q, window.width, spikes);
    for (let i = 0; i < after; i++) left.append(start + intAt(spikes, i));
  }
  left.drawAmplitudes(random, x);
}
