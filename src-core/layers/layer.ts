import type { Spikes } from '../draws/chunk.ts';
import type { RunningSums } from '../draws/running-sums.ts';
import type { Bands } from './by-band.ts';

/** By sample of the window, in the background's units. */
export type AbsoluteImpedance = Record<'median' | 'q05' | 'q95', Float64Array>;

/** What one trace's layers are derived from: aligned draws over its sites, in the sampler's units. */
export interface TracePosterior extends Bands {
  /** The kept draws of all the chains. */
  draws: Spikes[];
  /** Over every draw, kept or not. */
  means: RunningSums;
  /** −1 if the reported polarity is the opposite of the draws'. */
  sign: number;
  /** The mean of x ∗ h + offset, by sample of the window. */
  fit: Float64Array;
  /** The mean of x at these spikes, given that they are there. */
  amplitudesGiven(spikes: Uint8Array): Float64Array;
  /** Where the run has a background. */
  absolute?: AbsoluteImpedance;
}

/**
 * What a layer measures, and so how it comes to the user's units. An `amplitude` of reflectivity
 * follows the polarity and a `spread` does not; a `probability` has no unit. Those three have a value
 * for each site, and `data` one for each sample. So has `impedance`, which only a run with a
 * background gives.
 */
export type LayerUnit = 'data' | 'amplitude' | 'spread' | 'probability' | 'impedance';

/**
 * How a well tie changes a layer. From `shift` to `phase`, each also takes the changes before it.
 * The last three are parts of the reflectivity's interval, which is corrected as a whole.
 */
export type TieResponse =
  | 'none'
  | 'shift'
  | 'scale'
  | 'polarity'
  | 'phase'
  | 'interval-sd'
  | 'interval-q05'
  | 'interval-q95';

/** One estimate, with a value at every sample of every trace. Its three names never change. */
export interface Layer {
  /** Its column in estimates.csv, and the name of its SEG-Y and NumPy files. */
  column: string;
  /** The name of its rows in a project. */
  stored: string;
  /** Its field in the library's results. */
  published: string;
  title: string;
  unit: LayerUnit;
  derive(posterior: TracePosterior): ArrayLike<number>;
  tie: TieResponse;
  /** Whether a section of it is drawn at once, or offered. Without this it is only exported. */
  section?: 'shown' | 'offered';
  /** Whether its column stands before those of the trace's position. New ones go after. */
  beforePositions?: boolean;
}
