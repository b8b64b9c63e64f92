/** Elementary functions as polynomials, which give the same bits on every machine. */
import { add, mul, spread, sub } from './vectors';

// Constants are read from memory, which costs less than building a vector of them in a loop.
/** Minimax on |t| ≤ ½: 2ᵗ to 3 parts in a million; sin 2πt ÷ t and cos 2πt, in t², to rounding. */
const POWER = memory.data<f32>([0.999999191, 0.693121968, 0.240249811, 0.0559170392, 0.00956051]);
const SINE = memory.data<f32>([6.2831828, -41.341419, 81.596139, -76.579688, 41.203744, -12.26886]);
const COSINE = memory.data<f32>([
  1, -19.739204, 64.939117, -85.45014, 60.16763, -25.9676, 6.528658,
]);
/** The series of 2·atanh(s) ÷ s, in s². */
const ATANH = memory.data<f32>([2, 2.0 / 3, 2.0 / 5, 2.0 / 7]);
/** Adding 1.5·2²³ rounds to a whole number, and leaves it in the low bits. */
const ROUNDER = memory.data<f32>([12582912]);
const LEAST_POWER = memory.data<f32>([-60]);
const HALF_OCTAVE = memory.data<i32>([1 << 22]);
const LOG_TWO = memory.data<f32>([0.69314718]);
const MANTISSA_BITS = 23;

export class Maths {
  /** 2ᵗ for t ≤ 0, and never below 2⁻⁶⁰, which keeps clear of the slow subnormal numbers. */
  @inline static power(exponent: v128): v128 {
    const t = f32x4.pmax(exponent, spread(LEAST_POWER));
    const rounder = spread(ROUNDER);
    const rounded = add(t, rounder);
    const rest = sub(t, sub(rounded, rounder));
    const value = Maths.cubic(POWER, rest, Maths.linear(POWER + 12, rest, spread(POWER + 16)));
    return i32x4.add(value, i32x4.shl(rounded, MANTISSA_BITS));
  }

  /** With a/b = 2ᵉ·f/b and f near b, log(a/b) = e·log 2 + 2·atanh((f − b)/(f + b)). */
  @inline static logRatio(a: v128, b: v128): v128 {
    const exponent = i32x4.shr_s(i32x4.add(i32x4.sub(a, b), spread(HALF_OCTAVE)), MANTISSA_BITS);
    const f = i32x4.sub(a, i32x4.shl(exponent, MANTISSA_BITS));
    const s = f32x4.div(sub(f, b), add(f, b));
    const series = Maths.cubic(ATANH, mul(s, s), spread(ATANH + 12));
    return add(mul(f32x4.convert_i32x4_s(exponent), spread(LOG_TWO)), mul(s, series));
  }

  /** Takes whole turns off an angle in turns, as `sine` and `cosine` need. */
  @inline static wrap(turns: v128): v128 {
    return sub(turns, f32x4.nearest(turns));
  }

  @inline static sine(turns: v128): v128 {
    const square = mul(turns, turns);
    const high = Maths.linear(
      SINE + 12,
      square,
      Maths.linear(SINE + 16, square, spread(SINE + 20)),
    );
    return mul(turns, Maths.cubic(SINE, square, high));
  }

  @inline static cosine(turns: v128): v128 {
    const square = mul(turns, turns);
    return Maths.cubic(COSINE, square, Maths.cubic(COSINE + 12, square, spread(COSINE + 24)));
  }

  /** One step of Horner's rule: c₀ + t·rest. */
  @inline static linear(coefficients: usize, t: v128, rest: v128): v128 {
    return add(spread(coefficients), mul(t, rest));
  }

  /** Three steps: c₀ + c₁t + c₂t² + t³·rest. */
  @inline static cubic(coefficients: usize, t: v128, rest: v128): v128 {
    const inner = Maths.linear(coefficients + 4, t, Maths.linear(coefficients + 8, t, rest));
    return Maths.linear(coefficients, t, inner);
  }
}
