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

/** For each length so far, the pairs of indices whose bits are each other's reverse. */
const reversedPairs = new Map<number, Int32Array>();

function reversedPairsFor(length: number): Int32Array {
  const known = reversedPairs.get(length);
  if (known) return known;
  const pairs: number[] = [];
  for (let index = 1, reversed = 0; index < length; index++) {
    let bit = length >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed |= bit;
    if (index < reversed) pairs.push(index, reversed);
  }
  const table = Int32Array.from(pairs);
  reversedPairs.set(length, table);
  return table;
}

function swapPairs(values: Float64Array, pairs: Int32Array): void {
  for (let i = 0; i < pairs.length; i += 2) {
    const held = values[pairs[i]];
    values[pairs[i]] = values[pairs[i + 1]];
    values[pairs[i + 1]] = held;
  }
}

/** The transforms of length 2. */
function combineNeighbours(values: Float64Array): void {
  for (let i = 0; i < values.length; i += 2) {
    const odd = values[i + 1];
    values[i + 1] = values[i] - odd;
    values[i] += odd;
  }
}

/** Joins transforms of length `span` in fours: two radix-2 passes for one pass over memory. */
function combineFours(re: Float64Array, im: Float64Array, span: number): void {
  const table = twiddlesFor(re.length);
  const stride = table.length / (2 * span);
  for (let k = 0; k < span; k++) {
    const cos = table[k * stride];
    const sin = -table[k * stride + 1];
    const doubleCos = table[2 * k * stride];
    const doubleSin = -table[2 * k * stride + 1];
    for (let a = k; a < re.length; a += 4 * span) {
      const b = a + span;
      const c = b + span;
      const d = c + span;
      const bRe = doubleCos * re[b] - doubleSin * im[b];
      const bIm = doubleCos * im[b] + doubleSin * re[b];
      const dRe = doubleCos * re[d] - doubleSin * im[d];
      const dIm = doubleCos * im[d] + doubleSin * re[d];
      const sumRe = cos * (re[c] + dRe) - sin * (im[c] + dIm);
      const sumIm = cos * (im[c] + dIm) + sin * (re[c] + dRe);
      const differenceRe = cos * (re[c] - dRe) - sin * (im[c] - dIm);
      const differenceIm = cos * (im[c] - dIm) + sin * (re[c] - dRe);
      const aRe = re[a];
      const aIm = im[a];
      re[a] = aRe + bRe + sumRe;
      im[a] = aIm + bIm + sumIm;
      re[b] = aRe - bRe + differenceIm;
      im[b] = aIm - bIm - differenceRe;
      re[c] = aRe + bRe - sumRe;
      im[c] = aIm + bIm - sumIm;
      re[d] = aRe - bRe - differenceIm;
      im[d] = aIm - bIm + differenceRe;
    }
  }
}

/**
 * The discrete Fourier transform Xₖ = Σⱼ xⱼ exp(−2πijk/n), in place, for n a power of two
 * (Cooley-Tukey). The inverse is scaled by 1/n.
 */
export function fft(re: Float64Array, im: Float64Array, inverse = false): void {
  const length = re.length;
  if (length !== nextPowerOfTwo(length) || im.length !== length) {
    throw new RangeError(`An FFT needs one power-of-two length, not ${length} and ${im.length}.`);
  }
  const pairs = reversedPairsFor(length);
  swapPairs(re, pairs);
  swapPairs(im, pairs);
  let span = 1;
  if (Math.log2(length) % 2 === 1) {
    combineNeighbours(re);
    combineNeighbours(im);
    span = 2;
  }
  // With the parts exchanged, a forward transform is an inverse one.
  for (; span < length; span *= 4) combineFours(inverse ? im : re, inverse ? re : im, span);
  if (!inverse) return;
  for (let k = 0; k < length; k++) {
    re[k] /= length;
    im[k] /= length;
  }
}
