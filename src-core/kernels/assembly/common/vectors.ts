/** Short names for arithmetic on four singles. Addresses, and lengths in memory, are in bytes. */
export const VECTOR: usize = 16;

export function get(address: usize): v128 {
  return v128.load(address);
}

export function put(address: usize, value: v128): void {
  v128.store(address, value);
}

/** One single from memory, in every lane. */
export function spread(address: usize): v128 {
  return v128.load32_splat(address);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function zero(): v128 {
  return f32x4.splat(0);
}

export function totalOf(value: v128): f64 {
  const low = <f64>f32x4.extract_lane(value, 0) + <f64>f32x4.extract_lane(value, 1);
  const high = <f64>f32x4.extract_lane(value, 2) + <f64>f32x4.extract_lane(value, 3);
  return low + high;
}

/** Writes the sum of the lanes as the double at this index. */
export function putTotal(totals: usize, index: usize, value: v128): void {
  store<f64>(totals + 8 * index, totalOf(value));
}

export class Block {
  /** Transposes four vectors, each `fromStep` after the last, into four that are `toStep` apart. */
  @inline static transpose(from: usize, fromStep: usize, to: usize, toStep: usize): void {
    const a = get(from);
    const b = get(from + fromStep);
    const c = get(from + 2 * fromStep);
    const d = get(from + 3 * fromStep);
    const abLow = f32x4.shuffle(a, b, 0, 4, 1, 5);
    const abHigh = f32x4.shuffle(a, b, 2, 6, 3, 7);
    const cdLow = f32x4.shuffle(c, d, 0, 4, 1, 5);
    const cdHigh = f32x4.shuffle(c, d, 2, 6, 3, 7);
    put(to, f64x2.shuffle(abLow, cdLow, 0, 2));
    put(to + toStep, f64x2.shuffle(abLow, cdLow, 1, 3));
    put(to + 2 * toStep, f64x2.shuffle(abHigh, cdHigh, 0, 2));
    put(to + 3 * toStep, f64x2.shuffle(abHigh, cdHigh, 1, 3));
  }
}
