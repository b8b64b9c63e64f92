/** The moves of q within a window: single flips, a relocation, and flips of clusters. */
import { at, set } from './memory';
import { Random } from './random';
import { SiteWindow } from './site-window';

/** A double's bits, read as an integer, are its logarithm in these units to within this error. */
const LOG_PER_BIT = Math.LN2 / 4503599627370496.0;
const ROUGH_LOG_ERROR = 0.06;
const NEGLIGIBLE = -37.0;

/** Whether log(a/b) < bound. It takes the logarithm only when a rough one leaves that in doubt. */
class Log {
  @inline static ratioIsBelow(a: f64, b: f64, bound: f64): bool {
    const gap = bound - <f64>(reinterpret<i64>(a) - reinterpret<i64>(b)) * LOG_PER_BIT;
    if (gap < -ROUGH_LOG_ERROR) return false;
    return gap > ROUGH_LOG_ERROR || Math.log(a / b) < bound;
  }
}

/** u < 1/(1 + odds against) is, squared, log(u²|T|/(1 − u)²) < φ²/T ± 2·logOdds. */
export function flipEachSite(window: SiteWindow, random: Random): void {
  for (let site = 0; site < window.width; site++) {
    const pivot = window.pivot(site);
    const residual = at(window.residual, site);
    const gain =
      (residual * residual) / pivot +
      2 * at(window.logOdds, site) * (1 - 2 * i32(window.hasSpike(site)));
    const u = random.uniform();
    if (Log.ratioIsBelow(u * u * abs(pivot), (1 - u) * (1 - u), gain)) window.flip(site);
  }
}

/** `weights` has room for two doubles a site. */
export function relocate(window: SiteWindow, random: Random, weights: usize): void {
  const width = window.width;
  const pivots = weights + (width << 3);
  let spikes = 0;
  for (let site = 0; site < width; site++) spikes += i32(window.hasSpike(site));
  if (spikes === 0) return;
  let from = -1;
  for (let left = random.below(spikes); left >= 0;) left -= i32(window.hasSpike(++from));

  const inverse = 1 / window.pivot(from);
  const removed = at(window.residual, from);
  const staying = -0.5 * removed * removed * inverse;
  let largest = staying;
  for (let site = 0; site < width; site++) {
    const coupling = window.entry(site, from);
    const pivot = window.pivot(site) - coupling * coupling * inverse;
    const value = at(window.residual, site) - coupling * removed * inverse;
    const priorGain = at(window.logOdds, site) - at(window.logOdds, from);
    const exponent = window.hasSpike(site) ? -Infinity : (0.5 * value * value) / pivot + priorGain;
    set(pivots, site, pivot);
    set(weights, site, exponent);
    if (exponent > largest) largest = exponent;
  }
  set(pivots, from, -inverse);
  set(weights, from, staying);

  let total = 0.0;
  for (let site = 0; site < width; site++) {
    const relative = at(weights, site) - largest;
    if (relative > NEGLIGIBLE) total += Math.exp(relative) / sqrt(at(pivots, site));
    set(weights, site, total);
  }
  const target = random.uniform() * total;
  let to = 0;
  while (to < width - 1 && at(weights, to) < target) to++;
  if (to === from) return;
  window.flip(from);
  window.flip(to);
}

const MAX_SITES = 4;
const MAX_SPAN = 8;
/** For clusters of 2, 3 and 4 sites: their count, and then each one's sites as the bits of a byte. */
const PATTERN_ROOM = 64;
const PATTERNS = memory.data(3 * PATTERN_ROOM);
for (let mask = 3; mask < 1 << MAX_SPAN; mask += 2) {
  if (popcnt(mask) > MAX_SITES) continue;
  const group = PATTERNS + (popcnt(mask) - 2) * PATTERN_ROOM;
  store<u8>(group, load<u8>(group) + 1);
  store<u8>(group + load<u8>(group), mask);
}

/** The rows of L, with D⁻¹ on the diagonal; and the rows of LD, with L⁻¹φ on the diagonal. */
const LOWER = memory.data(8 * MAX_SITES * MAX_SITES, 8);
const SCALED = memory.data(8 * MAX_SITES * MAX_SITES, 8);

function acceptsCluster(window: SiteWindow, start: i32, mask: i32, u: f64): bool {
  let priorGain = 0.0;
  let quadratic = 0.0;
  let determinant = 1.0;
  for (let rest = mask, i = 0; rest; rest &= rest - 1, i++) {
    const site = start + ctz(rest);
    const row = i * MAX_SITES;
    let pivot = window.pivot(site);
    let residual = at(window.residual, site);
    for (let earlier = mask, j = 0; j < i; earlier &= earlier - 1, j++) {
      let value = window.entry(site, start + ctz(earlier));
      for (let k = 0; k < j; k++) value -= at(SCALED, row + k) * at(LOWER, j * MAX_SITES + k);
      const share = value * at(LOWER, j * MAX_SITES + j);
      set(SCALED, row + j, value);
      set(LOWER, row + j, share);
      pivot -= value * share;
      residual -= share * at(SCALED, j * MAX_SITES + j);
    }
    set(LOWER, row + i, 1 / pivot);
    set(SCALED, row + i, residual);
    quadratic += residual * residual * at(LOWER, row + i);
    determinant *= pivot;
    priorGain += (1 - 2 * i32(window.hasSpike(site))) * at(window.logOdds, site);
  }
  return Log.ratioIsBelow(u * u * abs(determinant), 1, quadratic + 2 * priorGain);
}

export function flipClusters(window: SiteWindow, random: Random): void {
  for (let start = 0; start < window.width; start++) {
    const bits = random.bits();
    const group = PATTERNS + ((bits >> 16) % 3) * PATTERN_ROOM;
    const mask = <i32>load<u8>(group + 1 + ((bits & 0xffff) % load<u8>(group)));
    const spikes = i8x16.bitmask(i8x16.shl(v128.load64_zero(window.q + start), 7));
    const added = popcnt(mask) - 2 * popcnt(mask & spikes);
    if (abs(added) > 1 || start + 31 - clz(mask) >= window.width) continue;
    if (!acceptsCluster(window, start, mask, random.uniform())) continue;
    for (let rest = mask; rest; rest &= rest - 1) window.flip(start + ctz(rest));
  }
}
