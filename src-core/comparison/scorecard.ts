/** What helps to choose among runs. Each is taken as it stands, with no alignment. */
import type { Check } from '../checks/check.ts';
import type { Guess } from '../formats/trace-file.ts';
import type { TimeWindow } from '../settings/schema.ts';

/** What a run has to beat. */
export const BASELINES = { input: 'Input', wiener: 'Wiener filter' } as const;
export type Baseline = keyof typeof BASELINES;

/** What is measured on a section: a run's band-limited reflectivity, or a baseline. */
export interface SectionFigures {
  /** Power below its own peak, at each of the scorecard's frequencies. */
  spectrumDb: Float64Array;
  /** The lowest and the highest frequency that is strong; null for a flat section. */
  bandwidthHz: [number, number] | null;
  /** The mean correlation of a trace with the next; null with no two live ones side by side. */
  coherence: number | null;
}

export interface WellScore {
  /** With the log's reflectivity: the mean over the windows, each at its best delay. */
  correlation: number;
  byWindow: number[];
  /** The section's phase less the log's, from −180 to 180. It is measured, and not taken out. */
  phaseErrorDeg: number;
  /** The median of the windows' delays, which is added to the log's times. */
  delay: number;
  /** The trace at the well, in the band, with an RMS of 1. */
  trace: Float64Array;
}

/** The tie that a run was made by. Its correlation is after fitting the phase. */
export interface RecordedTie {
  well: string;
  trace: number;
  correlation: number | null;
}

export interface ScoredSection extends SectionFigures {
  well: WellScore | null;
}

export interface ScoredRun extends ScoredSection {
  run: number;
  phase: { deg: number; sdDeg: number; held: boolean };
  /** The share of the data's power that the fit takes. */
  explained: number | null;
  converged: boolean;
  /** Null for a run of project format 1, which made no checks. */
  failedChecks: Check[] | null;
  tie: RecordedTie | null;
}

export interface ScoredBaseline extends ScoredSection {
  baseline: Baseline;
}

export type Contender = ScoredRun | ScoredBaseline;

/** What every score at a well has in common. */
export interface WellTrial {
  name: string;
  trace: number;
  bandHz: number[];
  windows: TimeWindow[];
  /** Scores closer than this may differ by chance. */
  margin: number;
  /** The log's reflectivity in the band, with an RMS of 1, and NaN where there is none. */
  time: Float64Array;
  log: Float64Array;
  notes: string[];
  guesses: Guess[];
}

export interface Decision {
  /** The run to keep; null where the evidence picks none. */
  keep: number | null;
  text: string;
}

export interface Scorecard {
  runs: ScoredRun[];
  baselines: ScoredBaseline[];
  frequencyHz: Float64Array;
  /** How many traces the sections were measured on. */
  tracesMeasured: number;
  /** The lowest correlation between two runs' sections. */
  leastAgreement: number | null;
  well: WellTrial | null;
  decision: Decision;
}

export function contendersOf(card: Pick<Scorecard, 'runs' | 'baselines'>): Contender[] {
  return [...card.runs, ...card.baselines];
}
