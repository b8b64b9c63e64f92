/** What a run gives back, in the user's units. */
import type { Check } from '../checks/check.ts';
import type { FitFigures } from '../checks/fit.ts';
import type { PhaseReading } from '../checks/phase.ts';
import type { Mixing, Verdict } from '../diagnostics/verdict.ts';
import type { TraceEstimate } from '../layers/registry.ts';
import type { RunSettings } from '../settings/schema.ts';
import type { ModelSpec } from '../settings/spec.ts';

export interface ParameterSummary extends Mixing {
  mean: number;
  sd: number;
  q05: number;
  q95: number;
  /** A quantity that was held has no R-hat and no ESS. */
  fixed: boolean;
}

export interface RunSummary {
  /** Runs of project format 1 have none. */
  model?: ModelSpec;
  /** On a line, these three are the first stage's. */
  chains: number;
  burnIn: number;
  /** A chain, burn-in included. */
  iterations: number;
  /** The draws a chain behind the intervals and the diagnostics. */
  drawsPerChain: number;
  /** Whether the chains have converged. Its advice also says whether the model fits. */
  verdict: Verdict;
  /** Converged, and with no check failed that bars its use. Runs of format 1 have neither. */
  usable?: boolean;
  checks?: Check[];
  /** The mean share of a live trace's power that the fit takes. */
  explained?: number;
  traces: number;
  tracesConverged: number;
  /** Null where it is infinite, or there is one chain, or the trace is too long for it. */
  mpsrf: number | null;
  /** The SNR in dB that the noise floor holds the fit to; null if there is no floor. */
  noiseFloorDb: number | null;
  /** The wavelet phase at which the data has most kurtosis. On real rock it is no better than chance. */
  kurtosisPhaseDeg: number;
  /** Where the noise has a spectrum, the blind phase of each time zone. */
  phaseByTime?: PhaseReading[];
  /** The corners of the trapezoid behind the band-limited estimates, in the middle of the window. */
  bandHz: number[];
  /** What the reader of the result should know before using it. */
  notes: string[];
  /** `lambda`, `noise_sd`, `phase_deg` and the rest. */
  parameters: Record<string, ParameterSummary>;
}

export interface WaveletEstimate {
  /** In seconds. */
  time: Float64Array;
  amplitude: Float64Array;
  sd: Float64Array;
  q05: Float64Array;
  q95: Float64Array;
}

export interface TraceSummary {
  /** A flat or empty trace, whose estimates are 0. */
  dead: boolean;
  verdict: Verdict;
  iterations: number;
  lambda: number;
  noiseSd: number;
  /** A dead trace has none, nor has one of format 1. */
  fit?: FitFigures;
}

export interface TraceResult {
  trace: number;
  summary: TraceSummary;
  estimate: TraceEstimate;
}

/** One stretch of the window. */
export interface TimeZone {
  /** In seconds. The wavelet and the band are those at `time`, its middle. */
  start: number;
  time: number;
  end: number;
  /** At the times of the run's wavelet, and of its norm. */
  wavelet: Float64Array;
  bandHz: number[];
  /** The input's coherent part and its random noise: power at even steps from 0 Hz to Nyquist, whose mean is a variance. */
  signal: Float64Array;
  noise: Float64Array;
}

export interface RunResult {
  /** With every default filled in: given again, they repeat the run. */
  settings: RunSettings;
  summary: RunSummary;
  wavelet: WaveletEstimate;
  /** Where the noise has a spectrum. */
  byTime?: TimeZone[];
}
