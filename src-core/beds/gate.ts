import type { AlignedDraw } from '../draws/chunk.ts';
import type { Posterior } from '../results/posterior.ts';
import type { ByTime } from '../signal/by-time.ts';

/** Where one reflector is looked for, or two that interfere. All is in samples of the window. */
export interface Gate {
  /** Rising. */
  picks: number[];
  /** How far a reflector may lie from its pick. */
  reach: number;
  /** The wavelet's dominant period. */
  period: number;
}

/** One trace's posterior, with the draws that are to be measured. */
export interface TraceDraws {
  posterior: Posterior;
  draws: AlignedDraw[];
  /** By time, the band that the data supports. */
  bands: ByTime;
}

/** The samples from `first` to `last` lie within `margin` of the picks, or between them. */
export function spanOf({ picks }: Gate, margin: number): { first: number; last: number } {
  return { first: Math.ceil(picks[0] - margin), last: Math.floor(Math.max(...picks) + margin) };
}
