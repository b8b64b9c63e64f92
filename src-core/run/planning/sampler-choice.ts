import { InputError } from '../../errors.ts';
import type { RunSettings } from '../../model/settings.ts';
import { fullRecipe, paperRecipe, type Recipe } from '../../samplers/recipe.ts';

const DEFAULT_K = 2;
const DENSE_K = 3;
/** The paper's form holds an L × M matrix, and takes minutes an iteration past this. */
const MOST_CHOLESKY_SITES = 10_000;

/**
 * `auto` is the marginal sampler, whose cost grows with the square of the spikes in a wavelet's
 * length; on dense data the phase is what is slow, and the 3-tuple sampler moves it further in
 * the same time.
 */
export function chooseRecipe(
  { sampler = 'auto', k, preset }: RunSettings,
  { sites, dense }: { sites: number; dense: boolean },
  phaseMoveFrequency: number | null,
): Recipe {
  if (sampler === 'marginal-cholesky' && sites > MOST_CHOLESKY_SITES) {
    throw new InputError(
      `marginal-cholesky takes at most ${MOST_CHOLESKY_SITES} samples, and this run has ` +
        `${sites}. Use marginal, which is the same chain in linear time.`,
    );
  }
  const automatic = dense || k !== undefined ? 'ktuple' : 'marginal';
  const name = sampler === 'auto' ? automatic : sampler;
  const size = k ?? (sampler === 'auto' ? DENSE_K : DEFAULT_K);
  return preset === 'paper' ? paperRecipe(name, size) : fullRecipe(name, size, phaseMoveFrequency);
}
