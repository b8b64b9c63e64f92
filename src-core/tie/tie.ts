/** What a well tie gives back. A delay is added to the log's times to reach the seismic's. */
import type { Guess, TracePosition } from '../formats/trace-file.ts';
import type { Top } from '../formats/wells/tops.ts';
import type { TimeWindow } from '../settings/schema.ts';
import type { Placing } from '../wells/placing.ts';

export interface WindowMatch extends TimeWindow {
  /** The delay with the highest signed correlation, and that correlation. */
  delay: number;
  correlation: number;
}

/** The polarity and the phase that suit all the windows best, each at a delay of its own. */
export interface Fit {
  polarity: number;
  /** From −90 to 90: the series' phase, less the log's. */
  phaseDeg: number;
  /** The median of the windows' delays. */
  delay: number;
  /** The least-squares factor from the series' units to the log's. */
  scale: number;
  windows: WindowMatch[];
  /** The mean over the windows. */
  correlation: number;
}

/** How one series of the trace matches its counterpart from the log. */
export interface Match {
  /** With the polarity and the phase as they stand; `unshifted` is with no delay either. */
  windows: (WindowMatch & { unshifted: number })[];
  /** The mean over the windows. */
  correlation: number;
  fit: Fit;
  /** For each sample of the trace: the series; and the log's as fitted, NaN outside the windows. */
  observed: Float64Array;
  predicted: Float64Array;
}

export interface TopInTime extends Top {
  logTime: number;
  /** With the stretch, or else the estimate's fitted delay in the nearest window. */
  time: number;
}

export interface Judgement {
  good: boolean;
  /** The estimate's, as fitted. */
  correlation: number;
  /** What the same search reaches with one log of other rock in 20. */
  chance: number;
}

export interface Stretch {
  /** At each sample of the trace; and the least and the greatest. */
  delay: Float64Array;
  range: TimeWindow;
  /** The greatest change that it makes in the log's velocities, as a share of them. */
  strain: number;
}

export interface Tie {
  well: string;
  trace: number;
  position: TracePosition;
  /** How far the hole is from the trace in the middle of the windows, where both have a position. */
  offset?: Pick<Placing, 'distance' | 'by'>;
  dt: number;
  /** The time of each sample of the trace. */
  time: Float64Array;
  bandHz: number[];
  delays: TimeWindow;
  /** On the same samples, but in the log's own time: with no delay, and NaN beyond its ends. */
  log: TimeWindow & { depth: Float64Array; impedance: Float64Array; reflectivity: Float64Array };
  tops: TopInTime[];
  /** The data against the log's reflectivity convolved with a wavelet. */
  synthetic: Match;
  /** The data, and the estimated reflectivity, against the log's: all filtered to the band. */
  seismic: Match;
  estimate: Match;
  judgement: Judgement;
  /** Fitted to the estimate. The three matches are then of the stretched log, with no further delay. */
  stretch?: Stretch;
  /** Extracted at the well: the data's units for a reflection coefficient of 1. */
  wavelet: { time: Float64Array; amplitude: Float64Array };
  notes: string[];
  /** What was inferred of the well's files. */
  guesses: Guess[];
}
