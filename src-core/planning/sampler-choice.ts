import { InputError } from '../errors.ts';
import type { Model } from '../model/model.ts';
import { fullRecipe, paperRecipe, type Recipe, type SamplerName } from '../samplers/recipe.ts';
import type { RunSettings } from '../settings/schema.ts';
import type { Pace } from './schedule.ts';

const DEFAULT_K = 2;
const DENSE_K = 3;
/** With the paper's moves alone, 4-tuples converge soonest at every length. */
const PAPER_K = 4;
/** The paper's form holds an L × M matrix, and takes minutes an iteration past this. */
const MOST_CHOLESKY_SITES = 10_000;
/** Single precision leaves log weights good to 0.001 while the noise is within 40 dB of the data. */
const LEAST_DENSE_NOISE = 1e-4;

type Choice = Pick<RunSettings, 'sampler' | 'k' | 'preset'>;

/** The sampler for a wavelet that is known or carried. The manual has the measurements behind it. */
export function samplerGivenWavelet(
  { sampler = 'auto', k, preset }: Choice,
  dense: boolean,
): { sampler: SamplerName; k: number } {
  if (sampler !== 'auto') return { sampler, k: k ?? DEFAULT_K };
  if (preset === 'paper') return { sampler: 'ktuple', k: k ?? PAPER_K };
  return { sampler: dense || k !== undefined ? 'ktuple' : 'marginal', k: k ?? DENSE_K };
}

/** Only dense data has a pace in cycles, and its noise is either held or above the floor. */
function suitsDenseKernels({ constantPhase, fixed }: Model, { cycles }: Pace): boolean {
  const shaped = constantPhase || fixed.wavelet !== undefined;
  return cycles !== undefined && shaped && (fixed.noiseVariance ?? 1) >= LEAST_DENSE_NOISE;
}

/** While a constant phase is drawn it is what is slow, and overrelaxed single sites move it fastest. */
export function chooseRecipe(
  choice: Choice,
  { model, dense, pace }: { model: Model; dense: boolean; pace: Pace },
  phaseMoveFrequency: number | null,
): Recipe {
  const onDenseKernels = suitsDenseKernels(model, pace);
  const free = (choice.sampler ?? 'auto') === 'auto' && choice.k === undefined;
  const { sampler, k } =
    free && onDenseKernels && !model.fixed.wavelet
      ? { sampler: 'hybrid' as const, k: 1 }
      : samplerGivenWavelet(choice, dense);
  const { sites } = model.observation;
  if (sampler === 'marginal-cholesky' && sites > MOST_CHOLESKY_SITES) {
    throw new InputError(
      `marginal-cholesky takes at most ${MOST_CHOLESKY_SITES} samples, and this run has ` +
        `${sites}. Use marginal, which is the same chain in linear time.`,
    );
  }
  if (choice.preset === 'paper') return paperRecipe(sampler, k);
  const recipe = fullRecipe(sampler, k, phaseMoveFrequency);
  if (!onDenseKernels || (sampler !== 'hybrid' && sampler !== 'ktuple')) return recipe;
  return { ...recipe, cycles: pace.cycles, sweeps: pace.sweeps };
}
