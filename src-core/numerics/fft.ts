/** The least power of two that is at least n. */
export function nextPowerOfTwo(n: number): number {
  let power = 1;
  while (power < n) power *= 2;
  return power;
}

/** cos and sin of 2πk/n for k < n/2, interleaved, for the longest n so far; shorter ones stride. */
let twiddles = new Float64Array(0);

function twiddlesFor(length: number): Float64Array {
  if (twiddles.length < length) {
    twiddles = new Float64Array(length);
    for (let k = 0; k + 1 < length; k += 2) {
      // k / length is exact, so an angle's values do not depend on the size of the table.
      const angle = Math.PI * (k / length);
      twiddles[k] = Math.cos(angle);
      twiddles[k + 1] = Math.sin(angle);
    }
  }
  return twiddles;
}

function permuteByReversedBits(values: Float64Array): void {
  for (let index = 1, reversed = 0; index < values.length; index++) {
    let bit = values.length >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed |= bit;
    if (index < reversed) {
      const held = values[index];
      values[index] = values[reversed];
      values[reversed] = held;
    }
  }
}

/**
 * The discrete Fourier transform Xₖ = Σⱼ xⱼ exp(−2πijk/n), in place, for n a power of two (radix-2
 * Cooley-Tukey). The inverse is scaled by 1/n.
 */
export function fft(re: Float64Array, im: Float64Array, inverse = false): void {
  const length = re.length;
  if (length !== nextPowerOfTwo(length) || im.length !== length) {
    throw new RangeError(`An FFT needs one power-of-two length, not ${length} and ${im.length}.`);
  }
  permuteByReversedBits(re);
  permuteByReversedBits(im);
  const table = twiddlesFor(length);
  const sign = inverse ? 1 : -1;
  for (let half = 1; half < length; half *= 2) {
    const stride = table.length / half;
    for (let start = 0; start < length; start += 2 * half) {
      for (let even = start, at = 0; even < start + half; even++, at += stride) {
        const odd = even + half;
        const cos = table[at];
        const sin = sign * table[at + 1];
        const turnedRe = cos * re[odd] - sin * im[odd];
        const turnedIm = cos * im[odd] + sin * re[odd];
        re[odd] = re[even] - turnedRe;
        im[odd] = im[even] - turnedIm;
        re[even] += turnedRe;
        im[even] += turnedIm;
      }
    }
  }
  if (!inverse) return;
  for (let k = 0; k < length; k++) {
    re[k] /= length;
    im[k] /= length;
  }
}
