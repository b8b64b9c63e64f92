import type { Model, WhitenedTrace } from '../../model/model.ts';
import type { SitePriors } from '../../model/reflectivity/bernoulli-gaussian.ts';
import type { State } from '../../model/state.ts';
import { spectralCorrection } from '../../model/wavelet/correction.ts';
import type { WaveletDraw } from '../../model/wavelet/family.ts';
import { drawInverseGamma } from '../../numerics/distributions.ts';
import type { Random } from '../../numerics/random.ts';
import { squaredNorm, sum } from '../../numerics/vectors.ts';
import { SteadyFilter } from '../../signal/steady-filter.ts';
import type { Recipe } from '../recipe.ts';
import { laneSweeps } from './lane-sweeps.ts';
import { VaryingConvolution } from './operator.ts';
import { bandedSweeps, WhitenedLaw, type Conditions, type Sweeps } from './sweeps.ts';

/** A line's traces take the same two dozen wavelets again and again. */
const MOST_PROJECTIONS_KEPT = 32;

/** Chains that run in one process share the algebra of their trace. */
const prepared = new WeakMap<Model, WhitenedSpikes>();

/**
 * The spikes of one whitened trace, given the wavelet. A draw of the wavelet is taken off the data,
 * and each amplitude is divided by its site's scale. What is left, w = G·v + noise, never changes.
 */
export class WhitenedSpikes {
  private readonly model: Model;
  private readonly trace: WhitenedTrace;
  private readonly priors: SitePriors;
  private readonly operator: VaryingConvolution;
  private readonly data: SteadyFilter;
  /** x over v, for a wavelet of unit norm. */
  private readonly scales: Float64Array;
  private readonly inverseScales: Float64Array;
  private readonly power: number;
  private readonly projections = new Map<string, Float64Array>();
  private sweeps?: { recipe: Recipe; run: Sweeps };

  static of(model: Model): WhitenedSpikes {
    const spikes = prepared.get(model) ?? new WhitenedSpikes(model);
    prepared.set(model, spikes);
    return spikes;
  }

  private constructor(model: Model) {
    const { observation, whitened, reflectivity } = model;
    if (!whitened?.trace || !reflectivity.sites) throw new TypeError('The model has no trace.');
    this.model = model;
    this.trace = whitened.trace;
    this.priors = reflectivity.sites;
    this.operator = new VaryingConvolution(observation, this.trace.wavelets);
    this.data = new SteadyFilter(observation.data, 2 * observation.taps);
    this.scales = this.priors.variance.map((share) => Math.sqrt(share * whitened.power));
    this.inverseScales = this.scales.map((scale) => 1 / scale);
    this.power = whitened.power;
  }

  /** Redraws the spikes, and then σx² unless it is held. */
  draw(state: State, recipe: Recipe, random: Random): void {
    const { x } = state;
    const { scales, inverseScales } = this;
    const size = Math.sqrt(squaredNorm(state.wavelet));
    for (let site = 0; site < x.length; site++) x[site] *= size * inverseScales[site];
    this.sweepsFor(recipe)(state, this.conditions(state), this.trace.sweeps, random);
    const energy = (squaredNorm(x) * this.power) / (size * size);
    for (let site = 0, shrink = 1 / size; site < x.length; site++) x[site] *= shrink * scales[site];

    const { held, prior } = this.model.reflectivity.variance;
    if (held !== undefined) return;
    const shape = prior.shape + sum(state.q) / 2;
    state.spikeVariance = drawInverseGamma(random, shape, prior.scale + energy / 2);
  }

  private conditions(given: WaveletDraw & Pick<State, 'rate' | 'spikeVariance'>): Conditions {
    const variance = (given.spikeVariance * squaredNorm(given.wavelet)) / this.power;
    return { projection: this.projectionFor(given), rate: given.rate, variance };
  }

  /** A known wavelet has no rotation: its phase was taken off with the whitening. */
  private projectionFor({ wavelet, rotation }: WaveletDraw): Float64Array {
    const key = `${rotation?.angle} ${wavelet[wavelet.length >> 1]}`;
    const known = this.projections.get(key);
    if (known) return known;
    const { whitened, observation } = this.model;
    const gains =
      rotation && whitened && spectralCorrection(wavelet, whitened.nominal).map((c) => 1 / c);
    const data = gains ? this.data.rotated(gains, -rotation.angle) : observation.data;
    const projection = this.operator.adjoint(data);
    if (this.projections.size === MOST_PROJECTIONS_KEPT) this.projections.clear();
    this.projections.set(key, projection);
    return projection;
  }

  private sweepsFor(recipe: Recipe): Sweeps {
    if (this.sweeps?.recipe === recipe) return this.sweeps.run;
    const { operator, priors } = this;
    const run =
      recipe.engine.name === 'spectral' && recipe.sampler === 'hybrid'
        ? laneSweeps(operator, priors.logOdds)
        : bandedSweeps(new WhitenedLaw(operator, priors.logOdds), recipe);
    this.sweeps = { recipe, run };
    return run;
  }
}
