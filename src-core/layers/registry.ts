/** Every estimate that a run gives for each sample. Whatever stores, exports or draws them reads this. */
import { sdFromMoments } from '../draws/running-sums.ts';
import { filteredMean, filteredSd, interval, likelySpikes } from './derivations.ts';
import type { Layer } from './layer.ts';

const REGISTRY = {
  /** The mean of x ∗ h + offset. */
  fit: {
    column: 'fit',
    stored: 'fit',
    published: 'fit',
    title: 'Fit',
    unit: 'data',
    derive: ({ fit }) => fit,
    tie: 'none',
    beforePositions: true,
  },
  reflectivity: {
    column: 'reflectivity',
    stored: 'reflectivity',
    published: 'reflectivity',
    title: 'Reflectivity',
    unit: 'amplitude',
    derive: ({ means }) => means.x,
    tie: 'phase',
    section: 'shown',
    beforePositions: true,
  },
  reflectivitySd: {
    column: 'reflectivity_sd',
    stored: 'reflectivity_sd',
    published: 'reflectivitySd',
    title: 'Uncertainty (sd)',
    unit: 'spread',
    derive: ({ means }) => sdFromMoments(means.x, means.xSquared),
    tie: 'interval-sd',
    section: 'shown',
    beforePositions: true,
  },
  reflectivityQ05: {
    column: 'reflectivity_q05',
    stored: 'reflectivity_q05',
    published: 'reflectivityQ05',
    title: 'Reflectivity, 5% quantile',
    unit: 'amplitude',
    derive: (posterior) => interval(posterior).q05,
    tie: 'interval-q05',
    beforePositions: true,
  },
  reflectivityQ95: {
    column: 'reflectivity_q95',
    stored: 'reflectivity_q95',
    published: 'reflectivityQ95',
    title: 'Reflectivity, 95% quantile',
    unit: 'amplitude',
    derive: (posterior) => interval(posterior).q95,
    tie: 'interval-q95',
    beforePositions: true,
  },
  spikeProbability: {
    column: 'spike_probability',
    stored: 'spike_probability',
    published: 'spikeProbability',
    title: 'Spike probability',
    unit: 'probability',
    derive: ({ means }) => means.q,
    tie: 'shift',
    section: 'shown',
    beforePositions: true,
  },
  spike: {
    column: 'spike',
    stored: 'spike',
    published: 'spike',
    title: 'Spikes',
    unit: 'probability',
    derive: likelySpikes,
    tie: 'shift',
    beforePositions: true,
  },
  spikeAmplitude: {
    column: 'spike_amplitude',
    stored: 'spike_amplitude',
    published: 'spikeAmplitude',
    title: 'Spike amplitude',
    unit: 'amplitude',
    derive: (posterior) => posterior.amplitudesGiven(likelySpikes(posterior)),
    tie: 'polarity',
    beforePositions: true,
  },
  /** The reflectivity within the band of frequencies that the data constrains, made blue. */
  bandlimited: {
    column: 'bandlimited_reflectivity',
    stored: 'bandlimited_reflectivity',
    published: 'bandlimitedReflectivity',
    title: 'Band-limited',
    unit: 'amplitude',
    derive: (posterior) => filteredMean(posterior).bandlimited,
    tie: 'phase',
    section: 'shown',
  },
  /** A rotation keeps the variance of a narrow-band series, as far as that is level over a period. */
  bandlimitedSd: {
    column: 'bandlimited_reflectivity_sd',
    stored: 'bandlimited_reflectivity_sd',
    published: 'bandlimitedReflectivitySd',
    title: 'Band-limited, sd',
    unit: 'spread',
    derive: (posterior) => filteredSd(posterior).bandlimited,
    tie: 'scale',
    section: 'offered',
  },
  /** Twice the running sum of that: the band-limited change in log impedance. */
  relativeImpedance: {
    column: 'relative_impedance',
    stored: 'relative_impedance',
    published: 'relativeImpedance',
    title: 'Relative impedance',
    unit: 'amplitude',
    derive: (posterior) => filteredMean(posterior).impedance,
    tie: 'phase',
    section: 'shown',
  },
  relativeImpedanceSd: {
    column: 'relative_impedance_sd',
    stored: 'relative_impedance_sd',
    published: 'relativeImpedanceSd',
    title: 'Relative impedance, sd',
    unit: 'spread',
    derive: (posterior) => filteredSd(posterior).impedance,
    tie: 'scale',
  },
  /** The background, with what the data adds to it. */
  absoluteImpedance: {
    column: 'impedance',
    stored: 'impedance',
    published: 'impedance',
    title: 'Impedance',
    unit: 'impedance',
    derive: ({ absolute }) => absolute?.median ?? [],
    tie: 'none',
    section: 'shown',
  },
  absoluteImpedanceQ05: {
    column: 'impedance_q05',
    stored: 'impedance_q05',
    published: 'impedanceQ05',
    title: 'Impedance, 5% quantile',
    unit: 'impedance',
    derive: ({ absolute }) => absolute?.q05 ?? [],
    tie: 'none',
    section: 'offered',
  },
  absoluteImpedanceQ95: {
    column: 'impedance_q95',
    stored: 'impedance_q95',
    published: 'impedanceQ95',
    title: 'Impedance, 95% quantile',
    unit: 'impedance',
    derive: ({ absolute }) => absolute?.q95 ?? [],
    tie: 'none',
    section: 'offered',
  },
} as const satisfies Record<string, Layer>;

export type LayerName = keyof typeof REGISTRY;
export type PublishedName = (typeof REGISTRY)[LayerName]['published'];

export const LAYERS: Record<LayerName, Layer> = REGISTRY;
export const LAYER_NAMES = Object.keys(REGISTRY) as LayerName[];

/** The layers that a new run gives. */
export function layersGiven(withBackground: boolean): LayerName[] {
  return LAYER_NAMES.filter((name) => withBackground || LAYERS[name].unit !== 'impedance');
}

/** The layers that are worth keeping of an estimate. */
export function layersIn({ absoluteImpedance }: TraceEstimate): LayerName[] {
  return layersGiven(absoluteImpedance[0] > 0);
}

/** A trace's layers, in the user's units. Each has a value for each sample: NaN, if the run lacks it. */
export type TraceEstimate = Record<LayerName, Float64Array>;

export function mapLayers(values: (layer: Layer, name: LayerName) => Float64Array): TraceEstimate {
  const entries = LAYER_NAMES.map((name) => [name, values(LAYERS[name], name)]);
  return Object.fromEntries(entries) as TraceEstimate;
}
