import type { RunSummary } from '../results/result.ts';
import { duration, figure } from '../units/figures.ts';
import { sampleTime } from '../units/time.ts';
import type { Judgement, Tie } from './tie.ts';

/** What is done to a run's reflectivity to lay it on a well's. Its wavelet takes the opposite. */
export interface Correction {
  polarity: number;
  /** Added to its phase. */
  phaseDeg: number;
  /** Added to its times, in seconds: a whole number of samples. */
  shift: number;
  scale: number;
}

/** Runs that release 0.1.0 tied lack the judgement. */
export interface AppliedTie extends Correction, Partial<Judgement> {
  /** The run that was corrected. */
  run: number;
  well: string;
  trace: number;
  /** Whether the log was stretched, so that the run keeps the seismic's times. */
  stretched?: boolean;
}

export type TiedSummary = RunSummary & { tie?: AppliedTie };

export function appliedTie(summary: TiedSummary): AppliedTie | undefined {
  return summary.tie;
}

/** The correction that undoes the estimate's fitted polarity, phase and delay. A stretch leaves no delay. */
export function correctionOf({ estimate: { fit }, dt }: Tie): Correction {
  const { polarity, phaseDeg, delay, scale } = fit;
  return {
    polarity,
    phaseDeg: 0 - phaseDeg,
    shift: sampleTime(0, dt, -Math.round(delay / dt)),
    scale,
  };
}

export function correctionText({ polarity, phaseDeg, shift, scale }: Correction): string {
  return (
    `polarity ${polarity > 0 ? 'kept' : 'reversed'}, phase rotated by ${phaseDeg}°, ` +
    `shifted by ${duration(shift)}, scaled by ${figure(scale)}`
  );
}
