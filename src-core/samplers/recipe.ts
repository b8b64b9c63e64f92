export const SAMPLERS = [
  'gibbs',
  'hybrid',
  'ktuple',
  'marginal',
  'marginal-cholesky',
  'marginal-ktuple',
] as const;

export type SamplerName = (typeof SAMPLERS)[number];

/** Which moves make up an iteration. Those on the wavelet are skipped when it is known. */
export interface Recipe {
  sampler: SamplerName;
  /** The tuple's size, for the two K-tuple samplers. */
  k: number;
  /** Whether `marginal` adds relocations and flips of several sites. */
  extraMoves: boolean;
  /** Whether the spikes are drawn by the readable TypeScript, against which the kernels are tested. */
  plain?: boolean;
  /** The largest time shift proposed, in samples; 0 for none. */
  maxShift: number;
  scaleMove: boolean;
  /** Whether λ is overrelaxed rather than drawn afresh. */
  overrelaxRate?: boolean;
  /** The phase move's f₀ in cycles a sample; null for no phase move. */
  phaseMoveFrequency: number | null;
  /** If set, an iteration is this many cycles of the dense kernels. */
  cycles?: number;
  /** The sweeps in a cycle, each with its moves of the phase and of λ. */
  sweeps?: number;
}

/** A sampler with the paper's moves and no others. */
export function paperRecipe(sampler: SamplerName, k: number): Recipe {
  const plain = sampler === 'gibbs';
  return {
    sampler,
    k,
    extraMoves: false,
    maxShift: plain ? 0 : 1,
    scaleMove: !plain,
    phaseMoveFrequency: null,
  };
}

/** A sampler with the moves that field data needs. `gibbs` stays Cheng's plain sampler. */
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
