/** What the earth and the processing do to a line's reflectivity. */
import { nextPowerOfTwo } from '../numerics/fft.ts';
import type { Random } from '../numerics/random.ts';
import { RealFft } from '../numerics/real-fft.ts';
import { norm } from '../numerics/vectors.ts';
import { bandPass } from '../signal/band-pass.ts';
import type { Band } from '../signal/band.ts';
import { weightedMean } from '../signal/by-time.ts';
import { DEGREES } from '../signal/phase.ts';
import type { Wavelet } from '../signal/wavelets.ts';
import type { LogLineSettings } from './settings.ts';
import { normal } from './trace.ts';

/** The wavelet is at least this many periods long, which leaves room for attenuation to stretch it. */
const PERIODS = 7;
/** What a recorder's low-cut and anti-alias filters pass, in cycles a sample. */
const RECORDED: Band = [0.01, 0.03, 0.32, 0.4];
/** How many multiples each primary has, and the range of their delays in seconds. */
const ECHOES = { count: 5, earliest: 0.08, latest: 0.45 };

/**
 * A Ricker wavelet by sample, less exp(−π f t / Q) at time t. Its phase and its energy stay as they
 * were, as after processing that corrects for dispersion and for gain. Unrotated, it starts with a peak of 1.
 */
export function attenuatedRicker({
  frequency,
  phase,
  dt,
  q,
}: LogLineSettings): (sample: number) => Wavelet {
  const fft = new RealFft(nextPowerOfTwo(PERIODS / (frequency * dt)));
  const origin = fft.length / 2;
  function shapeAt(time: number, degrees: number): Float64Array {
    const heights = fft.emptySpectrum().re.map((_, bin) => {
      const f = bin / (fft.length * dt);
      const lowest = 1 / (fft.length * dt);
      // Taken from the lowest frequency, the loss cannot underflow. The sign puts time 0 in the middle.
      const loss = (Math.PI * Math.max(0, f - lowest) * time) / (q ?? Infinity);
      return (-1) ** bin * f * f * Math.exp(-((f / frequency) ** 2) - loss);
    });
    const [re, im] = [Math.cos, Math.sin].map((part) =>
      heights.map((height) => height * part(degrees / DEGREES)),
    );
    const shape = new Float64Array(fft.length);
    fft.inverse({ re, im }, shape);
    return shape;
  }
  const source = shapeAt(0, 0);
  const size = norm(source) / source[origin];
  return (sample) => {
    const shape = shapeAt(sample * dt, phase);
    const scale = size / norm(shape);
    return { amplitudes: shape.map((value) => value * scale), origin };
  };
}

/** Each sample is replaced by the wavelet of its own time. */
export function convolveByTime(
  traces: Float64Array[],
  waveletAt: (sample: number) => Wavelet,
): Float64Array[] {
  const { length } = traces[0];
  const convolved = traces.map(() => new Float64Array(length));
  for (let sample = 0; sample < length; sample++) {
    const { amplitudes, origin } = waveletAt(sample);
    const start = sample - origin;
    const [first, end] = [Math.max(0, -start), Math.min(amplitudes.length, length - start)];
    convolved.forEach((out, trace) => {
      const value = traces[trace][sample];
      for (let tap = first; tap < end; tap++) out[start + tap] += value * amplitudes[tap];
    });
  }
  return convolved;
}

/** Peg-leg multiples: delayed copies of the beds, which are as continuous as the beds themselves. */
export function pegLegs(reflectivity: Float64Array[], dt: number, random: Random): Float64Array[] {
  const { length } = reflectivity[0];
  const { count, earliest, latest } = ECHOES;
  const echoes = Array.from({ length: count }, () => {
    const delay = Math.round((earliest + (latest - earliest) * random.uniform()) / dt);
    return { delay: Math.max(1, delay % length), size: normal(random) };
  });
  return reflectivity.map((trace) =>
    // Beds above the log would send multiples into its top. Its deepest beds stand in for them.
    trace.map((_, n) =>
      echoes.reduce((sum, { delay, size }) => sum + size * trace[(n - delay + length) % length], 0),
    ),
  );
}

/** Random noise of any level. Migration mixes it across traces, and gives it the signal's band. */
export function randomNoise(
  samples: number,
  { traces, smear }: LogLineSettings,
  waveletAt: (sample: number) => Wavelet,
  random: Random,
): Float64Array[] {
  const reach = Math.ceil(3 * smear);
  const white = Array.from({ length: traces + 2 * reach }, () =>
    Float64Array.from({ length: samples }, () => normal(random)),
  );
  if (smear === 0) return white.map(bandPass(RECORDED));
  const weights = Array.from({ length: 2 * reach + 1 }, (_, k) =>
    Math.exp(-0.5 * ((k - reach) / smear) ** 2),
  );
  const mixed = Array.from({ length: traces }, (_, trace) =>
    weightedMean(white.slice(trace, trace + weights.length), weights),
  );
  return convolveByTime(mixed, waveletAt);
}
