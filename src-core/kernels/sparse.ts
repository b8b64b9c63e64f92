import { Arena } from './arena.ts';
import { SPARSE_CODE } from './compiled/sparse.ts';

type Address = number;

/** `random` is a generator's four words, and `scratch` the start of as much memory as is needed. */
interface SparseKernels {
  setConditional(
    sites: number,
    reach: number,
    band: Address,
    rowStart: Address,
    projection: Address,
    logOdds: Address,
  ): void;
  sweepTuples(q: Address, x: Address, k: number, random: Address, scratch: Address): void;
  sweepWindows(
    q: Address,
    x: Address,
    k: number,
    extraMoves: boolean,
    random: Address,
    scratch: Address,
  ): void;
  correlate(z: Address, h: Address, taps: number, scale: number, out: Address, count: number): void;
  spikeProducts(
    x: Address,
    z: Address,
    weight: Address,
    sites: number,
    taps: number,
    cross: Address,
    auto: Address,
    spikes: Address,
  ): void;
  factorInPlace(matrix: Address, size: number): void;
}

export type SparseArena = Arena<SparseKernels>;

const DOUBLE_BYTES = 8;
/** The kernels work in whole vectors, and so read and write a little past an array's end. */
const PADDING = 16;

let shared: SparseArena | undefined;

/** The process's arena, empty. Each call copies its arrays in and out, which costs next to nothing. */
export function emptySparseArena(): SparseArena {
  shared ??= new Arena(SPARSE_CODE);
  shared.clear();
  return shared;
}

/** Room for some doubles, with zeros after them and `lead` zeros before. */
export function reserveDoubles(arena: SparseArena, count: number, lead = 0): Address {
  const first = arena.reserve((lead + count + PADDING) * DOUBLE_BYTES) / DOUBLE_BYTES + lead;
  const { doubles } = arena;
  for (let i = 1; i <= lead; i++) doubles[first - i] = 0;
  for (let i = 0; i < PADDING; i++) doubles[first + count + i] = 0;
  return first * DOUBLE_BYTES;
}

export function putDoubles(arena: SparseArena, values: Float64Array, lead = 0): Address {
  const address = reserveDoubles(arena, values.length, lead);
  arena.doubles.set(values, address / DOUBLE_BYTES);
  return address;
}

export function putInts(arena: SparseArena, values: Int32Array): Address {
  const address = arena.reserve(values.byteLength);
  arena.ints.set(values, address / values.BYTES_PER_ELEMENT);
  return address;
}

export function putBytes(arena: SparseArena, values: Uint8Array): Address {
  const address = arena.reserve(values.length + PADDING);
  arena.bytes.set(values, address);
  return address;
}

export function getDoubles({ doubles }: SparseArena, address: Address, out: Float64Array): void {
  const first = address / DOUBLE_BYTES;
  out.set(doubles.subarray(first, first + out.length));
}
