import type { State } from '../model/state.ts';
import type { Random } from '../numerics/random.ts';

/** What the warm-up varies. With these constant, an iteration is one fixed Markov kernel. */
export interface Controls {
  /** The least σε²; 0 for none. */
  noiseFloor: number;
  /** The sd of the phase move's rotation, in radians. */
  phaseStep: number;
}

export interface IterationReport {
  /** x ∗ h of the new state, valid until the next iteration. */
  signal: Float64Array;
  phaseAccepted: boolean;
}

export type Iteration = (state: State, controls: Controls, random: Random) => IterationReport;
