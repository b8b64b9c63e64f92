import type { Hyperparameters, State } from '../model/state.ts';
import type { WaveletDraw } from '../model/wavelet/family.ts';
import type { Rotation } from '../model/wavelet/rotation.ts';
import { firstFrom } from '../numerics/search.ts';
import type { Alignment } from './alignment.ts';

/** A state in sparse form. */
export interface Draw extends Hyperparameters {
  /** Counted from 1, burn-in included. */
  iteration: number;
  wavelet: Float64Array;
  rotation?: Rotation;
  /** The phase that each time zone reads, in radians. */
  readings: Float64Array;
  /** The sites that have a spike, rising, and their amplitudes. A line's dense draws list every site. */
  sites: Int32Array;
  amplitudes: Float32Array;
}

/** `wavelet` is the wavelet in time, and `held` the same as the sampler holds it. */
export type AlignedDraw = Omit<Draw, 'rotation'> & { held: WaveletDraw };

export type Spikes = Pick<Draw, 'sites' | 'amplitudes'>;

/** Fills `out` with the amplitudes from site `first` on, and 0 where there is no spike. */
export function writeSpikes({ sites, amplitudes }: Spikes, first: number, out: Float32Array): void {
  const end = first + out.length;
  const listsAll = sites.length > 0 && sites[sites.length - 1] === sites.length - 1;
  if (listsAll && first >= 0) {
    const whole = first === 0 && end >= sites.length;
    const some = whole ? amplitudes : amplitudes.subarray(first, end);
    return out.fill(0, some.length).set(some);
  }
  out.fill(0);
  for (let k = firstFrom(sites, first); k < sites.length && sites[k] < end; k++)
    out[sites[k] - first] = amplitudes[k];
}

/** Consecutive kept draws of one chain, as sampled, in a few flat arrays: cheap to send and store. */
export interface DrawChunk {
  iterations: Int32Array;
  /** For each draw, the values that SCALARS names. */
  scalars: Float64Array;
  wavelets: Float32Array;
  /** For each draw of a constant-phase wavelet, its angle and its delay. */
  rotations: Float64Array;
  /** For each draw, the angle of each time zone. */
  readings: Float64Array;
  /** For each draw, ⌈M/8⌉ bytes: site i is bit i mod 8 of byte ⌊i/8⌋. */
  spikeBits: Uint8Array;
  /** Of each draw's spikes in turn. A line's first stage keeps none, as no result uses them. */
  amplitudes: Float32Array;
}

const SCALARS = ['rate', 'noiseVariance', 'spikeVariance', 'waveletVariance', 'offset'] as const;

/** The draws are counted first, so that each array of the chunk is made once. */
export class ChunkBuilder {
  private readonly chunk: DrawChunk;
  private count = 0;
  private spikes = 0;

  constructor(
    draws: number,
    { q, wavelet, rotation, zones = [] }: State,
    withAmplitudes: boolean = true,
  ) {
    this.chunk = {
      iterations: new Int32Array(draws),
      scalars: new Float64Array(draws * SCALARS.length),
      wavelets: new Float32Array(draws * wavelet.length),
      rotations: new Float64Array(rotation ? 2 * draws : 0),
      readings: new Float64Array(draws * zones.length),
      spikeBits: new Uint8Array(draws * Math.ceil(q.length / 8)),
      amplitudes: new Float32Array(withAmplitudes ? draws * q.length : 0),
    };
  }

  add(iteration: number, state: State): void {
    const { q, x, wavelet, rotation } = state;
    const { iterations, scalars, wavelets, rotations, spikeBits, amplitudes } = this.chunk;
    const index = this.count++;
    iterations[index] = iteration;
    SCALARS.forEach((name, i) => (scalars[index * SCALARS.length + i] = state[name]));
    wavelets.set(wavelet, index * wavelet.length);
    if (rotation) rotations.set([rotation.angle, rotation.delay], 2 * index);
    state.zones?.forEach((zone, z, { length }) => {
      this.chunk.readings[index * length + z] = zone.rotation?.angle ?? 0;
    });
    const withAmplitudes = amplitudes.length > 0;
    let { spikes } = this;
    for (let first = 0, at = index * Math.ceil(q.length / 8); first < q.length; first += 8) {
      let byte = 0;
      // An empty site's amplitude is written too, and then written over: that spares a branch.
      for (let site = first; site < Math.min(q.length, first + 8); site++) {
        byte |= q[site] << (site - first);
        if (withAmplitudes) amplitudes[spikes] = x[site];
        spikes += q[site];
      }
      spikeBits[at++] = byte;
    }
    this.spikes = spikes;
  }

  finish(): DrawChunk {
    return { ...this.chunk, amplitudes: this.chunk.amplitudes.slice(0, this.spikes) };
  }
}

export function copyChunk(chunk: DrawChunk): DrawChunk {
  return {
    iterations: chunk.iterations.slice(),
    scalars: chunk.scalars.slice(),
    wavelets: chunk.wavelets.slice(),
    rotations: chunk.rotations.slice(),
    readings: chunk.readings.slice(),
    spikeBits: chunk.spikeBits.slice(),
    amplitudes: chunk.amplitudes.slice(),
  };
}

function countBits(bytes: Uint8Array): number {
  let count = 0;
  for (const byte of bytes) for (let bits = byte; bits; bits &= bits - 1) count++;
  return count;
}

export function unpackDraws(chunk: DrawChunk): Draw[] {
  const count = chunk.iterations.length;
  const taps = chunk.wavelets.length / count;
  const zones = chunk.readings.length / count;
  const bytes = chunk.spikeBits.length / count;
  const sites = new Int32Array(chunk.amplitudes.length || countBits(chunk.spikeBits));
  let spikes = 0;
  return Array.from(chunk.iterations, (iteration, index) => {
    const first = spikes;
    for (let byte = 0; byte < bytes; byte++) {
      for (let bits = chunk.spikeBits[index * bytes + byte]; bits; bits &= bits - 1) {
        sites[spikes++] = 8 * byte + 31 - Math.clz32(bits & -bits);
      }
    }
    const [rate, noiseVariance, spikeVariance, waveletVariance, offset] = chunk.scalars.subarray(
      index * SCALARS.length,
    );
    const [angle, delay] = chunk.rotations.subarray(2 * index);
    return {
      iteration,
      rate,
      noiseVariance,
      spikeVariance,
      waveletVariance,
      offset,
      wavelet: new Float64Array(chunk.wavelets.subarray(index * taps, (index + 1) * taps)),
      rotation: chunk.rotations.length > 0 ? { angle, delay } : undefined,
      readings: chunk.readings.subarray(index * zones, (index + 1) * zones),
      sites: sites.subarray(first, spikes),
      amplitudes: chunk.amplitudes.subarray(first, spikes),
    };
  });
}

/** Spikes that the shift carries off either end are dropped. */
export function alignSpikes(draw: Draw, alignment: Alignment, siteCount: number): Spikes {
  const { lag, scale } = alignment;
  if (lag === 0 && scale === 1) return { sites: draw.sites, amplitudes: draw.amplitudes };
  let first = 0;
  let end = draw.sites.length;
  while (first < end && draw.sites[first] + lag < 0) first++;
  while (end > first && draw.sites[end - 1] + lag >= siteCount) end--;
  const sites = draw.sites.slice(first, end);
  const amplitudes = draw.amplitudes.slice(first, end);
  for (let k = 0; k < sites.length; k++) sites[k] += lag;
  for (let k = 0; k < amplitudes.length; k++) amplitudes[k] /= scale;
  return { sites, amplitudes };
}
