/** Passes over spectra, whose imaginary parts stand `half` bytes after their real parts. */
import { Maths } from '../common/maths';
import { add, get, mul, put, putTotal, sub, VECTOR, zero } from '../common/vectors';

export function multiply(a: usize, b: usize, out: usize, half: usize, conjugateB: bool): void {
  const flip = f32x4.splat(conjugateB ? -0.0 : 0);
  for (let at: usize = 0; at < half; at += VECTOR) {
    const aRe = get(a + at);
    const aIm = get(a + half + at);
    const bRe = get(b + at);
    const bIm = v128.xor(get(b + half + at), flip);
    put(out + at, sub(mul(aRe, bRe), mul(aIm, bIm)));
    put(out + half + at, add(mul(aRe, bIm), mul(aIm, bRe)));
  }
}

export function projectResidual(
  data: usize,
  spikes: usize,
  wavelet: usize,
  out: usize,
  half: usize,
): void {
  for (let at: usize = 0; at < half; at += VECTOR) {
    const re = get(wavelet + at);
    const im = get(wavelet + half + at);
    const power = add(mul(re, re), mul(im, im));
    const dataRe = get(data + at);
    const dataIm = get(data + half + at);
    put(out + at, sub(add(mul(dataRe, re), mul(dataIm, im)), mul(power, get(spikes + at))));
    const projected = sub(mul(dataIm, re), mul(dataRe, im));
    put(out + half + at, sub(projected, mul(power, get(spikes + half + at))));
  }
}

export function setRotation(
  frequencies: usize,
  out: usize,
  half: usize,
  angle: f32,
  delay: f32,
): void {
  const angles = f32x4.splat(angle);
  const delays = f32x4.splat(delay);
  const signBit = f32x4.splat(-0.0);
  for (let at: usize = 0; at < half; at += VECTOR) {
    const frequency = get(frequencies + at);
    const sign = v128.and(frequency, signBit);
    const rotations = Maths.wrap(sub(v128.xor(angles, sign), mul(frequency, delays)));
    put(out + at, Maths.cosine(rotations));
    put(out + half + at, Maths.sine(rotations));
  }
}

/**
 * With C = conj(data)·signal, a further rotation φ raises Σ Re C by Σ Re C(exp(iφ) − 1). That is taken
 * from the half angle, so that the small gain is not lost as the difference of two large sums.
 */
export function tryRotation(
  data: usize,
  signal: usize,
  frequencies: usize,
  half: usize,
  angle: f32,
  delay: f32,
  totals: usize,
): void {
  const halfAngle = f32x4.splat(angle / 2);
  const halfDelay = f32x4.splat(delay / 2);
  const signBit = f32x4.splat(-0.0);
  const moves = angle !== 0 || delay !== 0;
  let gain = zero();
  let slope = zero();
  let slopeByFrequency = zero();
  let curve = zero();
  let curveByFrequency = zero();
  let curveBySquare = zero();
  for (let at: usize = 0; at < half; at += VECTOR) {
    const sign = v128.and(get(frequencies + at), signBit);
    const frequency = v128.xor(get(frequencies + at), sign);
    const dataRe = get(data + at);
    const dataIm = get(data + half + at);
    const signalRe = get(signal + at);
    const signalIm = get(signal + half + at);
    // A bin at a negative frequency holds the conjugate of the one at the positive.
    let re = add(mul(dataRe, signalRe), mul(dataIm, signalIm));
    let im = v128.xor(sub(mul(dataRe, signalIm), mul(dataIm, signalRe)), sign);
    if (moves) {
      const rotations = Maths.wrap(sub(halfAngle, mul(frequency, halfDelay)));
      const halfSine = Maths.sine(rotations);
      const twice = add(halfSine, halfSine);
      const versine = mul(twice, halfSine);
      const sine = mul(twice, Maths.cosine(rotations));
      const loss = add(mul(re, versine), mul(im, sine));
      im = add(sub(im, mul(im, versine)), mul(re, sine));
      re = sub(re, loss);
      gain = sub(gain, loss);
    }
    slope = sub(slope, im);
    slopeByFrequency = sub(slopeByFrequency, mul(im, frequency));
    const weighted = mul(re, frequency);
    curve = add(curve, re);
    curveByFrequency = add(curveByFrequency, weighted);
    curveBySquare = add(curveBySquare, mul(weighted, frequency));
  }
  putTotal(totals, 0, gain);
  putTotal(totals, 1, slope);
  putTotal(totals, 2, slopeByFrequency);
  putTotal(totals, 3, curve);
  putTotal(totals, 4, curveByFrequency);
  putTotal(totals, 5, curveBySquare);
}

export function accumulateSpectra(
  spikes: usize,
  data: usize,
  power: usize,
  cross: usize,
  half: usize,
): void {
  for (let at: usize = 0; at < half; at += VECTOR) {
    const re = get(spikes + at);
    const im = get(spikes + half + at);
    put(power + at, add(get(power + at), add(mul(re, re), mul(im, im))));
    const product = add(mul(re, get(data + at)), mul(im, get(data + half + at)));
    put(cross + at, add(get(cross + at), product));
  }
}
