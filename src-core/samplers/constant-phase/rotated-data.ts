import type { State } from '../../model/state.ts';
import type { Rotation } from '../../model/wavelet/rotation.ts';
import { nextPowerOfTwo } from '../../numerics/fft.ts';
import type { Random } from '../../numerics/random.ts';
import { RealFft, type HalfSpectrum } from '../../numerics/real-fft.ts';
import { convolve } from '../../numerics/vectors.ts';

/**
 * The data rotated back. With s the symmetric wavelet and R the rotation, z = R(x ∗ s) + noise on a
 * circle whose length is a power of two. R is orthogonal, so R⁻¹z = x ∗ s + white noise: the
 * ordinary model, with a short wavelet whose Gram matrix does not depend on the rotation. Rotating needs
 * every sample on the circle, so the unobserved ones are drawn afresh in each iteration.
 */
export class RotatedData {
  private readonly data: Float64Array;
  private readonly weight: Uint8Array;
  private readonly unrotated: Float64Array;
  private readonly transform: RealFft;
  private readonly dataSpectrum: HalfSpectrum;
  private readonly scratch: HalfSpectrum;
  private readonly circle: Float64Array;
  private readonly unrotatedSignal: Float64Array;

  /** `rotateBack` writes R⁻¹z into `unrotated`. */
  constructor(data: Float64Array, weight: Uint8Array, unrotated: Float64Array) {
    const { length } = data;
    this.data = data;
    this.weight = weight;
    this.unrotated = unrotated;
    this.transform = new RealFft(nextPowerOfTwo(length));
    this.dataSpectrum = this.transform.emptySpectrum();
    this.scratch = this.transform.emptySpectrum();
    this.circle = new Float64Array(this.transform.length);
    this.unrotatedSignal = new Float64Array(length);
  }

  /** Writes the start of R(x ∗ s). */
  signal(state: State, rotation: Rotation, out: Float64Array): void {
    const { transform, scratch } = this;
    transform.forward(convolve(state.x, state.wavelet, this.unrotatedSignal), scratch);
    rotateSpectrum(scratch, rotation.angle, rotation.delay, scratch);
    transform.inverse(scratch, out);
  }

  /** Draws the unobserved samples, given the state. */
  complete(state: State, rotation: Rotation, random: Random): void {
    const { circle, data, weight } = this;
    const noiseSd = Math.sqrt(state.noiseVariance);
    this.signal(state, rotation, circle);
    for (let n = 0; n < circle.length; n++) {
      const observed = n < data.length && weight[n];
      circle[n] = observed ? data[n] : circle[n] + state.offset + noiseSd * random.normal();
    }
    this.transform.forward(circle, this.dataSpectrum);
  }

  rotateBack({ angle, delay }: Rotation): void {
    rotateSpectrum(this.dataSpectrum, -angle, -delay, this.scratch);
    this.transform.inverse(this.scratch, this.unrotated);
  }
}

function rotateSpectrum(from: HalfSpectrum, angle: number, delay: number, to: HalfSpectrum): void {
  const nyquist = from.re.length - 1;
  const stepCosine = Math.cos((Math.PI * delay) / nyquist);
  const stepSine = -Math.sin((Math.PI * delay) / nyquist);
  let cosine = Math.cos(angle);
  let sine = Math.sin(angle);
  for (let bin = 1; bin < nyquist; bin++) {
    const nextCosine = cosine * stepCosine - sine * stepSine;
    sine = cosine * stepSine + sine * stepCosine;
    cosine = nextCosine;
    const re = from.re[bin];
    const im = from.im[bin];
    to.re[bin] = re * cosine - im * sine;
    to.im[bin] = re * sine + im * cosine;
  }
  to.re[0] = from.re[0];
  to.re[nyquist] = from.re[nyquist];
}
