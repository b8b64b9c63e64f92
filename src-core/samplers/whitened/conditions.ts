/**
 * A draw of the wavelet is taken off the whitened data, and each amplitude is divided by its site's scale.
 * What is left, w = G·v + noise, has unit noise and one prior variance for every site, and G never changes.
 */
import type { Model, WhitenedTrace } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import { spectralCorrection } from '../../model/wavelet/correction.ts';
import { drawInverseGamma } from '../../numerics/distributions.ts';
import type { Random } from '../../numerics/random.ts';
import { squaredNorm } from '../../numerics/vectors.ts';

export interface Sites {
  logOdds: Float64Array;
  /** x over v, for a wavelet of unit norm. */
  scales: Float64Array;
  inverseScales: Float64Array;
}

/** Gains at even steps from DC to Nyquist, and an angle to add to the phase. */
export interface DataFilter {
  gains: Float64Array;
  angle: number;
}

/** What changes from one iteration to the next. */
export interface Conditions<Projection> {
  /** y */
  projection: Projection;
  rate: number;
  /** Of v. */
  variance: number;
  /** The wavelet's norm. */
  size: number;
}

/** The number of spikes, and ‖v‖². */
export interface Tally {
  spikes: number;
  energy: number;
}

export type Given = Pick<State, 'wavelet' | 'rotation' | 'rate' | 'spikeVariance'>;

export function partsOf({ whitened, reflectivity }: Model): WhitenedTrace & { sites: Sites } {
  if (!whitened?.trace || !reflectivity.sites) throw new TypeError('The model has no trace.');
  const { logOdds, variance } = reflectivity.sites;
  const [scales, inverseScales] = [variance.slice(), variance.slice()];
  for (let site = 0; site < scales.length; site++) {
    scales[site] = Math.sqrt(variance[site] * whitened.power);
    inverseScales[site] = 1 / scales[site];
  }
  return { ...whitened.trace, sites: { logOdds, scales, inverseScales } };
}

/** What takes each draw of the wavelet off the data. A line's traces all take the same two dozen. */
const filters = new WeakMap<Float64Array, DataFilter & { peak: number }>();

/** A known wavelet has no rotation: its phase was taken off with the whitening. */
function filterFor({ wavelet, rotation }: Given, nominal: Float64Array): DataFilter | undefined {
  if (!rotation) return undefined;
  const known = filters.get(wavelet);
  const [angle, peak] = [-rotation.angle, wavelet[wavelet.length >> 1]];
  // A chain that draws its own wavelet changes it in place.
  if (known?.angle === angle && known.peak === peak) return known;
  const gains = spectralCorrection(wavelet, nominal).map((gain) => 1 / gain);
  const filter = { gains, angle, peak };
  filters.set(wavelet, filter);
  return filter;
}

/** Redraws a state's spikes by `sweep`, and then σx² unless it is held. */
export function spikeDraw<Spikes, Projection>(
  model: Model,
  project: (filter?: DataFilter) => Projection,
  sweep: (spikes: Spikes, conditions: Conditions<Projection>, random: Random) => Tally,
): (state: Given & Spikes, random: Random) => void {
  const { whitened, reflectivity } = model;
  if (!whitened) throw new TypeError('The model is not whitened.');
  const { nominal, power } = whitened;
  const projections = new WeakMap<object, Projection>();

  return (state, random) => {
    const filter = filterFor(state, nominal);
    const projection = projections.get(filter ?? model) ?? project(filter);
    projections.set(filter ?? model, projection);
    const squaredSize = squaredNorm(state.wavelet);
    const variance = (state.spikeVariance * squaredSize) / power;
    const conditions = { projection, rate: state.rate, variance, size: Math.sqrt(squaredSize) };
    const { spikes, energy } = sweep(state, conditions, random);
    const { held, prior } = reflectivity.variance;
    if (held !== undefined) return;
    const scale = prior.scale + (energy * power) / squaredSize / 2;
    state.spikeVariance = drawInverseGamma(random, prior.shape + spikes / 2, scale);
  };
}
