export const SAMPLERS = [
  'gibbs',
  'hybrid',
  'ktuple',
  'marginal',
  'marginal-cholesky',
  'marginal-ktuple',
] as const;

export type SamplerName = (typeof SAMPLERS)[number];

/** Single precision on spectra, for a steady wavelet. An iteration is some cycles of some sweeps. */
export interface SpectralEngine {
  name: 'spectral';
  cycles: number;
  /** Each has its moves of the phase and of λ. */
  sweeps: number;
  /** Whether, under a blind wavelet, a cycle starts with a step of λ that carries the spikes along. */
  walksRate?: boolean;
}

/** The arithmetic. `banded` is in double precision, and serves every sampler and model. */
export type Engine = { name: 'banded' } | SpectralEngine;

/** Which moves make up an iteration. Those on the wavelet are skipped when it is known. */
export interface Recipe {
  sampler: SamplerName;
  /** The tuple's size, for the two K-tuple samplers. */
  k: number;
  /** Whether `marginal` adds relocations and flips of several sites. */
  extraMoves: boolean;
  /** The largest time shift proposed, in samples; 0 for none. */
  maxShift: number;
  scaleMove: boolean;
  /** Whether λ is overrelaxed rather than drawn afresh. */
  overrelaxRate?: boolean;
  /** The phase move's f₀ in cycles a sample; null for no phase move. */
  phaseMoveFrequency: number | null;
  engine: Engine;
}

/** A sampler with the paper's moves and no others. */
export function paperRecipe(sampler: SamplerName, k: number): Recipe {
  const spikesOnly = sampler === 'gibbs';
  return {
    sampler,
    k,
    extraMoves: false,
    maxShift: spikesOnly ? 0 : 1,
    scaleMove: !spikesOnly,
    phaseMoveFrequency: null,
    engine: { name: 'banded' },
  };
}

/** A sampler with the moves that field data needs. `gibbs` stays Cheng's own sampler. */
export function fullRecipe(
  sampler: SamplerName,
  k: number,
  dominantFrequency: number | null,
): Recipe {
  if (sampler === 'gibbs') return paperRecipe(sampler, k);
  return {
    ...paperRecipe(sampler, k),
    extraMoves: sampler === 'marginal',
    overrelaxRate: true,
    maxShift: 3,
    phaseMoveFrequency: dominantFrequency,
  };
}
