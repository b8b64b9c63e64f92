import type { Model } from '../../model/model.ts';
import type { Recipe } from '../../samplers/recipe.ts';
import type { Pace } from './schedule.ts';

/** Single precision leaves log weights good to 0.001 while the noise is within 40 dB of the data. */
const LEAST_NOISE_VARIANCE = 1e-4;

/**
 * Hands the K-tuple sampler to the dense kernels wherever they apply. Only dense data has a pace in
 * cycles, and its noise is either held or above the floor.
 */
export function inCycles(
  recipe: Recipe,
  { constantPhase, fixed }: Model,
  { cycles }: Pace,
): Recipe {
  const applies =
    recipe.sampler === 'ktuple' &&
    (constantPhase || fixed.wavelet) &&
    (fixed.noiseVariance ?? 1) >= LEAST_NOISE_VARIANCE;
  return applies && cycles ? { ...recipe, cycles } : recipe;
}
