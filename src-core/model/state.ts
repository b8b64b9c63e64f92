import type { WaveletDraw } from './wavelet/family.ts';
import type { Rotation } from './wavelet/rotation.ts';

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
export interface State extends Hyperparameters, WaveletDraw {
  /** 1 at the sites that have a spike. */
  q: Uint8Array;
  /** The spikes' amplitudes, and 0 at empty sites. */
  x: Float64Array;
  /** The rotations of the model's segments after the first: the same angle, and their own delays. */
  laterRotations?: Rotation[];
  /** Those of a whitened model's time zones. */
  zones?: State[];
}

export function copyState(state: State): State {
  const { q, x, wavelet, rotation, laterRotations } = state;
  return {
    ...state,
    q: q.slice(),
    x: x.slice(),
    wavelet: wavelet.slice(),
    rotation: rotation && { ...rotation },
    laterRotations: laterRotations?.map((later) => ({ ...later })),
    ...(state.zones && { zones: state.zones.map(copyState) }),
  };
}
