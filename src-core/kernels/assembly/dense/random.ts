/** Four streams of Blackman and Vigna's xoshiro128++, one in each lane. */
import { Maths } from './maths';
import { add, get, mul, put, spread, VECTOR, zero } from './vectors';

const WORDS = memory.data(64, 16);
const UNIT = memory.data<f32>([1.0 / 2147483648.0]);
const HALF = memory.data<f32>([0.5]);
const MINUS_TWO = memory.data<f32>([-2]);

/** Starts the streams from 16 random words. */
export function seedLanes(words: usize): void {
  memory.copy(WORDS, words, 64);
  // The all-zero state is the generator's one fixed point.
  put(WORDS, v128.or(get(WORDS), i32x4.splat(1)));
}

export class Lanes {
  /** Uniform on (0, 1]. */
  @inline static uniform(): v128 {
    const a = get(WORDS);
    const b = get(WORDS + VECTOR);
    const c = v128.xor(get(WORDS + 2 * VECTOR), a);
    const last = get(WORDS + 3 * VECTOR);
    const d = v128.xor(last, b);
    put(WORDS, v128.xor(a, d));
    put(WORDS + VECTOR, v128.xor(b, c));
    put(WORDS + 2 * VECTOR, v128.xor(c, i32x4.shl(b, 9)));
    put(WORDS + 3 * VECTOR, Lanes.rotateLeft(d, 11));
    const bits = i32x4.add(Lanes.rotateLeft(i32x4.add(a, last), 7), a);
    return mul(add(f32x4.convert_i32x4_s(i32x4.shr_u(bits, 1)), spread(HALF)), spread(UNIT));
  }

  @inline static rotateLeft(words: v128, bits: i32): v128 {
    return v128.or(i32x4.shl(words, bits), i32x4.shr_u(words, 32 - bits));
  }
}

/** Standard normals by Box and Muller's method, two vectors at a time. */
export function fillNormals(out: usize, bytes: usize): void {
  for (let at = out; at < out + bytes; at += 2 * VECTOR) {
    const square = mul(spread(MINUS_TWO), Maths.log(Lanes.uniform()));
    const radius = f32x4.sqrt(f32x4.pmax(square, zero()));
    const turns = Maths.wrap(Lanes.uniform());
    put(at, mul(radius, Maths.cosine(turns)));
    put(at + VECTOR, mul(radius, Maths.sine(turns)));
  }
}
