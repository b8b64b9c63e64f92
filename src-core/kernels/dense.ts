import type { Random } from '../numerics/random.ts';
import { Arena } from './arena.ts';
import { DENSE_BYTES } from './compiled/dense.ts';

/** Where some singles start in the arena. */
export type Address = number;

/**
 * `bytes` is the size of each array, and `half` that of a spectrum's real parts, which its imaginary
 * parts follow. Angles are in turns, frequencies in cycles a sample. Sums go to doubles at `totals`.
 */
export interface DenseKernels {
  /** Starts the kernels' random numbers from 16 words. */
  seedLanes(words: Address): void;
  /** Writes data − offset, and signal + noise where the mask says that a sample is missing. */
  complete(
    data: Address,
    mask: Address,
    signal: Address,
    out: Address,
    bytes: number,
    offset: number,
    noiseSd: number,
  ): void;
  /** Sums data − offset − signal, and its square, over the observed samples. */
  tallyResidual(
    data: Address,
    mask: Address,
    signal: Address,
    bytes: number,
    offset: number,
    totals: Address,
  ): void;
  /** Counts the values that are not 0, and sums their squares. */
  tallySpikes(x: Address, bytes: number, totals: Address): void;
  scale(values: Address, bytes: number, factor: number): void;
  multiply(a: Address, b: Address, out: Address, half: number, conjugateB: boolean): void;
  /** Writes conj(wavelet)·(data − wavelet·spikes). */
  projectResidual(
    data: Address,
    spikes: Address,
    wavelet: Address,
    out: Address,
    half: number,
  ): void;
  /** Writes exp(2πi(angle·sign f − delay·f)). */
  setRotation(frequencies: Address, out: Address, half: number, angle: number, delay: number): void;
  /**
   * Six sums for a signal rotated further: the gain in Re conj(data)·signal; that term's slope in
   * radians, times 1 and |f|; and its downward curvature, times 1, |f| and f².
   */
  tryRotation(
    data: Address,
    signal: Address,
    frequencies: Address,
    half: number,
    angle: number,
    delay: number,
    totals: Address,
  ): void;
  /** Adds |spikes|² to `power`, and Re conj(spikes)·data to `cross`. */
  accumulateSpectra(
    spikes: Address,
    data: Address,
    power: Address,
    cross: Address,
    half: number,
  ): void;
  /** One pass of an FFT, on values `span` bytes apart. */
  butterflies(
    values: Address,
    half: number,
    radix: number,
    span: number,
    twiddles: Address,
    inverse: boolean,
  ): void;
  /** Transposes each 4 × 4 values. */
  transposeFours(values: Address, bytes: number): void;
  /** Redraws four adjoining blocks of `sites` sites, one site at a time. */
  sweepSites(
    x: Address,
    projection: Address,
    gates: Address,
    sites: number,
    shares: Address,
    reach: number,
    rule: Address,
    scratch: Address,
  ): void;
  /** Redraws four adjoining blocks of `sites` sites, each site with its own row of A, some times over. */
  sweepBanded(
    x: Address,
    projection: Address,
    rows: Address,
    gates: Address,
    sites: number,
    reach: number,
    logOdds: number,
    ridge: number,
    overshoot: number,
    sweeps: number,
    scratch: Address,
  ): void;
  /** Redraws four blocks of `sites` sites, a multiple of 4, that start `stride` sites apart. */
  sweepTuples(
    x: Address,
    projection: Address,
    gates: Address,
    stride: number,
    sites: number,
    overlaps: Address,
    reach: number,
    rules: Address,
    k: number,
    scratch: Address,
  ): void;
}

export type DenseArena = Arena<DenseKernels>;

export const SINGLE_BYTES = 4;

let arena: DenseArena | undefined;
let tenant: unknown;

/** The process's arena, emptied for a new tenant. */
export function takeDenseArena(newTenant: unknown): DenseArena {
  arena ??= new Arena(DENSE_BYTES);
  arena.clear();
  tenant = newTenant;
  return arena;
}

export function holdsDenseArena(oldTenant: unknown): boolean {
  return tenant === oldTenant;
}

export const SEED_WORDS = 16;

/** Starts the kernels' random numbers from a chain's, by way of some scratch space. */
export function seedKernels(arena: DenseArena, scratch: Address, random: Random): void {
  for (let word = 0; word < SEED_WORDS; word++)
    arena.ints[scratch / SINGLE_BYTES + word] = random.bits();
  arena.kernels.seedLanes(scratch);
}

/** The address of this many singles, all 0. */
export function reserveSingles(from: DenseArena, count: number): Address {
  const address = from.reserve(count * SINGLE_BYTES);
  from.bytes.fill(0, address, address + count * SINGLE_BYTES);
  return address;
}

/** A view that lasts until the arena next grows. */
export function singlesAt(from: DenseArena, address: Address, count: number): Float32Array {
  return from.singles.subarray(address / SINGLE_BYTES, address / SINGLE_BYTES + count);
}
