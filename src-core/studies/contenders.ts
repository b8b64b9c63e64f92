import { paperRecipe, type Recipe, type SamplerName } from '../samplers/recipe.ts';

/** A sampler with the paper's moves, as the studies name and draw it. */
export interface Contender {
  name: string;
  recipe: Recipe;
  colour: string;
  /**
   * Roughly what an iteration with so many spikes costs, in iterations of the hybrid sampler. Caps
   * count this in place of seconds, so that a seed fixes every count of iterations.
   */
  work: (spikes: number) => number;
}

function contender(
  sampler: SamplerName,
  k: number,
  colour: string,
  work: Contender['work'],
): Contender {
  const name = sampler.endsWith('ktuple') ? `${sampler} K=${k}` : sampler;
  return { name, recipe: paperRecipe(sampler, k), colour, work };
}

// Okabe and Ito's colours, which colour-blind readers can tell apart.
export const HYBRID = contender('hybrid', 1, '#d55e00', () => 1);
export const PAIRS = contender('ktuple', 2, '#e69f00', () => 1.1);
export const TRIPLES = contender('ktuple', 3, '#009e73', () => 1.4);
export const QUADRUPLES = contender('ktuple', 4, '#56b4e9', () => 2);
export const MARGINAL = contender('marginal', 1, '#0072b2', () => 2);
export const CHOLESKY = contender(
  'marginal-cholesky',
  1,
  '#000000',
  (spikes) => 4 + spikes ** 2 / 60,
);
export const MARGINAL_PAIRS = contender('marginal-ktuple', 2, '#cc79a7', () => 3.5);

/** Those that the paper compares, with its marginal sampler in both forms. */
export const PAPER_CONTENDERS = [HYBRID, PAIRS, TRIPLES, QUADRUPLES, CHOLESKY, MARGINAL];
export const CONTENDERS = [...PAPER_CONTENDERS, MARGINAL_PAIRS];
