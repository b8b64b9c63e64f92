import { createClusterFlips } from '../../../src-core/samplers/readable/cluster-flips.ts';
import { createRelocation } from '../../../src-core/samplers/readable/relocation.ts';
import {
  createWindowSweep,
  windowWidth,
} from '../../../src-core/samplers/readable/window-sweep.ts';
import { paperRecipe, SAMPLERS } from '../../../src-core/samplers/recipe.ts';
import { createSpikeStep } from '../../../src-core/samplers/spikes/create-spike-step.ts';

const TUPLE_SIZES = [1, 2, 3, 4, 5, 6, 7, 8];

/** Every sampler with the paper's moves, at every K, and `marginal` with its extra moves. */
export const RECIPES = [
  ...SAMPLERS.flatMap((sampler) =>
    sampler.endsWith('ktuple')
      ? TUPLE_SIZES.map((k) => ({ name: `${sampler}, K = ${k}`, recipe: paperRecipe(sampler, k) }))
      : [{ name: sampler, recipe: paperRecipe(sampler, 1) }],
  ),
  {
    name: 'marginal with extra moves',
    recipe: { ...paperRecipe('marginal', 1), extraMoves: true },
  },
];

export const SAMPLER_STEPS = RECIPES.map(({ name, recipe }) => ({
  name,
  k: recipe.k,
  create: (conditional) => createSpikeStep(conditional, recipe),
}));

/** These keep the posterior, but alone they cannot reach every configuration. */
export const LONE_MOVES = [
  {
    name: 'relocation alone',
    k: 1,
    create: (conditional) =>
      createWindowSweep(conditional, createRelocation(windowWidth(conditional)), true),
  },
  {
    name: 'cluster flips alone',
    k: 1,
    create: (conditional) => createWindowSweep(conditional, createClusterFlips(), true),
  },
];

/** A sweep's cost doubles with K, so past K = 3 a test's effort halves, down to `least`. */
export const effortByK = (most, least) => (k) => Math.max(least, most >> Math.max(0, k - 3));
