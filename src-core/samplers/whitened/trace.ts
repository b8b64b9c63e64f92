/** The spikes of one whitened trace, given the wavelet. */
import type { Model } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import type { Random } from '../../numerics/random.ts';
import { squaredNorm, sum } from '../../numerics/vectors.ts';
import { SteadyFilter } from '../../signal/steady-filter.ts';
import type { Recipe } from '../recipe.ts';
import { createSpikeStep } from '../spikes/create-spike-step.ts';
import type { Spikes } from '../spikes/spike-step.ts';
import { partsOf, spikeDraw, type Given } from './conditions.ts';
import { LaneOperator } from './lane-operator.ts';
import { WhitenedLaw } from './law.ts';
import { VaryingConvolution } from './operator.ts';

type SpikeDraw = (state: State, random: Random) => void;
type Amplitudes = { x: Float32Array | Float64Array };

export type LaneDraw = (state: Given & Amplitudes, random: Random) => void;

export function runsInLanes({ engine, sampler }: Recipe): boolean {
  return engine.name === 'spectral' && sampler === 'hybrid';
}

export function createLaneDraw(model: Model): LaneDraw {
  const { wavelets, sweeps, sites } = partsOf(model);
  const operator = new LaneOperator(model.observation, wavelets, sites);
  return spikeDraw<Amplitudes, Float32Array>(
    model,
    (filter) => operator.project(filter),
    ({ x }, conditions, random) => operator.sweep(x, conditions, sweeps, random),
  );
}

function inLanes(model: Model): SpikeDraw {
  const draw = createLaneDraw(model);
  return (state, random) => {
    const { q, x } = state;
    draw(state, random);
    for (let site = 0; site < q.length; site++) q[site] = Number(x[site] !== 0);
  };
}

/** Any of the paper's samplers, in double precision. */
function banded(model: Model, recipe: Recipe): SpikeDraw {
  const { observation } = model;
  const { wavelets, sweeps, sites } = partsOf(model);
  const { logOdds, scales, inverseScales } = sites;
  const operator = new VaryingConvolution(observation, wavelets);
  const data = new SteadyFilter(observation.data, 2 * observation.taps);
  const law = new WhitenedLaw(operator, logOdds);
  const step = createSpikeStep(law, recipe);
  return spikeDraw<Spikes, Float64Array>(
    model,
    (filter) =>
      operator.adjoint(filter ? data.rotated(filter.gains, filter.angle) : observation.data),
    (spikes, conditions, random) => {
      const { q, x } = spikes;
      const { size } = conditions;
      for (let site = 0; site < x.length; site++) x[site] *= size * inverseScales[site];
      law.update(conditions);
      for (let sweep = 0; sweep < sweeps; sweep++) step(spikes, random);
      const energy = squaredNorm(x);
      for (let site = 0; site < x.length; site++) x[site] *= scales[site] / size;
      return { spikes: sum(q), energy };
    },
  );
}

/** Chains that run in one process share the algebra of their trace. */
const prepared = new WeakMap<Model, { recipe: Recipe; draw: SpikeDraw }>();

export function whitenedSpikeDraw(model: Model, recipe: Recipe): SpikeDraw {
  const known = prepared.get(model);
  if (known?.recipe === recipe) return known.draw;
  const draw = runsInLanes(recipe) ? inLanes(model) : banded(model, recipe);
  prepared.set(model, { recipe, draw });
  return draw;
}
