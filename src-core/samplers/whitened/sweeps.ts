/** The spikes' steps under a fixed GᵀG, with unit noise and one prior variance for every site. */
import { spikeLogOdds } from '../../model/reflectivity/bernoulli-gaussian.ts';
import type { Random } from '../../numerics/random.ts';
import { SpikeLaw } from '../algebra/spike-law.ts';
import type { Recipe } from '../recipe.ts';
import { createSpikeStep } from '../spikes/create-spike-step.ts';
import type { Spikes } from '../spikes/spike-step.ts';
import type { VaryingConvolution } from './operator.ts';

/** What changes from one iteration to the next. */
export interface Conditions {
  /** y */
  projection: Float64Array;
  rate: number;
  variance: number;
}

export type Sweeps = (
  spikes: Spikes,
  conditions: Conditions,
  count: number,
  random: Random,
) => void;

export class WhitenedLaw extends SpikeLaw {
  private readonly gram: Float64Array;
  private readonly siteLogOdds: Float64Array;

  constructor({ sites, taps, gram }: VaryingConvolution, siteLogOdds: Float64Array) {
    super(
      Int32Array.from({ length: sites }, (_, site) => site * taps),
      taps,
    );
    this.band.set(gram);
    this.gram = gram;
    this.siteLogOdds = siteLogOdds;
  }

  update({ projection, rate, variance }: Conditions): void {
    const { band, rowStart, gram, logOdds, siteLogOdds } = this;
    const common = spikeLogOdds(rate, variance);
    this.projection.set(projection);
    for (let site = 0; site < this.sites; site++) {
      band[rowStart[site]] = gram[rowStart[site]] + 1 / variance;
      logOdds[site] = common + siteLogOdds[site];
    }
  }
}

/** Any of the paper's samplers, in double precision. */
export function bandedSweeps(law: WhitenedLaw, recipe: Recipe): Sweeps {
  const step = createSpikeStep(law, recipe);
  return (spikes, conditions, count, random) => {
    law.update(conditions);
    for (let sweep = 0; sweep < count; sweep++) step(spikes, random);
  };
}
