/**
 * The single-site sweep for any banded A, over four blocks of sites at once, one in each lane. The
 * lanes are more than the reach apart, so their sites are independent given the rest.
 */
import { Maths } from '../common/maths';
import { add, get, mul, put, spread, sub, VECTOR, zero } from '../common/vectors';
import { GROUP, groupBytes } from './band-rows';
import { Bits, fillBits, fillNormals } from './random';

/** What is known of a place before its turn comes. The first three hold for all the sweeps of a call. */
const BASE = 0;
const PIVOT = 16;
const SD = 32;
const THRESHOLD = 48;
const GAIN = 64;
const REST = 80;
const PLACE: usize = 96;

const ONE = memory.data<f32>([1]);

/**
 * All the arrays have a vector for each place in a block, and `amplitudes` has room for `reach` more on
 * either side. `gates` are added to the log odds, and `ridge` is 1/σx². `scratch` takes 8 such arrays.
 */
export function sweepBanded(
  amplitudes: usize,
  projection: usize,
  rows: usize,
  diagonal: usize,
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
  const inner = sites - reach;
  const places = scratch + 2 * block;
  setPivots(places, diagonal, gates, block, f32x4.splat(logOdds), f32x4.splat(ridge));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    fillBits(scratch, block);
    fillNormals(scratch + block, block);
    prepare(places, amplitudes, scratch, scratch + block, block, overshoot);
    copyMargin(amplitudes + block - edge, amplitudes - edge, edge, true);
    redraw(amplitudes, block - edge, projection, rows, places, edge);
    copyMargin(amplitudes, amplitudes + block, edge, false);
    const lastRows = rows + (inner >> 2) * groupBytes(reach);
    const last = block - edge;
    redraw(amplitudes + last, edge, projection + last, lastRows, places + inner * PLACE, edge);
  }
}

/** With the pivot d, a spike's log odds are a base + r²/2d, and its amplitude is N(r/d, 1/d). */
function setPivots(
  places: usize,
  diagonal: usize,
  gates: usize,
  block: usize,
  logOdds: v128,
  ridge: v128,
): void {
  for (let at: usize = 0, place = places; at < block; at += VECTOR, place += PLACE) {
    const pivot = add(get(diagonal + at), ridge);
    const penalty = mul(f32x4.splat(0.5), Maths.logRatio(pivot, ridge));
    put(place + BASE, sub(add(logOdds, get(gates + at)), penalty));
    put(place + PIVOT, add(pivot, pivot));
    put(place + SD, f32x4.div(spread(ONE), f32x4.sqrt(pivot)));
  }
}

/**
 * There is a spike if a logistic draw is below the log odds, which makes a threshold for r². Its amplitude
 * is then gain·r + rest: an old one is overrelaxed about the mean, and a new one drawn afresh.
 */
function prepare(
  places: usize,
  amplitudes: usize,
  bits: usize,
  normals: usize,
  block: usize,
  correlation: f32,
): void {
  for (let at: usize = 0, place = places; at < block; at += VECTOR, place += PLACE) {
    const needed = sub(Bits.logistic(get(bits + at)), get(place + BASE));
    put(place + THRESHOLD, mul(needed, get(place + PIVOT)));
  }
  const overshoot = f32x4.splat(correlation);
  const fresh = f32x4.splat(sqrt<f32>(1 - correlation * correlation));
  const one = spread(ONE);
  for (let at: usize = 0, place = places; at < block; at += VECTOR, place += PLACE) {
    const old = get(amplitudes + at);
    const empty = f32x4.eq(old, zero());
    const sd = get(place + SD);
    const noise = mul(mul(get(normals + at), sd), v128.bitselect(one, fresh, empty));
    put(place + GAIN, mul(mul(sd, sd), sub(one, v128.andnot(overshoot, empty))));
    put(place + REST, add(noise, mul(old, overshoot)));
  }
}

/** Each group's residuals are taken with its old amplitudes, and corrected as it is drawn. */
function redraw(
  first: usize,
  bytes: usize,
  projection: usize,
  rows: usize,
  places: usize,
  edge: usize,
): void {
  let row = rows;
  for (let site = first; site < first + bytes; site += GROUP) {
    const own = row;
    let a = get(projection);
    let b = get(projection + VECTOR);
    let c = get(projection + 2 * VECTOR);
    let d = get(projection + 3 * VECTOR);
    // The sites just before come last, since they have only just been drawn.
    let from = site;
    for (
      let side = 0, end = site + GROUP + edge;
      side < 2;
      side++, from = site - edge, end = site
    ) {
      for (; from < end; from += 2 * VECTOR, row += 2 * GROUP) {
        const x = get(from);
        const y = v128.load(from, 16);
        a = sub(a, add(mul(x, v128.load(row)), mul(y, v128.load(row, 64))));
        b = sub(b, add(mul(x, v128.load(row, 16)), mul(y, v128.load(row, 80))));
        c = sub(c, add(mul(x, v128.load(row, 32)), mul(y, v128.load(row, 96))));
        d = sub(d, add(mul(x, v128.load(row, 48)), mul(y, v128.load(row, 112))));
      }
    }
    const one = Site.draw(site, places, a);
    const two = Site.draw(site + VECTOR, places + PLACE, sub(b, mul(one, get(own + 16))));
    c = sub(sub(c, mul(one, get(own + 32))), mul(two, get(own + GROUP + 32)));
    const three = Site.draw(site + 2 * VECTOR, places + 2 * PLACE, c);
    d = sub(sub(d, mul(one, get(own + 48))), mul(two, get(own + GROUP + 48)));
    d = sub(d, mul(three, get(own + 2 * GROUP + 48)));
    Site.draw(site + 3 * VECTOR, places + 3 * PLACE, d);
    projection += GROUP;
    places += 4 * PLACE;
  }
}

class Site {
  /** Writes the new amplitude, and gives its change. */
  @inline static draw(site: usize, place: usize, residual: v128): v128 {
    const old = get(site);
    const spike = f32x4.gt(mul(residual, residual), get(place + THRESHOLD));
    const drawn = v128.and(add(mul(residual, get(place + GAIN)), get(place + REST)), spike);
    put(site, drawn);
    return sub(drawn, old);
  }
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
