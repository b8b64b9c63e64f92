/**
 * The single-site sweep for any banded A, over four blocks of sites at once, one in each lane. The
 * lanes are more than the reach apart, so their sites are independent given the rest.
 */
import { Maths } from '../common/maths';
import { add, get, mul, put, sub, VECTOR, zero } from '../common/vectors';
import { gather, scatter } from './lanes';
import { Bits, fillBits, fillNormals } from './random';

/**
 * For each place in a block, `rows` has a vector for each lag from −reach to reach, with the data's
 * part of A, and `gates` one that is added to the log odds. `ridge` is 1/σx².
 */
export function sweepBanded(
  x: usize,
  projection: usize,
  rows: usize,
  gates: usize,
  sites: usize,
  reach: usize,
  logOdds: f32,
  ridge: f32,
  overshoot: f32,
  sweeps: i32,
  scratch: usize,
): void {
  const block = sites * VECTOR;
  const edge = reach * VECTOR;
  const rowBytes = edge + VECTOR + edge;
  const amplitudes = scratch + edge;
  const data = amplitudes + block + edge;
  const bases = data + block;
  const bits = bases + block;
  const normals = bits + block;
  const ridges = f32x4.splat(ridge);
  gather(x, sites, amplitudes, sites);
  gather(projection, sites, data, sites);
  // With the pivot d, a spike's log odds are this base + r²/2d.
  for (let at: usize = 0, row = rows + edge; at < block; at += VECTOR, row += rowBytes) {
    const penalty = mul(f32x4.splat(0.5), Maths.logRatio(add(get(row), ridges), ridges));
    put(bases + at, sub(add(f32x4.splat(logOdds), get(gates + at)), penalty));
  }

  const pull = f32x4.splat(overshoot);
  const fresh = f32x4.splat(sqrt<f32>(1 - overshoot * overshoot));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    fillBits(bits, block);
    fillNormals(normals, block);
    copyMargin(amplitudes + block - edge, amplitudes - edge, edge, true);
    for (let at: usize = 0, row = rows; at < block; at += VECTOR, row += rowBytes) {
      if (at === block - edge) copyMargin(amplitudes, amplitudes + block, edge, false);
      const old = get(amplitudes + at);
      const pivot = add(get(row + edge), ridges);
      const residual = sub(get(data + at), overlap(row + edge, amplitudes + at, edge));
      const mean = f32x4.div(residual, pivot);
      const needed = sub(Bits.logistic(get(bits + at)), get(bases + at));
      const spike = f32x4.gt(mul(mean, residual), add(needed, needed));
      // An old amplitude is overrelaxed about the mean, and a new one drawn afresh.
      const noise = f32x4.div(get(normals + at), f32x4.sqrt(pivot));
      const relaxed = add(mul(pull, sub(old, mean)), mul(fresh, noise));
      const step = v128.bitselect(noise, relaxed, f32x4.eq(old, zero()));
      put(amplitudes + at, v128.and(add(mean, step), spike));
    }
  }
  scatter(amplitudes, x, sites, sites);
}

/** Σ A·x over the other sites, for an even reach. The nearest come last, as one has just been drawn. */
function overlap(diagonal: usize, site: usize, edge: usize): v128 {
  let farAfter = zero();
  let farBefore = zero();
  let after = zero();
  let before = zero();
  for (let lag = edge; lag > 0; lag -= 2 * VECTOR) {
    farAfter = add(farAfter, mul(get(diagonal + lag), get(site + lag)));
    farBefore = add(farBefore, mul(get(diagonal - lag), get(site - lag)));
    after = add(after, mul(get(diagonal + lag - VECTOR), get(site + lag - VECTOR)));
    before = add(before, mul(get(diagonal - lag + VECTOR), get(site - lag + VECTOR)));
  }
  return add(add(add(farAfter, after), farBefore), before);
}

/** Gives each lane the end of the block before it, or the start of the one after. */
function copyMargin(from: usize, to: usize, bytes: usize, before: bool): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const values = get(from + at);
    put(
      to + at,
      before
        ? f32x4.shuffle(values, zero(), 4, 0, 1, 2)
        : f32x4.shuffle(values, zero(), 1, 2, 3, 4),
    );
  }
}
