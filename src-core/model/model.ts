import type { Observation } from './observation.ts';
import type { Turn } from './wavelet/rotation.ts';

export interface InverseGamma {
  shape: number;
  scale: number;
}

export interface Priors {
  rate: { a: number; b: number };
  noiseVariance: InverseGamma;
  spikeVariance: InverseGamma;
  waveletVariance: InverseGamma;
  /** The variance of the zero-mean Gaussian prior on the offset. */
  offsetVariance: number;
}

/** For data scaled to unit RMS. The paper's IG(1, 1) on the noise would swamp clean data. */
export const DEFAULT_PRIORS: Priors = {
  rate: { a: 1, b: 1 },
  noiseVariance: { shape: 1, scale: 1e-3 },
  spikeVariance: { shape: 1, scale: 1 },
  waveletVariance: { shape: 1, scale: 1 },
  offsetVariance: 1,
};

export interface Hyperparameters {
  /** λ, the prior probability of a spike at a site. */
  rate: number;
  /** σε² */
  noiseVariance: number;
  /** σx² */
  spikeVariance: number;
  /** σh² */
  waveletVariance: number;
  /** A constant added to every sample. */
  offset: number;
}

/** One point of the posterior of z = x ∗ h + offset + noise. */
export interface State extends Hyperparameters {
  /** 1 at the sites that have a spike. */
  q: Uint8Array;
  /** The spikes' amplitudes, and 0 at empty sites. */
  x: Float64Array;
  /** h; in a constant-phase model, the symmetric wavelet that `turn` makes into h. */
  wavelet: Float64Array;
  turn?: Turn;
  /** The turns of the model's segments after the first: the same angle, and their own delays. */
  laterTurns?: Turn[];
}

export function copyState(state: State): State {
  const { q, x, wavelet, turn, laterTurns } = state;
  return {
    ...state,
    q: q.slice(),
    x: x.slice(),
    wavelet: wavelet.slice(),
    turn: turn && { ...turn },
    laterTurns: laterTurns?.map((later) => ({ ...later })),
  };
}

export interface Model {
  observation: Observation;
  priors: Priors;
  /** Whether the wavelet has one phase at all frequencies, rather than any shape. */
  constantPhase?: boolean;
  /**
   * Where a constant-phase model's data is cut into segments, each with a delay of its own. No spike
   * stands on the P sites before a cut, whose wavelets would straddle it.
   */
  cuts?: number[];
  /** What is held, and so never drawn. Holding a constant-phase wavelet holds its turn too. */
  fixed: Partial<Hyperparameters> & { wavelet?: Float64Array; angle?: number };
}

/** How many sites may have a spike. */
export function usableSites({ observation, cuts = [] }: Model): number {
  return observation.sites - cuts.length * (observation.taps - 1);
}

/** How many free values the wavelet has. */
export function waveletDimension({ observation, constantPhase }: Model): number {
  return constantPhase ? (observation.taps - 3) / 2 : observation.taps;
}
