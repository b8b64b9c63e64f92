import type { Address } from '../../kernels/dense.ts';
import type { State } from '../../model/state.ts';

/** Added to the log weight of a spike where none may stand. */
export const CLOSED = -1e30;

/** Redraws spikes whose A is Toeplitz. A site has a spike where its amplitude is not 0. */
export interface Sweep {
  /** The amplitudes, and the data correlated with the wavelet. */
  readonly x: Address;
  readonly projection: Address;
  /** Whether x ∗ h is to be taken from the data before that correlation. */
  readonly takesResidual: boolean;
  /** Every site is closed to spikes until it is opened. */
  open(first: number, count: number): void;
  /** Takes in the wavelet and the variances. */
  prepare(state: State): void;
  run(state: State): void;
}
