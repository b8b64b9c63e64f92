/** Arrays of doubles and integers at addresses, and scratch space that lasts for one call. */
const PAGE_BITS = 16;

let end: usize = 0;

export function startScratch(address: usize): void {
  end = (address + 15) & ~15;
}

/** Follows on from what was last reserved. */
export function reserve(bytes: i32): usize {
  const address = end;
  end += bytes;
  const missing = <i32>(end >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return address;
}

export function at(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}

export function set(array: usize, index: i32, value: f64): void {
  store<f64>(array + (index << 3), value);
}

export function intAt(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

/** Two doubles, from this index on. */
export function pairAt(array: usize, index: i32): v128 {
  return v128.load(array + (index << 3));
}

export function setPair(array: usize, index: i32, pair: v128): void {
  v128.store(array + (index << 3), pair);
}

export class Pairs {
  /** a − b·c */
  @inline static less(a: v128, b: v128, c: v128): v128 {
    return f64x2.sub(a, f64x2.mul(b, c));
  }

  /** a + b·c */
  @inline static plus(a: v128, b: v128, c: v128): v128 {
    return f64x2.add(a, f64x2.mul(b, c));
  }

  /** Takes weight·source from `count` doubles of target. */
  @inline static subtract(target: usize, source: usize, weight: f64, count: i32): void {
    const weights = f64x2.splat(weight);
    let i = 0;
    for (; i + 1 < count; i += 2) {
      setPair(target, i, Pairs.less(pairAt(target, i), weights, pairAt(source, i)));
    }
    if (i < count) set(target, i, at(target, i) - weight * at(source, i));
  }
}

/** Writes the indices of the bytes that are 1, with no branch to mispredict, and counts them. */
export function listSpikes(q: usize, sites: i32, list: usize): i32 {
  let count = 0;
  for (let site = 0; site < sites; site++) {
    store<i32>(list + (count << 2), site);
    count += load<u8>(q + site);
  }
  return count;
}
