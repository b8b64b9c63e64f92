/** Four streams of Blackman and Vigna's xoshiro128++, one in each lane. */
import { Maths } from '../common/maths';
import { add, get, mul, put, spread, sub, VECTOR } from '../common/vectors';

const WORDS = memory.data(64, 16);
const UNIT = memory.data<f32>([1.0 / 2147483648.0]);
const HALF = memory.data<f32>([0.5]);
const WIDEST = memory.data<f32>([2147483648.0]);

/** Starts the streams from 16 random words. */
export function seedLanes(words: usize): void {
  memory.copy(WORDS, words, 64);
  // The all-zero state is the generator's one fixed point.
  put(WORDS, v128.or(get(WORDS), i32x4.splat(1)));
}

export class Bits {
  /** Uniform on (0, 2³¹]. */
  @inline static wide(bits: v128): v128 {
    return add(f32x4.convert_i32x4_s(i32x4.shr_u(bits, 1)), spread(HALF));
  }

  /** Uniform on (0, 1]. */
  @inline static uniform(bits: v128): v128 {
    return mul(Bits.wide(bits), spread(UNIT));
  }

  /** log(u/(1 − u)), with 1 − u from the bits turned over, so that both tails are as fine. */
  @inline static logistic(bits: v128): v128 {
    return Maths.logRatio(Bits.wide(bits), Bits.wide(v128.not(bits)));
  }

  @inline static rotateLeft(words: v128, bits: i32): v128 {
    return v128.or(i32x4.shl(words, bits), i32x4.shr_u(words, 32 - bits));
  }
}

export function fillBits(out: usize, bytes: usize): void {
  let a = get(WORDS);
  let b = get(WORDS + VECTOR);
  let c = get(WORDS + 2 * VECTOR);
  let d = get(WORDS + 3 * VECTOR);
  for (let at = out; at < out + bytes; at += VECTOR) {
    put(at, i32x4.add(Bits.rotateLeft(i32x4.add(a, d), 7), a));
    const shifted = i32x4.shl(b, 9);
    c = v128.xor(c, a);
    d = v128.xor(d, b);
    b = v128.xor(b, c);
    a = v128.xor(a, d);
    c = v128.xor(c, shifted);
    d = Bits.rotateLeft(d, 11);
  }
  put(WORDS, a);
  put(WORDS + VECTOR, b);
  put(WORDS + 2 * VECTOR, c);
  put(WORDS + 3 * VECTOR, d);
}

/** Standard normals by Box and Muller's method. It writes an even number of vectors. */
export function fillNormals(out: usize, bytes: usize): void {
  const end = out + ((bytes + VECTOR) & ~(2 * VECTOR - 1));
  fillBits(out, end - out);
  // Two short loops overlap their steps better than one long one.
  for (let at = out; at < end; at += 2 * VECTOR) {
    const exponential = Maths.logRatio(spread(WIDEST), Bits.wide(get(at)));
    put(at, f32x4.sqrt(add(exponential, exponential)));
  }
  for (let at = out; at < end; at += 2 * VECTOR) {
    const radius = get(at);
    const turns = sub(Bits.uniform(get(at + VECTOR)), spread(HALF));
    put(at, mul(radius, Maths.cosine(turns)));
    put(at + VECTOR, mul(radius, Maths.sine(turns)));
  }
}
