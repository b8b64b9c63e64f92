/** The dense algebra of an iteration, on the kernels. */
import { emptySparseArena, getDoubles, putBytes, putDoubles, reserveDoubles } from './sparse.ts';

/** The adjoint of convolution, scaled: out[i] = scale·Σₖ h[k]·z[i + k]. */
export function correlate(
  z: Float64Array,
  h: Float64Array,
  scale: number,
  out: Float64Array,
): void {
  const arena = emptySparseArena();
  const result = reserveDoubles(arena, out.length);
  const data = putDoubles(arena, z);
  arena.kernels.correlate(data, putDoubles(arena, h), h.length, scale, result, out.length);
  getDoubles(arena, result, out);
}

/** For each lag k up to P: cross[k] = Σ x[i]·z[i + k], and auto[P − k] = Σ weight[i]·x[i]·x[i − k]. */
export function spikeProducts(
  x: Float64Array,
  z: Float64Array,
  weight: Uint8Array,
  cross: Float64Array,
  auto: Float64Array,
): void {
  const arena = emptySparseArena();
  const taps = cross.length;
  const crossAt = reserveDoubles(arena, taps);
  const autoAt = reserveDoubles(arena, taps);
  arena.kernels.spikeProducts(
    putDoubles(arena, x, taps),
    putDoubles(arena, z),
    putBytes(arena, weight),
    x.length,
    taps,
    crossAt,
    autoAt,
    reserveDoubles(arena, x.length),
  );
  getDoubles(arena, crossAt, cross);
  getDoubles(arena, autoAt, auto);
}

/** Overwrites the lower triangle of a row-major A with R, where A = RRᵀ. */
export function factorInPlace(matrix: Float64Array, size: number): void {
  const arena = emptySparseArena();
  const address = putDoubles(arena, matrix);
  arena.kernels.factorInPlace(address, size);
  getDoubles(arena, address, matrix);
}
