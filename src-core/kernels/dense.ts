import type { Random } from '../numerics/random.ts';
import { Arena } from './arena.ts';
import { DENSE_CODE } from './compiled/dense.ts';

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
  /** Multiplies each value by its own scale, and by the factor. */
  scaleEach(values: Address, bytes: number, scales: Address, factor: number): void;
  reverse(values: Address, bytes: number): void;
  subtract(values: Address, bytes: number, mean: Address): void;
  addScaled(x: Address, bytes: number, factor: number, sums: Address): void;
  /** Sums in doubles. */
  addSquares(x: Address, bytes: number, squares: Address): void;
  /** Counts the values that are not 0 in integers, and sums them and their squares in doubles. */
  addMoments(x: Address, bytes: number, counts: Address, sums: Address, squares: Address): void;
  /** Takes four draws into each site's `depth` lowest values, or the lowest of their negatives. */
  keepExtremes(draws: Address, bytes: number, kept: Address, depth: number, highest: boolean): void;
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
  /** The pass on values that are next to each other. */
  lastButterflies(values: Address, half: number, inverse: boolean): void;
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
  /** After that sweep: the rise in Σ log(1 + odds) from the rule's old prior to the one that it used. */
  riseInEvidence(scratch: Address, sites: number, gates: Address, rule: Address): number;
  /** From four blocks that start `stride` sites apart to a vector for each of `sites` places, and back. */
  gather(from: Address, stride: number, to: Address, sites: number): void;
  scatter(from: Address, to: Address, stride: number, sites: number): void;
  /** From the columns of a G that varies, in four blocks of `sites` sites, writes GᵀG for `sweepBanded`. */
  fillRows(
    columns: Address,
    taps: number,
    sites: number,
    reach: number,
    rows: Address,
    diagonal: Address,
  ): void;
  /** Writes Gᵀ·data for the same. */
  projectLanes(
    columns: Address,
    taps: number,
    sites: number,
    reach: number,
    data: Address,
    out: Address,
  ): void;
  /** Redraws four adjoining blocks of `sites` sites, each site with its own row of A, some times over. */
  sweepBanded(
    amplitudes: Address,
    projection: Address,
    rows: Address,
    diagonal: Address,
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

export const LANES = 4;

export const wholeVectors = (count: number): number => LANES * Math.ceil(count / LANES);

/** Room for a trace and all its zones to stay laid out together, and little more than a core's cache. */
const MOST_SHARED_BYTES = 2 ** 20;

let arena: DenseArena | undefined;
let tenants = new WeakSet<object>();

/** The process's arena, for a tenant to reserve from. If it is crowded, the others lose their places. */
export function takeDenseArena(tenant: object): DenseArena {
  arena ??= new Arena(DENSE_CODE);
  if (arena.used > MOST_SHARED_BYTES) {
    arena.clear();
    tenants = new WeakSet();
  }
  tenants.add(tenant);
  return arena;
}

export function holdsDenseArena(tenant: object): boolean {
  return tenants.has(tenant);
}

/** Lends the free end of the arena to work that leaves nothing in it. The tenants keep their places. */
export function borrowDenseArena<T>(work: (arena: DenseArena) => T): T {
  const lent = (arena ??= new Arena(DENSE_CODE));
  const { used } = lent;
  try {
    return work(lent);
  } finally {
    lent.release(used);
  }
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

/** A copy of some doubles. */
export function doublesAt(from: DenseArena, address: Address, count: number): Float64Array {
  const first = address / Float64Array.BYTES_PER_ELEMENT;
  return from.doubles.slice(first, first + count);
}

/** A view that lasts until the arena next grows. */
export function singlesAt(from: DenseArena, address: Address, count: number): Float32Array {
  return from.singles.subarray(address / SINGLE_BYTES, address / SINGLE_BYTES + count);
}
