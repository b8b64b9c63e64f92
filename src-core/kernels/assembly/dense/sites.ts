/**
 * The single-site sweep over four blocks of sites at once, one in each lane. Each site starts with
 * the mean that its amplitude would have, and loses from it what the sites before it have changed.
 * All that is random is made ready first, so that little waits on the site before.
 */
import { gather, scatter } from './lanes';
import { Bits, fillBits, fillNormals } from './random';
import { Maths } from '../common/maths';
import { add, get, mul, put, spread, sub, totalOf, VECTOR, zero } from '../common/vectors';

/** The rule, in singles, as `SiteSweep` writes it. */
const BASE = 0;
const TWICE_VARIANCE = 4;
const SD = 8;
const FRESH_SD = 12;
const OLD_OVERSHOOT = 16;
const PER_PROJECTION = 20;
const PER_AMPLITUDE = 24;
const MEAN_OVERSHOOT = 28;
const OLD_BASE = 32;
const VARIANCE_RATIO = 36;
const LOG2_E: f32 = 1.44269504;
const GROUP: usize = 4 * VECTOR;

export function sweepSites(
  x: usize,
  projection: usize,
  gates: usize,
  sites: usize,
  shares: usize,
  reach: usize,
  rule: usize,
  scratch: usize,
): void {
  const row = sites * VECTOR;
  const edge = reach * VECTOR;
  // The rows are x, the means, the thresholds, the noise and, after a margin of zeros, the changes.
  const changes = scratch + 4 * row + edge;
  gather(x, sites, scratch, sites);
  gather(projection, sites, scratch + row, sites);
  fillBits(scratch + 2 * row, row);
  fillNormals(scratch + 3 * row, row);
  prepare(scratch, row, gates, rule);
  redraw(scratch, row, changes, row - edge, shares, edge, rule);
  meetNextBlock(scratch + 2 * row - edge, changes, shares, edge);
  redraw(scratch + row - edge, row, changes + row - edge, edge, shares, edge, rule);
  scatter(scratch, x, sites, sites);
}

/**
 * There is a spike if a logistic draw is below the log odds, base + mean²/2s², which makes a
 * threshold for mean². An old amplitude is overrelaxed about the mean, and a new one drawn afresh.
 */
function prepare(rows: usize, row: usize, gates: usize, rule: usize): void {
  for (let at: usize = 0; at < row; at += VECTOR) {
    const threshold = rows + 2 * row + at;
    const needed = sub(Bits.logistic(get(threshold)), add(spread(rule + BASE), get(gates + at)));
    put(threshold, mul(needed, spread(rule + TWICE_VARIANCE)));
  }
  for (let at = rows; at < rows + row; at += VECTOR) {
    const old = get(at);
    const own = mul(old, spread(rule + PER_AMPLITUDE));
    put(at + row, add(mul(get(at + row), spread(rule + PER_PROJECTION)), own));
    const sd = v128.bitselect(spread(rule + SD), spread(rule + FRESH_SD), f32x4.eq(old, zero()));
    put(at + 3 * row, add(mul(get(at + 3 * row), sd), mul(old, spread(rule + OLD_OVERSHOOT))));
  }
}

/** Four sites at a time. `shares` has a vector for each lag from 0 to three past the reach. */
function redraw(
  rows: usize,
  row: usize,
  changes: usize,
  bytes: usize,
  shares: usize,
  edge: usize,
  rule: usize,
): void {
  const overshoot = spread(rule + MEAN_OVERSHOOT);
  for (let at = rows, change = changes; at < rows + bytes; at += GROUP, change += GROUP) {
    let first = get(at + row);
    let second = get(at + row + VECTOR);
    let third = get(at + row + 2 * VECTOR);
    let fourth = get(at + row + 3 * VECTOR);
    // The nearest lags come last, since they wait for the amplitudes that have just been drawn.
    for (let share = shares + edge, from = change - edge; from < change; from += VECTOR) {
      const earlier = get(from);
      first = sub(first, mul(earlier, get(share)));
      second = sub(second, mul(earlier, v128.load(share, 16)));
      third = sub(third, mul(earlier, v128.load(share, 32)));
      fourth = sub(fourth, mul(earlier, v128.load(share, 48)));
      share -= VECTOR;
    }
    const near = get(shares + VECTOR);
    const next = get(shares + 2 * VECTOR);
    const one = Site.draw(at, row, change, first, overshoot);
    second = sub(second, mul(one, near));
    const two = Site.draw(at + VECTOR, row, change + VECTOR, second, overshoot);
    third = sub(sub(third, mul(one, next)), mul(two, near));
    const three = Site.draw(at + 2 * VECTOR, row, change + 2 * VECTOR, third, overshoot);
    fourth = sub(sub(fourth, mul(one, get(shares + 3 * VECTOR))), mul(two, next));
    fourth = sub(fourth, mul(three, near));
    Site.draw(at + 3 * VECTOR, row, change + 3 * VECTOR, fourth, overshoot);
  }
}

/** The last sites of a block are within reach of the first of the next, which have been redrawn. */
function meetNextBlock(means: usize, changes: usize, shares: usize, edge: usize): void {
  for (let later: usize = 0; later < edge; later += VECTOR) {
    const change = f32x4.shuffle(get(changes + later), zero(), 1, 2, 3, 4);
    for (let at = later; at < edge; at += VECTOR) {
      put(means + at, sub(get(means + at), mul(change, get(shares + edge - at + later))));
    }
  }
}

/** After a sweep: the rise in Σ log(1 + odds) from an old prior to the one that it used. */
export function riseInEvidence(scratch: usize, sites: usize, gates: usize, rule: usize): f64 {
  const row = sites * VECTOR;
  const one = f32x4.splat(1);
  const toPower = f32x4.splat(-LOG2_E);
  const gain = f32x4.div(one, spread(rule + TWICE_VARIANCE));
  let total = zero();
  for (let at: usize = 0; at < row; at += VECTOR) {
    const mean = get(scratch + row + at);
    const evidence = mul(mul(mean, mean), gain);
    const after = add(add(spread(rule + BASE), get(gates + at)), evidence);
    const before = add(
      add(spread(rule + OLD_BASE), get(gates + at)),
      mul(evidence, spread(rule + VARIANCE_RATIO)),
    );
    // log(1 + eᵗ) = max(t, 0) + log(1 + e^−|t|)
    const rest = Maths.logRatio(
      add(one, Maths.power(mul(f32x4.abs(after), toPower))),
      add(one, Maths.power(mul(f32x4.abs(before), toPower))),
    );
    total = add(total, add(sub(f32x4.pmax(after, zero()), f32x4.pmax(before, zero())), rest));
  }
  return totalOf(total);
}

class Site {
  /** Writes the new amplitude and the mean that it was drawn about, and gives its change. */
  @inline static draw(at: usize, row: usize, change: usize, mean: v128, overshoot: v128): v128 {
    const old = get(at);
    put(at + row, mean);
    const pull = v128.and(overshoot, f32x4.ne(old, zero()));
    const drawn = sub(add(mean, get(at + 3 * row)), mul(mean, pull));
    const amplitude = v128.and(drawn, f32x4.gt(mul(mean, mean), get(at + 2 * row)));
    put(at, amplitude);
    put(change, sub(amplitude, old));
    return sub(amplitude, old);
  }
}
