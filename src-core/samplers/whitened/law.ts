import { spikeLogOdds } from '../../model/reflectivity/bernoulli-gaussian.ts';
import { SpikeLaw } from '../algebra/spike-law.ts';
import type { Conditions } from './conditions.ts';
import type { VaryingConvolution } from './operator.ts';

/** The law of the spikes under a fixed GᵀG, as any of the paper's samplers takes it. */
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

  update({ projection, rate, variance }: Conditions<Float64Array>): void {
    const { band, rowStart, gram, logOdds, siteLogOdds } = this;
    const common = spikeLogOdds(rate, variance);
    this.projection.set(projection);
    for (let site = 0; site < this.sites; site++) {
      band[rowStart[site]] = gram[rowStart[site]] + 1 / variance;
      logOdds[site] = common + siteLogOdds[site];
    }
  }
}
