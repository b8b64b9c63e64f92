import { InputError } from '../errors.ts';
import type { Model } from '../model/model.ts';
import { fullRecipe, paperRecipe, type Recipe, type SamplerName } from '../samplers/recipe.ts';
import type { RunSettings } from '../settings/schema.ts';
import type { ModelSpec } from '../settings/spec.ts';
import type { Pace } from './schedule.ts';

/** The paper's smallest tuple, for a K-tuple sampler that is named without its K. */
const DEFAULT_K = 2;
/** Triples give the most effective draws a second on dense data. */
const AUTO_K = 3;
/** With the paper's moves alone, 4-tuples converge soonest at every length. */
const PAPER_K = 4;
/** The paper's form holds an L × M matrix, and takes minutes an iteration past this. */
const MOST_CHOLESKY_SITES = 10_000;
/** Single precision leaves log weights good to 0.001 while the noise is within 40 dB of the data. */
const LEAST_SPECTRAL_NOISE = 1e-4;

type Choice = Pick<RunSettings, 'sampler' | 'k' | 'preset'>;

/** The sampler for a wavelet that is known or carried. The manual has the measurements behind it. */
export function samplerGivenWavelet(
  { sampler = 'auto', k, preset }: Choice,
  { spikes }: ModelSpec['sampling'],
): { sampler: SamplerName; k: number } {
  if (sampler !== 'auto') return { sampler, k: k ?? DEFAULT_K };
  if (preset === 'paper') return { sampler: 'ktuple', k: k ?? PAPER_K };
  return {
    sampler: k === undefined ? spikes : 'ktuple',
    k: k ?? (spikes === 'hybrid' ? 1 : AUTO_K),
  };
}

/** Refuses a sampler that this many sites would bring to a standstill. */
export function checkSampler(sampler: RunSettings['sampler'], sites: number): void {
  if (sampler !== 'marginal-cholesky' || sites <= MOST_CHOLESKY_SITES) return;
  throw new InputError(
    `marginal-cholesky takes at most ${MOST_CHOLESKY_SITES} samples, and this run has ` +
      `${sites}. Use marginal, which is the same chain in linear time.`,
    { settings: ['sampler'] },
  );
}

/** It has no draw of a free wavelet, and single precision needs the noise to be held or floored. */
function suitsSpectralEngine(
  { wavelet, noise }: Model,
  { precision }: ModelSpec['sampling'],
): boolean {
  const shaped = wavelet.family === 'constant-phase' || wavelet.held !== undefined;
  return precision === 'single' && shaped && (noise.variance.held ?? 1) >= LEAST_SPECTRAL_NOISE;
}

/** While a constant phase is drawn it is what is slow, and overrelaxed single sites move it fastest. */
export function chooseRecipe(
  choice: Choice,
  { model, sampling, pace }: { model: Model; sampling: ModelSpec['sampling']; pace: Pace },
  phaseMoveFrequency: number | null,
): Recipe {
  const spectral = suitsSpectralEngine(model, sampling);
  const free = (choice.sampler ?? 'auto') === 'auto' && choice.k === undefined;
  const { sampler, k } =
    free && spectral && !model.wavelet.held
      ? { sampler: 'hybrid' as const, k: 1 }
      : samplerGivenWavelet(choice, sampling);
  if (sampling.moves === 'paper') return paperRecipe(sampler, k);
  const recipe = fullRecipe(sampler, k, phaseMoveFrequency);
  if (!spectral || (sampler !== 'hybrid' && sampler !== 'ktuple')) return recipe;
  return { ...recipe, engine: { name: 'spectral', ...pace.spectral } };
}
