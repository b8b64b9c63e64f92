import {
  reserveSingles,
  SEED_WORDS,
  seedKernels,
  SINGLE_BYTES,
  singlesAt,
  type Address,
  type DenseArena,
} from '../../kernels/dense.ts';
import { KernelFft, fftLength } from '../../kernels/fft.ts';
import type { Model } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import type { Rotation } from '../../model/wavelet/rotation.ts';
import type { Random } from '../../numerics/random.ts';
import type { Tallies } from '../moves/hyperparameters.ts';
import { SiteSweep } from './site-sweep.ts';
import type { Sweep } from './sweep.ts';
import { TupleSweep } from './tuple-sweep.ts';

const MOST_TOTALS = 6;

/** A segment of the data on its circle. Each address is that of a circle's worth of singles. */
export interface Piece {
  /** Its samples among the model's. Its sites start at the same index, and are P fewer. */
  start: number;
  end: number;
  data: Address;
  mask: Address;
  /** Each amplitude stands at the centre of its wavelet. */
  x: Address;
  projection: Address;
  /** R(x ∗ h). While the rotation is moved, it is the spectrum of x ∗ h instead. */
  signal: Address;
  /** The spectra of x, of the rotation R, and of the completed data as it is and rotated back. */
  spikes: Address;
  rotation: Address;
  completed: Address;
  unrotated: Address;
}

/**
 * A model and one of its states in the kernels' memory. Each segment lies on a circle whose missing
 * samples are drawn, so that every convolution is a product of spectra and A is Toeplitz.
 */
export class Workspace {
  readonly arena: DenseArena;
  readonly fft: KernelFft;
  readonly sweep: Sweep;
  readonly pieces: Piece[];
  /** The spectrum of h about its centre. */
  readonly wavelet: Address;
  /** Where the kernels leave their sums. */
  readonly totals: Address;
  private readonly model: Model;
  private readonly centre: number;

  constructor(arena: DenseArena, model: Model, k: number) {
    const { data, weight, taps } = model.observation;
    const starts = [0, ...(model.wavelet.cuts ?? [])];
    const ends = [...starts.slice(1), data.length];
    const length = fftLength(Math.max(...starts.map((start, i) => ends[i] - start)));
    const reserve = (): Address => reserveSingles(arena, length);
    this.arena = arena;
    this.model = model;
    this.centre = (taps - 1) >> 1;
    this.fft = new KernelFft(arena, length);
    const sites = starts.length * length;
    this.sweep =
      k === 1 ? new SiteSweep(arena, sites, taps) : new TupleSweep(arena, sites, taps, k);
    this.wavelet = reserve();
    this.totals = reserveSingles(arena, Math.max(SEED_WORDS, 2 * MOST_TOTALS));
    this.pieces = starts.map((start, i) => {
      const end = ends[i];
      const mask = reserve();
      for (let n = 0; n < length; n++) {
        arena.ints[mask / SINGLE_BYTES + n] = start + n < end && weight[start + n] ? 0 : -1;
      }
      this.sweep.open(i * length + this.centre, end - start - taps + 1);
      return {
        start,
        end,
        mask,
        x: this.sweep.x + i * this.fft.bytes,
        projection: this.sweep.projection + i * this.fft.bytes,
        data: reserve(),
        signal: reserve(),
        spikes: reserve(),
        rotation: reserve(),
        completed: reserve(),
        unrotated: reserve(),
      };
    });
  }

  /** Nothing is kept from an earlier iteration, so a chain can go on in any process. */
  load(state: State, rotations: Rotation[], random: Random): void {
    const { arena, model, centre } = this;
    const { data, taps } = model.observation;
    seedKernels(arena, this.totals, random);
    this.setWavelet(state.wavelet);
    this.pieces.forEach((piece, i) => {
      const { start, end } = piece;
      arena.singles.set(data.subarray(start, end), piece.data / SINGLE_BYTES);
      arena.singles.set(state.x.subarray(start, end - taps + 1), piece.x / SINGLE_BYTES + centre);
      this.fft.forward(piece.x, piece.spikes);
      this.setRotation(piece, rotations[i]);
    });
    this.makeSignal();
  }

  store({ q, x }: State, signal: Float64Array): void {
    const { arena, centre } = this;
    const { taps } = this.model.observation;
    for (const piece of this.pieces) {
      const samples = piece.end - piece.start;
      x.set(singlesAt(arena, piece.x + centre * SINGLE_BYTES, samples - taps + 1), piece.start);
      signal.set(singlesAt(arena, piece.signal, samples), piece.start);
    }
    for (let site = 0; site < q.length; site++) q[site] = Number(x[site] !== 0);
  }

  total(index: number): number {
    return this.arena.doubles[this.totals / (2 * SINGLE_BYTES) + index];
  }

  setWavelet(wavelet: Float64Array): void {
    const { singles } = this.arena;
    const { length } = this.fft;
    const first = this.wavelet / SINGLE_BYTES;
    singles.fill(0, first, first + length);
    for (let tap = 0; tap < wavelet.length; tap++) {
      const lag = tap - this.centre;
      singles[first + (lag < 0 ? length + lag : lag)] = lag < 0 ? -wavelet[tap] : wavelet[tap];
    }
    this.fft.forward(this.wavelet, this.wavelet);
  }

  setRotation(piece: Piece, { angle, delay }: Rotation): void {
    const { frequencies, half } = this.fft;
    this.arena.kernels.setRotation(
      frequencies,
      piece.rotation,
      half,
      (angle / (2 * Math.PI)) % 1,
      delay,
    );
  }

  rotateBack({ completed, rotation, unrotated }: Piece): void {
    this.arena.kernels.multiply(completed, rotation, unrotated, this.fft.half, true);
  }

  /** Given the signal. */
  drawMissingSamples({ offset, noiseVariance }: State): void {
    const { fft, arena } = this;
    const noiseSd = Math.sqrt(noiseVariance);
    for (const piece of this.pieces) {
      const { data, mask, signal, completed } = piece;
      arena.kernels.complete(data, mask, signal, completed, fft.bytes, offset, noiseSd);
      fft.forward(completed, completed);
      this.rotateBack(piece);
    }
  }

  /** The sweep must have been prepared. */
  drawSpikes(state: State): void {
    this.projectData();
    this.sweep.run(state);
    this.transformSpikes();
  }

  projectData(): void {
    const { fft, pieces, sweep, wavelet } = this;
    const { kernels } = this.arena;
    const { half } = fft;
    for (const { unrotated, spikes, projection } of pieces) {
      if (sweep.takesResidual)
        kernels.projectResidual(unrotated, spikes, wavelet, projection, half);
      else kernels.multiply(unrotated, wavelet, projection, half, true);
      fft.inverse(projection);
    }
  }

  transformSpikes(): void {
    for (const { x, spikes } of this.pieces) this.fft.forward(x, spikes);
  }

  countSpikes(): number {
    this.arena.kernels.tallySpikes(this.sweep.x, this.pieces.length * this.fft.bytes, this.totals);
    return this.total(0);
  }

  makeSignal(): void {
    const { fft } = this;
    const { kernels } = this.arena;
    for (const { spikes, rotation, signal } of this.pieces) {
      kernels.multiply(spikes, this.wavelet, signal, fft.half, false);
      kernels.multiply(signal, rotation, signal, fft.half, false);
      fft.inverse(signal);
    }
  }

  /** Multiplies x by a factor, and divides the wavelet by it. */
  rescale(state: State, factor: number): void {
    const { kernels } = this.arena;
    const { bytes } = this.fft;
    kernels.scale(this.sweep.x, this.pieces.length * bytes, factor);
    for (const { spikes } of this.pieces) kernels.scale(spikes, bytes, factor);
    kernels.scale(this.wavelet, bytes, 1 / factor);
    for (let tap = 0; tap < state.wavelet.length; tap++) state.wavelet[tap] /= factor;
  }

  tally(offset: number): Tallies {
    const { kernels } = this.arena;
    const { totals } = this;
    const { bytes } = this.fft;
    const tallies = { spikes: 0, energy: 0, residual: 0, misfit: 0 };
    for (const { x, data, mask, signal } of this.pieces) {
      kernels.tallySpikes(x, bytes, totals);
      tallies.spikes += this.total(0);
      tallies.energy += this.total(1);
      kernels.tallyResidual(data, mask, signal, bytes, offset, totals);
      tallies.residual += this.total(0);
      tallies.misfit += this.total(1);
    }
    return tallies;
  }
}
