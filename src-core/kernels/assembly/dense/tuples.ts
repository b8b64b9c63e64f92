/**
 * The K-tuple sweep over four distant blocks of sites at once, one in each lane. A tuple's 2ᴷ
 * subsets are the nodes of a tree: going from its last site to its first, each node has a child
 * that also has a spike there, and whose residuals are what that spike leaves unexplained.
 */
import { gather, scatter } from './lanes';
import { Maths } from '../common/maths';
import { Bits, fillBits, fillNormals } from './random';
import { add, get, mul, put, spread, sub, VECTOR, zero } from '../common/vectors';

const MOST_K: usize = 8;
/** A node: its log₂ weight, then the residual at each site of the tuple that is still undecided. */
const NODE: usize = (MOST_K + 1) * VECTOR;
const NODES = memory.data(<i32>(NODE << MOST_K), 16);
const RESIDUALS = VECTOR;
/** A node's rule, in singles, as `TupleSweep` writes it. */
const RULE: usize = 48;
const BASE = 0;
const GAIN = 4;
const MEAN = 8;
const SD = 12;
const SHARES = 16;
/** Added to the log weight of a spike where none may stand. */
const CLOSED: f32 = -1e30;

/** The sites on either side that a block's sweep reads, in whole vectors' worth. */
function margin(reach: usize, k: usize): usize {
  return (reach + k + 3) & ~3;
}

export function sweepTuples(
  x: usize,
  projection: usize,
  gates: usize,
  stride: usize,
  sites: usize,
  overlaps: usize,
  reach: usize,
  rules: usize,
  k: usize,
  scratch: usize,
): void {
  const side = margin(reach, k);
  const row = (sites + 2 * side) * VECTOR;
  const laneX = scratch + side * VECTOR;
  const laneProjection = laneX + row;
  const laneGates = laneProjection + row;
  const normals = laneGates + row;
  const bits = normals + row;
  const last = (k - 1) * VECTOR;
  gather(x - 4 * side, stride, scratch, sites + 2 * side);
  gather(projection, stride, laneProjection, sites + MOST_K);
  gather(gates, stride, laneGates, sites);
  fillNormals(normals - last, (sites + k) * VECTOR);
  fillBits(bits - last, (sites + k) * VECTOR);
  // With closed sites at both ends, the tuple grows to K sites at the start and shrinks at the end.
  for (let at: usize = 0; at <= last; at += VECTOR) {
    put(laneGates - VECTOR - at, f32x4.splat(CLOSED));
    put(laneGates + sites * VECTOR + at, f32x4.splat(CLOSED));
    put(NODES + RESIDUALS + at, zero());
  }

  for (let newest: usize = 0; newest < sites * VECTOR + last; newest += VECTOR) {
    const first = newest - last;
    Tuple.enter(laneX + newest, laneProjection + newest, laneGates + newest, overlaps, reach, last);
    const greatest = Tuple.weigh(laneGates + first, rules, last);
    const amplitude = Tuple.drawFirst(greatest, get(normals + first), get(bits + first), rules, k);
    Tuple.leave(laneX + first, amplitude, overlaps, last);
  }
  scatter(laneX, x, stride, sites);
}

/** The root holds y − Ax at the tuple's sites, with their own amplitudes taken out of x. */
class Tuple {
  /** Takes a site in at the right. `overlaps` has a vector for each lag of A from 0 to `reach`. */
  @inline static enter(
    x: usize,
    projection: usize,
    gate: usize,
    overlaps: usize,
    reach: usize,
    last: usize,
  ): void {
    const old = v128.and(get(x), f32x4.eq(get(gate), zero()));
    put(x, sub(get(x), old));
    for (let at: usize = 0; at < last; at += VECTOR) {
      const residual = NODES + RESIDUALS + at;
      put(residual, add(get(residual), mul(old, get(overlaps + last - at))));
    }
    // The nearest lags come last, since they wait for the amplitude that has just been drawn.
    let one = get(projection);
    let other = zero();
    for (let lag = reach * VECTOR; lag > 0; lag -= 2 * VECTOR) {
      const next = lag - VECTOR;
      one = sub(one, mul(get(overlaps + lag), add(get(x - lag), get(x + lag))));
      other = sub(other, mul(get(overlaps + next), add(get(x - next), get(x + next))));
    }
    put(NODES + RESIDUALS + last, add(one, other));
  }

  /** Fills in the tree, and gives its greatest log weight. */
  @inline static weigh(gates: usize, rules: usize, last: usize): v128 {
    let greatest = zero();
    let child = NODES + NODE;
    let rule = rules + RULE;
    for (let site = <isize>last; site >= 0; site -= VECTOR) {
      const gate = get(gates + site);
      const parents = child;
      for (let parent = NODES; parent < parents; parent += NODE) {
        const residual = get(parent + RESIDUALS + site);
        const before = add(add(get(parent), gate), spread(rule + BASE));
        const weight = add(before, mul(mul(residual, spread(rule + GAIN)), residual));
        put(child, weight);
        greatest = f32x4.pmax(greatest, weight);
        for (let at: usize = 0; at < <usize>site; at += VECTOR) {
          const explained = mul(residual, spread(rule + SHARES + at / 4));
          put(child + RESIDUALS + at, sub(get(parent + RESIDUALS + at), explained));
        }
        child += NODE;
        rule += RULE;
      }
    }
    return greatest;
  }

  /** The first site's amplitude, the others integrated out. The later half of the nodes have one. */
  @inline static drawFirst(greatest: v128, normal: v128, bits: v128, rules: usize, k: usize): v128 {
    const half = NODE << (k - 1);
    let empty = zero();
    let filled = zero();
    for (let node = NODES; node < NODES + half; node += NODE) {
      empty = add(empty, Maths.power(sub(get(node), greatest)));
      const weight = Maths.power(sub(get(node + half), greatest));
      put(node + half, filled);
      filled = add(filled, weight);
    }
    const threshold = mul(Bits.uniform(bits), add(empty, filled));
    let amplitude = zero();
    let rule = rules + (RULE << (k - 1));
    for (let node = NODES; node < NODES + half; node += NODE) {
      const mean = mul(get(node + RESIDUALS), spread(rule + MEAN));
      const draw = add(mean, mul(normal, spread(rule + SD)));
      amplitude = v128.bitselect(draw, amplitude, f32x4.lt(get(node + half), threshold));
      rule += RULE;
    }
    return v128.and(amplitude, f32x4.lt(threshold, filled));
  }

  /** Lets the first site go, with its new amplitude. */
  @inline static leave(x: usize, amplitude: v128, overlaps: usize, last: usize): void {
    put(x, add(get(x), amplitude));
    for (let at = VECTOR; at <= last; at += VECTOR) {
      const residual = NODES + RESIDUALS + at;
      put(residual - VECTOR, sub(get(residual), mul(amplitude, get(overlaps + at))));
    }
  }
}
