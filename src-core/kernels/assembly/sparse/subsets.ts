/** `SubsetFactors`, which here weighs the subsets for four residuals φ at once. */
import { Maths } from '../common/maths';
import { at, pairAt, Pairs, set, setPair } from './memory';

export const MOST_SITES = 8;
export const LANES = 4;
const SUBSET_BYTES = 192;

/** The caller writes T's lower triangle here, MOST_SITES to a row; and φ, LANES to a site. */
export const BLOCK = memory.data(8 * MOST_SITES * MOST_SITES, 16);
export const RESIDUALS = memory.data(8 * MOST_SITES * LANES, 16);
const SUBSETS = memory.data(SUBSET_BYTES << MOST_SITES, 16);
const LOG2E = memory.data<f32>([1.44269504]);

@unmanaged
class Subset {
  /** The last entry of L⁻¹φ, and the log weight, for lanes 0 and 1 and for lanes 2 and 3. */
  solvedLow: v128;
  solvedHigh: v128;
  logWeightLow: v128;
  logWeightHigh: v128;
  /** In singles, the weights of the subsets up to this one. */
  cumulative: v128;
  inversePivot: f64;
  /** What its last member adds to the log weight where φ is 0. */
  step: f64;

  @inline static of(mask: i32): Subset {
    return changetype<Subset>(SUBSETS + mask * SUBSET_BYTES);
  }

  /** Its last row of L, by the index of each earlier member. */
  @inline get lastRow(): usize {
    return changetype<usize>(this) + offsetof<Subset>();
  }

  /** The members of `mask` up to this one. */
  @inline static prefix(mask: i32, member: i32): Subset {
    return Subset.of(mask & ((2 << member) - 1));
  }
}

const SCALED_ROW = memory.data(8 * MOST_SITES, 8);

/** Member i has the log odds at index i·`direction` from `logOdds`. */
export function factorSubsets(size: i32, logOdds: usize, direction: i32): void {
  for (let mask = 1; mask < 1 << size; mask++) {
    const last = 31 - clz(mask);
    const subset = Subset.of(mask);
    const parent = mask ^ (1 << last);
    let remainder = at(BLOCK, last * (MOST_SITES + 1));
    for (let rest = parent; rest; rest &= rest - 1) {
      const member = ctz(rest);
      const prefix = Subset.prefix(mask, member);
      let value = at(BLOCK, last * MOST_SITES + member);
      for (let before = parent ^ rest; before; before &= before - 1) {
        value -= at(SCALED_ROW, ctz(before)) * at(prefix.lastRow, ctz(before));
      }
      const share = value * prefix.inversePivot;
      set(SCALED_ROW, member, value);
      set(subset.lastRow, member, share);
      remainder -= value * share;
    }
    subset.inversePivot = 1 / remainder;
    const odds = at(logOdds, last * direction);
    subset.step = (remainder > 0 ? odds : -odds) - 0.5 * Math.log(abs(remainder));
  }
}

/** Differences of log weights are taken in doubles; only their exponentials are singles. */
export function weighSubsets(size: i32): void {
  let largestLow = f64x2.splat(0);
  let largestHigh = largestLow;
  for (let mask = 1; mask < 1 << size; mask++) {
    const last = 31 - clz(mask);
    const subset = Subset.of(mask);
    const parent = mask ^ (1 << last);
    let low = pairAt(RESIDUALS, LANES * last);
    let high = pairAt(RESIDUALS, LANES * last + 2);
    for (let rest = parent; rest; rest &= rest - 1) {
      const prefix = Subset.prefix(mask, ctz(rest));
      const share = f64x2.splat(at(subset.lastRow, ctz(rest)));
      low = Pairs.less(low, share, prefix.solvedLow);
      high = Pairs.less(high, share, prefix.solvedHigh);
    }
    subset.solvedLow = low;
    subset.solvedHigh = high;
    const gain = f64x2.splat(0.5 * subset.inversePivot);
    const step = f64x2.splat(subset.step);
    low = Pairs.plus(f64x2.add(Subset.of(parent).logWeightLow, step), gain, f64x2.mul(low, low));
    high = Pairs.plus(
      f64x2.add(Subset.of(parent).logWeightHigh, step),
      gain,
      f64x2.mul(high, high),
    );
    subset.logWeightLow = low;
    subset.logWeightHigh = high;
    largestLow = f64x2.pmax(largestLow, low);
    largestHigh = f64x2.pmax(largestHigh, high);
  }
  let total = f32x4.splat(0);
  for (let mask = 0; mask < 1 << size; mask++) {
    const subset = Subset.of(mask);
    const low = f32x4.demote_f64x2_zero(f64x2.sub(subset.logWeightLow, largestLow));
    const high = f32x4.demote_f64x2_zero(f64x2.sub(subset.logWeightHigh, largestHigh));
    const exponent = f32x4.mul(f64x2.shuffle(low, high, 0, 2), v128.load32_splat(LOG2E));
    total = f32x4.add(total, Maths.power(exponent));
    subset.cumulative = total;
  }
}

export class Subsets {
  @inline static setResiduals(index: i32, low: v128, high: v128): void {
    setPair(RESIDUALS, LANES * index, low);
    setPair(RESIDUALS, LANES * index + 2, high);
  }

  /** The weight, in one lane, of the subsets up to this one. */
  @inline static weightUpTo(mask: i32, lane: i32): f64 {
    return load<f32>(changetype<usize>(Subset.of(mask)) + 4 * lane, offsetof<Subset>('cumulative'));
  }

  /** The first subset, from `mask` on, at which the weights reach `target`. */
  @inline static find(mask: i32, size: i32, lane: i32, target: f64): i32 {
    while (mask < (1 << size) - 1 && Subsets.weightUpTo(mask, lane) < target) mask++;
    return mask;
  }

  @inline static lastAmplitude(mask: i32, lane: i32, normal: f64): f64 {
    const subset = Subset.of(mask);
    const solved = at(changetype<usize>(subset), lane);
    return solved * subset.inversePivot + normal * sqrt(subset.inversePivot);
  }
}
