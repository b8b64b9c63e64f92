/** Passes over samples and sites. A mask has every bit set where its sample is missing. */
import { fillNormals } from './random';
import { add, get, mul, put, putTotal, sub, VECTOR, zero } from '../common/vectors';

const NOISE = memory.data(32, 16);

export function complete(
  data: usize,
  mask: usize,
  signal: usize,
  out: usize,
  bytes: usize,
  offset: f32,
  noiseSd: f32,
): void {
  const level = f32x4.splat(offset);
  const sd = f32x4.splat(noiseSd);
  let unused: usize = 0;
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    let value = sub(get(data + at), level);
    const missing = get(mask + at);
    if (v128.any_true(missing)) {
      if (unused === 0) fillNormals(NOISE, (unused = 2 * VECTOR));
      unused -= VECTOR;
      value = v128.bitselect(add(get(signal + at), mul(sd, get(NOISE + unused))), value, missing);
    }
    put(out + at, value);
  }
}

export function tallyResidual(
  data: usize,
  mask: usize,
  signal: usize,
  bytes: usize,
  offset: f32,
  totals: usize,
): void {
  const level = f32x4.splat(offset);
  let sum = zero();
  let squares = zero();
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const residual = v128.andnot(sub(sub(get(data + at), level), get(signal + at)), get(mask + at));
    sum = add(sum, residual);
    squares = add(squares, mul(residual, residual));
  }
  putTotal(totals, 0, sum);
  putTotal(totals, 1, squares);
}

export function tallySpikes(x: usize, bytes: usize, totals: usize): void {
  let count = i32x4.splat(0);
  let squares = zero();
  for (let at = x; at < x + bytes; at += VECTOR) {
    const amplitude = get(at);
    // A true comparison is −1.
    count = i32x4.sub(count, f32x4.ne(amplitude, zero()));
    squares = add(squares, mul(amplitude, amplitude));
  }
  putTotal(totals, 0, f32x4.convert_i32x4_s(count));
  putTotal(totals, 1, squares);
}

export function scale(values: usize, bytes: usize, factor: f32): void {
  const factors = f32x4.splat(factor);
  for (let at = values; at < values + bytes; at += VECTOR) put(at, mul(get(at), factors));
}

export function scaleEach(values: usize, bytes: usize, scales: usize, factor: f32): void {
  const factors = f32x4.splat(factor);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    put(values + at, mul(get(values + at), mul(get(scales + at), factors)));
  }
}

export function reverse(values: usize, bytes: usize): void {
  for (
    let low = values, high = values + bytes - VECTOR;
    low <= high;
    low += VECTOR, high -= VECTOR
  ) {
    const first = get(low);
    const last = get(high);
    put(low, f32x4.shuffle(last, last, 3, 2, 1, 0));
    put(high, f32x4.shuffle(first, first, 3, 2, 1, 0));
  }
}
