/**
 * The passes of an FFT in place. Forwards, a butterfly is followed by its twiddles. The inverse
 * has them the other way round, and exchanges real and imaginary parts instead of conjugating.
 */
import { add, Block, get, mul, put, sub, VECTOR } from '../common/vectors';

/** A twiddle is a vector of real parts and then one of imaginary parts. */
const TWIDDLE: usize = VECTOR * 2;
const SINE_OF_A_THIRD: f32 = 0.8660254;

/** One input and output of a butterfly, whose imaginary part stands `im` bytes after its real. */
class Leg {
  @inline static re(at: usize, im: usize, twiddle: usize, inverse: bool): v128 {
    if (!inverse) return get(at);
    return sub(mul(get(at), get(twiddle)), mul(get(at + im), get(twiddle + VECTOR)));
  }

  @inline static im(at: usize, im: usize, twiddle: usize, inverse: bool): v128 {
    if (!inverse) return get(at + im);
    return add(mul(get(at), get(twiddle + VECTOR)), mul(get(at + im), get(twiddle)));
  }

  @inline static put(at: usize, im: usize, twiddle: usize, inverse: bool, x: v128, y: v128): void {
    const cosine = get(twiddle);
    const sine = get(twiddle + VECTOR);
    put(at, inverse ? x : sub(mul(x, cosine), mul(y, sine)));
    put(at + im, inverse ? y : add(mul(x, sine), mul(y, cosine)));
  }
}

class Butterfly {
  @inline static two(a: usize, im: usize, span: usize, twiddle: usize, inverse: bool): void {
    const aRe = get(a);
    const aIm = get(a + im);
    const bRe = Leg.re(a + span, im, twiddle, inverse);
    const bIm = Leg.im(a + span, im, twiddle, inverse);
    put(a, add(aRe, bRe));
    put(a + im, add(aIm, bIm));
    Leg.put(a + span, im, twiddle, inverse, sub(aRe, bRe), sub(aIm, bIm));
  }

  @inline static three(a: usize, im: usize, span: usize, twiddle: usize, inverse: bool): void {
    const b = a + span;
    const c = b + span;
    const bRe = Leg.re(b, im, twiddle, inverse);
    const bIm = Leg.im(b, im, twiddle, inverse);
    const cRe = Leg.re(c, im, twiddle + TWIDDLE, inverse);
    const cIm = Leg.im(c, im, twiddle + TWIDDLE, inverse);
    const sumRe = add(bRe, cRe);
    const sumIm = add(bIm, cIm);
    const middleRe = sub(get(a), mul(sumRe, f32x4.splat(0.5)));
    const middleIm = sub(get(a + im), mul(sumIm, f32x4.splat(0.5)));
    const sideRe = mul(sub(bIm, cIm), f32x4.splat(SINE_OF_A_THIRD));
    const sideIm = mul(sub(cRe, bRe), f32x4.splat(SINE_OF_A_THIRD));
    put(a, add(get(a), sumRe));
    put(a + im, add(get(a + im), sumIm));
    Leg.put(b, im, twiddle, inverse, add(middleRe, sideRe), add(middleIm, sideIm));
    Leg.put(c, im, twiddle + TWIDDLE, inverse, sub(middleRe, sideRe), sub(middleIm, sideIm));
  }

  @inline static four(a: usize, im: usize, span: usize, twiddle: usize, inverse: bool): void {
    const b = a + span;
    const c = b + span;
    const d = c + span;
    const cRe = Leg.re(c, im, twiddle + TWIDDLE, inverse);
    const cIm = Leg.im(c, im, twiddle + TWIDDLE, inverse);
    const evenRe = add(get(a), cRe);
    const evenIm = add(get(a + im), cIm);
    const middleRe = sub(get(a), cRe);
    const middleIm = sub(get(a + im), cIm);
    const bRe = Leg.re(b, im, twiddle, inverse);
    const bIm = Leg.im(b, im, twiddle, inverse);
    const dRe = Leg.re(d, im, twiddle + 2 * TWIDDLE, inverse);
    const dIm = Leg.im(d, im, twiddle + 2 * TWIDDLE, inverse);
    const oddRe = add(bRe, dRe);
    const oddIm = add(bIm, dIm);
    const sideRe = sub(bIm, dIm);
    const sideIm = sub(dRe, bRe);
    put(a, add(evenRe, oddRe));
    put(a + im, add(evenIm, oddIm));
    Leg.put(b, im, twiddle, inverse, add(middleRe, sideRe), add(middleIm, sideIm));
    Leg.put(c, im, twiddle + TWIDDLE, inverse, sub(evenRe, oddRe), sub(evenIm, oddIm));
    Leg.put(d, im, twiddle + 2 * TWIDDLE, inverse, sub(middleRe, sideRe), sub(middleIm, sideIm));
  }

  /** On four vectors in a row of real parts, and four of imaginary parts. */
  @inline static plainFour(re: usize, im: usize): void {
    const evenRe = add(get(re), get(re + 2 * VECTOR));
    const evenIm = add(get(im), get(im + 2 * VECTOR));
    const middleRe = sub(get(re), get(re + 2 * VECTOR));
    const middleIm = sub(get(im), get(im + 2 * VECTOR));
    const oddRe = add(get(re + VECTOR), get(re + 3 * VECTOR));
    const oddIm = add(get(im + VECTOR), get(im + 3 * VECTOR));
    const sideRe = sub(get(im + VECTOR), get(im + 3 * VECTOR));
    const sideIm = sub(get(re + 3 * VECTOR), get(re + VECTOR));
    put(re, add(evenRe, oddRe));
    put(im, add(evenIm, oddIm));
    put(re + VECTOR, add(middleRe, sideRe));
    put(im + VECTOR, add(middleIm, sideIm));
    put(re + 2 * VECTOR, sub(evenRe, oddRe));
    put(im + 2 * VECTOR, sub(evenIm, oddIm));
    put(re + 3 * VECTOR, sub(middleRe, sideRe));
    put(im + 3 * VECTOR, sub(middleIm, sideIm));
  }

  @inline static pass(
    values: usize,
    half: usize,
    radix: usize,
    span: usize,
    twiddles: usize,
    inverse: bool,
  ): void {
    const re = inverse ? values + half : values;
    const im = inverse ? <usize>0 - half : half;
    for (let block = re; block < re + half; block += radix * span) {
      let twiddle = twiddles;
      for (let at = block; at < block + span; at += VECTOR) {
        if (radix === 4) Butterfly.four(at, im, span, twiddle, inverse);
        else if (radix === 3) Butterfly.three(at, im, span, twiddle, inverse);
        else Butterfly.two(at, im, span, twiddle, inverse);
        twiddle += (radix - 1) * TWIDDLE;
      }
    }
  }
}

export function butterflies(
  values: usize,
  half: usize,
  radix: usize,
  span: usize,
  twiddles: usize,
  inverse: bool,
): void {
  // A constant direction gives each its own loop.
  if (inverse) Butterfly.pass(values, half, radix, span, twiddles, true);
  else Butterfly.pass(values, half, radix, span, twiddles, false);
}

/** The butterflies that lie within vectors, which have no twiddles. They are done on four vectors transposed. */
export function lastButterflies(values: usize, half: usize, inverse: bool): void {
  if (inverse) {
    for (let at = values; at < values + half; at += 4 * VECTOR) {
      Butterfly.plainFour(at + half, at);
      Block.transpose(at, VECTOR, at, VECTOR);
      Block.transpose(at + half, VECTOR, at + half, VECTOR);
    }
    return;
  }
  for (let at = values; at < values + half; at += 4 * VECTOR) {
    Block.transpose(at, VECTOR, at, VECTOR);
    Block.transpose(at + half, VECTOR, at + half, VECTOR);
    Butterfly.plainFour(at, at + half);
  }
}
