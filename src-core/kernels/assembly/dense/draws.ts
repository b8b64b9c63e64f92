/** Passes over draws of the amplitudes, four sites at once. */
import { add, get, mul, put, sub, VECTOR, zero } from '../common/vectors';

class Doubles {
  @inline static low(singles: v128): v128 {
    return f64x2.promote_low_f32x4(singles);
  }

  @inline static high(singles: v128): v128 {
    return f64x2.promote_low_f32x4(f64x2.shuffle(singles, singles, 1, 1));
  }

  @inline static addTo(totals: usize, low: v128, high: v128): void {
    put(totals, f64x2.add(get(totals), low));
    put(totals + VECTOR, f64x2.add(get(totals + VECTOR), high));
  }
}

/** Counts the spikes in integers, and sums their amplitudes and squares in doubles. */
export function addMoments(
  x: usize,
  bytes: usize,
  counts: usize,
  sums: usize,
  squares: usize,
): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const values = get(x + at);
    const low = Doubles.low(values);
    const high = Doubles.high(values);
    // A true comparison is −1.
    put(counts + at, i32x4.sub(get(counts + at), f32x4.ne(values, zero())));
    Doubles.addTo(sums + 2 * at, low, high);
    Doubles.addTo(squares + 2 * at, f64x2.mul(low, low), f64x2.mul(high, high));
  }
}

export function addScaled(x: usize, bytes: usize, factor: f32, sums: usize): void {
  const factors = f32x4.splat(factor);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    put(sums + at, add(get(sums + at), mul(get(x + at), factors)));
  }
}

export function addSquares(x: usize, bytes: usize, squares: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const low = Doubles.low(get(x + at));
    const high = Doubles.high(get(x + at));
    Doubles.addTo(squares + 2 * at, f64x2.mul(low, low), f64x2.mul(high, high));
  }
}

export function subtract(x: usize, bytes: usize, mean: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) put(x + at, sub(get(x + at), get(mean + at)));
}

/**
 * Takes four draws, `bytes` apart, into each site's `depth` lowest values so far, or its highest.
 * `kept` has those vectors for each four sites, the most extreme first.
 */
export function keepExtremes(
  draws: usize,
  bytes: usize,
  kept: usize,
  depth: usize,
  highest: bool,
): void {
  const flip = f32x4.splat(highest ? -0.0 : 0);
  let rank = kept;
  for (let at = draws; at < draws + bytes; at += VECTOR) {
    let a = v128.xor(get(at), flip);
    let b = v128.xor(get(at + bytes), flip);
    let c = v128.xor(get(at + 2 * bytes), flip);
    let d = v128.xor(get(at + 3 * bytes), flip);
    for (const end = rank + depth * VECTOR; rank < end; rank += VECTOR) {
      const old = get(rank);
      const afterA = f32x4.pmin(old, a);
      const afterB = f32x4.pmin(afterA, b);
      const afterC = f32x4.pmin(afterB, c);
      put(rank, f32x4.pmin(afterC, d));
      a = f32x4.pmax(old, a);
      b = f32x4.pmax(afterA, b);
      c = f32x4.pmax(afterB, c);
      d = f32x4.pmax(afterC, d);
    }
  }
}
