/** What a comparison of runs gives back. Every list that is "for each run" is in the order asked. */
import type { Mixing, Verdict } from '../diagnostics/verdict.ts';
import type { ReadOptions } from '../formats/read-options.ts';
import type { Placement } from '../layers/placing.ts';
import type { TraceEstimate } from '../layers/registry.ts';
import type { RunSummary, WaveletEstimate } from '../results/result.ts';
import type { RunSettings } from '../settings/schema.ts';
import type { TieRequest } from '../tie/settings.ts';
import type { Scorecard } from './scorecard.ts';

/** As many as can be told apart by colour in one plot. */
export const MOST_COMPARED_RUNS = 8;

export interface ComparisonRequest {
  runs: number[];
  /** The trace whose series are wanted. By default, the live one nearest the middle. */
  trace?: number;
  /** A well to score the runs and the baselines at. */
  well?: Omit<TieRequest, 'run'>;
}

/** What a comparison needs to know of a finished run. */
export interface SavedRun {
  run: number;
  name: string;
  release: string;
  seconds: number | null;
  readOptions: ReadOptions;
  settings: RunSettings;
  summary: RunSummary;
  wavelet: WaveletEstimate;
}

/**
 * What lays a run on the first: its reflectivity is delayed by `shift` samples and multiplied by
 * sign × scale. Its wavelet takes the opposite, so that their convolution stays as it was.
 */
export interface RunAlignment extends Placement {
  run: number;
}

export interface ComparedRun extends RunAlignment {
  name: string;
  sampler: string;
  verdict: Verdict;
  seconds: number | null;
  mpsrf: number | null;
  /** The least bulk ESS among the parameters that were sampled; null if all were held. */
  ess: number | null;
  essPerSecond: number | null;
}

export interface SettingDifference {
  label: string;
  /** For each run; null where it is unset. */
  values: (string | null)[];
  /** The same, with what the run did in place of null. */
  used: string[];
}

/** The correlation of each run with each; null where one of the two is flat. */
export type Matrix = (number | null)[][];

export interface Agreement {
  aligned: Matrix;
  inPlace: Matrix;
}

export interface AlignedWavelets {
  time: Float64Array;
  /** For each run, and zero beyond its own ends. */
  runs: Omit<WaveletEstimate, 'time'>[];
}

/** A spike of the marginal MAP, which some or all of the runs find. */
export interface SharedSpike {
  time: number;
  /** The mean over the runs that find it. */
  amplitude: number;
  foundBy: number[];
}

export interface SpikeTally {
  all: number;
  some: number;
  /** For each run: the spikes that it finds, and those that no other does. */
  found: number[];
  alone: number[];
}

export type Moments = Pick<TraceEstimate, 'reflectivity' | 'reflectivitySd' | 'spikeProbability'>;

/** Every layer, laid on the first run. */
export type AlignedEstimate = TraceEstimate;

export interface PooledEstimate extends Moments {
  runs: number[];
  /** R-hat of this trace's reflectivity, taking each run as one chain. */
  rhat: number;
}

/** One trace, over the times that all the runs cover. */
export interface TraceComparison {
  trace: number;
  time: Float64Array;
  /** As the first run saw it. */
  data: Float64Array;
  /** For each run. */
  aligned: AlignedEstimate[];
  inPlace: AlignedEstimate[];
  spikes: SharedSpike[];
  /** For each group of seeds. */
  pooled: PooledEstimate[];
}

/** One trace of the difference sections. */
export interface DifferenceTrace {
  trace: number;
  t0: number;
  /** The first run's reflectivity. */
  first: Float32Array;
  /** For each later run, its aligned reflectivity less the first's. */
  differences: Float32Array[];
}

/** The chains of several runs, judged as those of one. */
export interface ChainDiagnosis {
  chains: number;
  drawsPerChain: number;
  verdict: Verdict;
  /** Null where it is infinite, or there are too many sites for it. */
  mpsrf: number | null;
  parameters: Record<string, Mixing & { mean: number }>;
  /** The worst over the wavelet's samples, and over a single trace's sites. */
  waveletRhat: number | null;
  siteRhat: number | null;
}

/** Runs that differ only in seed. */
export interface SeedGroup extends ChainDiagnosis {
  runs: number[];
  /** The trace on whose reflectivity they agree least. */
  worstTrace: { trace: number; rhat: number };
}

export interface Comparison {
  runs: ComparedRun[];
  dt: number;
  /** The traces in common, and the earliest and latest time that is compared on any. */
  traces: number[];
  start: number;
  end: number;
  scorecard: Scorecard;
  settings: SettingDifference[];
  agreement: { wavelet: Agreement; reflectivity: Agreement; spikeProbability: Agreement };
  /** For each later run, its aligned reflectivity's correlation with the first's on each trace. */
  agreementByTrace: (number | null)[][];
  spikes: SpikeTally;
  seedGroups: SeedGroup[];
  wavelets: AlignedWavelets;
  trace: TraceComparison;
  /** An even spread of a long line's traces; empty for a single trace. */
  section: DifferenceTrace[];
  notes: string[];
}
