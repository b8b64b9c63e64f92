/**
 * `createKTupleStep`. Most sites stay empty, and an empty one changes no residual. So four tuples are
 * weighed at once, and those that follow a new spike are weighed again.
 */
import { Band, logOdds, projection, reach, sites } from './conditional';
import { at, intAt, listSpikes, pairAt, Pairs, reserve, set, startScratch } from './memory';
import { Random } from './random';
import { BLOCK, factorSubsets, LANES, MOST_SITES, Subsets, weighSubsets } from './subsets';

/** `SiteResidual.startSweep`, in place of the projection. */
function takeOffOldSpikes(q: usize, x: usize, size: i32): void {
  const spikes = reserve(4 * (sites + 1));
  const count = listSpikes(q, sites, spikes);
  for (let spike = 0; spike < count; spike++) {
    const site = intAt(spikes, spike);
    const amplitude = at(x, site);
    for (let i = max(0, site - reach); i <= site - size; i++) {
      set(projection, i, at(projection, i) - amplitude * at(Band.row(i), site - i));
    }
  }
}

/** The tuple's sites are numbered from its `last`, leftwards. */
function factorTuple(last: i32, size: i32): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      set(BLOCK, i * MOST_SITES + j, i - j > reach ? 0 : at(Band.row(last - i), i - j));
    }
  }
  factorSubsets(size, logOdds + (last << 3), -1);
}

/** `x` has MOST_SITES + LANES zeros after its last site. */
export function sweepTuples(q: usize, x: usize, k: i32, random: Random, scratch: usize): void {
  startScratch(scratch);
  const size = min(k, sites);
  const nearest = min(size - 1, reach);
  takeOffOldSpikes(q, x, size);
  memory.fill(q, 0, sites);

  for (let start = 0; start < sites;) {
    const last = min(start + size, sites) - 1;
    const count = last - start + 1;
    if (start === 0 || (count === size && Band.row(start - 1) !== Band.row(last))) {
      factorTuple(last, size);
    }
    for (let i = 0; i < count; i++) {
      const site = last - i;
      const row = Band.row(site);
      let low = pairAt(projection, site);
      let high = pairAt(projection, site + 2);
      for (let lag = start + size - site; lag <= nearest; lag++) {
        const overlap = f64x2.splat(at(row, lag));
        low = Pairs.less(low, overlap, pairAt(x, site + lag));
        high = Pairs.less(high, overlap, pairAt(x, site + lag + 2));
      }
      Subsets.setResiduals(i, low, high);
    }
    weighSubsets(count);

    const alike = last + LANES <= sites && Band.row(start) === Band.row(last + LANES - 1);
    const lanes = alike ? LANES : 1;
    const firstWithSpike = 1 << (count - 1);
    for (let lane = 0; lane < lanes; lane++) {
      const site = start++;
      const target = random.uniform() * Subsets.weightUpTo(2 * firstWithSpike - 1, lane);
      set(x, site, 0);
      if (target <= Subsets.weightUpTo(firstWithSpike - 1, lane)) continue;
      const subset = Subsets.find(firstWithSpike, count, lane, target);
      const amplitude = Subsets.lastAmplitude(subset, lane, random.normal());
      store<u8>(q + site, 1);
      set(x, site, amplitude);
      const ahead = min(reach, sites - start);
      Pairs.subtract(projection + (start << 3), Band.row(site) + 8, amplitude, ahead);
      break;
    }
  }
}
