import type { Model } from '../model/model.ts';
import type { State } from '../model/state.ts';
import type { WaveletDraw } from '../model/wavelet/family.ts';
import type { Recipe } from '../samplers/recipe.ts';
import type { ModelSpec } from '../settings/spec.ts';
import type { Schedule } from './schedule.ts';

/** A draw from a line's first stage: a wavelet of unit norm, with its λ. */
export interface CarriedDraw extends WaveletDraw {
  rate: number;
}

/** All that it takes to run some chains, for a run or a study. It is plain data, and never changes. */
export interface ChainPlan {
  model: Model;
  recipe: Recipe;
  schedule: Schedule;
  chains: number;
  /** The seed and the path of the random streams, to which a chain adds its index. */
  stream: [number, ...number[]];
  start: 'paper' | 'dispersed' | State;
  restarts: ModelSpec['sampling']['restarts'];
  peak: ModelSpec['wavelet']['peak'];
  /** Whose draws are wanted. For a wavelet that a line shares, the spikes' amplitudes are not kept. */
  target: 'trace' | 'wavelet';
  /** Draws that these chains take in turn, instead of drawing the wavelet and λ. */
  carried?: CarriedDraw[];
}
