/**
 * All that `import … from 'spikelet'` offers. It is written by hand and imports nothing, so that no
 * change inside can alter it; the code is checked against it. Add to it, and never take away.
 * Times are in seconds, and traces are counted from 1.
 */

/** Opens SEG-Y, SU, SAC, miniSEED, NumPy or a table. Traces are read when they are asked for. */
export function openTraces(path: string, options?: ReadOptions): TraceFile;

/** Deconvolves as `spikelet run` does, and saves nothing. Several traces share one wavelet. */
export function deconvolve(
  data: TraceFile | Samples,
  settings?: GivenSettings,
  options?: RunOptions,
): Promise<Deconvolution>;

/** Reads a horizon's file, and gives its time at each of the data's traces that it covers. */
export function readHorizon(
  path: string,
  data: TraceFile | Samples,
  options?: HorizonOptions,
): Horizon;

/** Follows one event from a seed, as `spikelet horizon track` does. */
export function trackHorizon(data: TraceFile | Samples, seed: Seed): Horizon;

/** Samples as `deconvolve` does, and gives from the draws what `spikelet bed` would. */
export function measureBed(
  data: TraceFile | Samples,
  horizons: BedHorizons,
  settings?: GivenSettings,
  options?: RunOptions,
): Promise<Bed>;

/** Ties a result to a well as `spikelet tie` does, and changes neither. */
export function tie(result: Deconvolution, well: WellFiles, settings?: TieSettings): WellTie;

/** Tests a result's impedance at a tied well, as `spikelet impedance` does. */
export function scoreImpedance(result: Deconvolution, well: TiedWell): ImpedanceScores;

/** How well some chains of one quantity have mixed. They must be of one length. */
export function diagnose(chains: ArrayLike<number>[]): Diagnosis;

/** A mistake in a file or an argument. Its message gives the field, the trouble and the remedy. */
export class InputError extends Error {
  readonly name: 'InputError';
}

/** What to take in place of what would be inferred. Each is the flag of that name. */
export interface ReadOptions {
  inputFormat?: 'segy' | 'su' | 'sac' | 'miniseed' | 'npy' | 'dt1' | 'dzt' | 'table';
  dt?: number;
  t0?: number;
  byteOrder?: 'big' | 'little';
  sampleFormat?:
    'ibm32' | 'gain32' | `float${16 | 32 | 64}` | `${'int' | 'uint'}${8 | 16 | 24 | 32 | 64}`;
  traceSamples?: number;
  traceLengths?: 'fixed' | 'varying';
  cdpByte?: number;
  inlineByte?: number;
  crosslineByte?: number;
  xByte?: number;
  yByte?: number;
  cdpFormat?: 'int32' | 'int16' | 'ibm32' | 'float32';
  lineFormat?: 'int32' | 'int16' | 'ibm32' | 'float32';
  coordinateFormat?: 'int32' | 'int16' | 'ibm32' | 'float32';
  channel?: string;
  encoding?: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'windows-1251' | 'ibm866';
  delimiter?: 'comma' | 'semicolon' | 'tab' | 'space' | 'bar';
  decimal?: 'point' | 'comma';
  headerRows?: number;
  layout?: 'columns' | 'rows';
  timeColumn?: number;
  timeUnit?: 's' | 'ms' | 'us' | 'ns';
  labelColumns?: number;
  column?: string;
  nullValue?: number;
}

export interface TraceFile {
  readonly format: string;
  readonly traces: number;
  /** In the first trace. */
  readonly samples: number;
  /** Null if neither the file nor the options give a sample interval. */
  readonly dt: number | null;
  readonly warnings: readonly string[];
  readTrace(trace: number): Trace;
  close(): void;
}

export interface Trace {
  /** NaN marks a missing sample. */
  samples: Float64Array;
  /** The time of the first sample. */
  t0: number;
  position: { cdp?: number; inline?: number; crossline?: number; x?: number; y?: number };
}

/** Traces that are already in memory. */
export interface Samples {
  traces: ArrayLike<number>[];
  dt: number;
  /** By default 0. */
  t0?: number;
}

/** Picks, by rising trace number. */
export interface Horizon {
  name: string;
  traces: number[];
  times: number[];
}

/** Each is the flag of `spikelet horizon add` with that name. */
export interface HorizonOptions extends Pick<
  ReadOptions,
  'encoding' | 'delimiter' | 'decimal' | 'headerRows' | 'timeUnit' | 'nullValue'
> {
  key?: 'lines' | 'cdp' | 'xy' | 'trace';
  reach?: number;
  columns?: string;
  name?: string;
  line?: string;
  timeSign?: 'as-written' | 'reversed';
}

export interface Seed {
  trace: number;
  time: number;
  /** By default, the strongest near the seed. */
  event?: 'peak' | 'trough';
  /** Tracking stops where the waveform correlates less than this with that of the last few traces. */
  similarity?: number;
}

/** Picks are joined by straight lines, but not across a hole among even steps. NaN is no pick. */
export interface BedHorizons {
  top: { traces: ArrayLike<number>; times: ArrayLike<number> };
  base?: { traces: ArrayLike<number>; times: ArrayLike<number> };
  /** How far a reflector may lie from its pick. By default, a quarter of the wavelet's period. */
  search?: number;
}

export interface Bed {
  /** With the seed and the defaults filled in. Given to `deconvolve`, they make the run behind the bed. */
  settings: Settings;
  /** Those of bed.csv, by heading, with a value for each trace. */
  columns: Record<string, Float64Array>;
  /** What to know before using them. */
  notes: string[];
}

/** Both ends are included. */
export interface TraceRange {
  first: number;
  last: number;
  step: number;
}

/** Each is the flag of `spikelet run` with that name, and has its default. */
export interface Settings {
  traces?: TraceRange;
  /** Of a volume, as its headers number them. */
  inlines?: TraceRange;
  crosslines?: TraceRange;
  /** Both ends are included. */
  window?: { start: number; end: number };
  /** Picks, by rising trace number, that the window follows. */
  horizon?: { name: string; traces: number[]; times: number[] };
  /** The interval to resample to. */
  resample?: number;
  /** Four corners, in Hz. */
  filter?: number[];
  gain?: number;
  sampler?: string;
  k?: number;
  preset?: 'paper';
  boundary?: 'open' | 'zero';
  zeros?: 'mute' | 'data';
  /** `--wavelet-length`, in samples. */
  waveletSamples?: number;
  /** `--wavelet-length`, as a time. */
  waveletSeconds?: number;
  phase?: 'auto' | 'free' | 'constant' | 'minimum' | number;
  waveletTraces?: TraceRange;
  /** A known wavelet whose time 0 is at index `origin`. Without `dt`, it is at the run's interval. */
  wavelet?: { name: string; amplitudes: number[]; origin: number; dt?: number };
  noise?: 'auto' | 'white' | 'floored' | 'measured' | 'assumed';
  neighbours?: number;
  /** In dB. */
  coherentSnr?: number | 'none';
  /** Four corners, in Hz. */
  band?: number[];
  /** Each is the `well` of a tie. */
  wells?: TiedWell[];
  /** Impedance on the data's grid. */
  background?: TraceFile | Samples;
  backgroundHorizons?: Horizon[];
  /** In Hz. */
  backgroundBand?: number;
  /** In per cent. */
  backgroundError?: number;
  noiseSd?: number;
  /** `--snr`. */
  snrDb?: number;
  lambda?: number;
  spikeSd?: number;
  waveletSd?: number;
  blueness?: number;
  offset?: number;
  chains?: number;
  iterations?: number;
  waveletSampler?: string;
  waveletIterations?: number;
  waveletBurnIn?: number;
  burnIn?: number;
  seed?: number;
}

/** A known wavelet may also be given by its times, as a result's `wavelet` is. */
export type GivenSettings = Omit<Settings, 'wavelet'> & {
  wavelet?: Settings['wavelet'] | { time: ArrayLike<number>; amplitude: ArrayLike<number> };
};

export interface RunOptions {
  /** Processes to work in. By default there are none, and the calling thread does the work. */
  workers?: number;
  /** Aborting it rejects the run with its reason. */
  signal?: AbortSignal;
  /** The share of the work that is done. It falls back when a run decides to go on for longer. */
  onProgress?: (fraction: number) => void;
}

export interface Deconvolution {
  /** With the seed and the defaults filled in: given again, they repeat the run. */
  settings: Settings;
  converged: boolean;
  /** Whether it has converged, and no check that bars its use has failed. */
  usable: boolean;
  /** The tests of whether the model fits the data. */
  checks: { name: string; passed: boolean; message: string }[];
  /** Why, and what to do next, in plain words. */
  verdict: string;
  /** What to know before using the result. */
  notes: string[];
  /** The four corners, in Hz, of the band that the data supports. */
  bandHz: number[];
  /** `lambda`, `noise_sd`, `phase_deg` and the rest, as in summary.json. */
  parameters: Record<string, Parameter>;
  wavelet: Wavelet;
  /** In the order of their numbers. */
  traces: TraceEstimate[];
}

/** Each is null where the draws cannot give it: when they are too few, all equal or not finite. */
export interface Diagnosis {
  /** Rank-normalised split R-hat. */
  rhat: number | null;
  essBulk: number | null;
  essTail: number | null;
}

export interface Parameter extends Diagnosis {
  mean: number;
  sd: number;
  q05: number;
  q95: number;
  /** The kept draws of each chain. */
  draws: Float64Array[];
}

export interface Wavelet {
  time: Float64Array;
  amplitude: Float64Array;
  sd: Float64Array;
  q05: Float64Array;
  q95: Float64Array;
}

/** Each array is the column of estimates.csv with that name. */
export interface TraceEstimate {
  trace: number;
  position: Trace['position'];
  converged: boolean;
  /** A flat or empty trace, whose estimates are 0. */
  dead: boolean;
  time: Float64Array;
  data: Float64Array;
  fit: Float64Array;
  reflectivity: Float64Array;
  reflectivitySd: Float64Array;
  reflectivityQ05: Float64Array;
  reflectivityQ95: Float64Array;
  spikeProbability: Float64Array;
  spike: Float64Array;
  spikeAmplitude: Float64Array;
  bandlimitedReflectivity: Float64Array;
  bandlimitedReflectivitySd: Float64Array;
  relativeImpedance: Float64Array;
  relativeImpedanceSd: Float64Array;
  /** With `wells` or a `background`. The background itself is no column of the file. */
  impedance?: Float64Array;
  impedanceQ05?: Float64Array;
  impedanceQ95?: Float64Array;
  background?: Float64Array;
}

export interface ImpedanceScores extends Record<
  'result' | 'background' | 'runningSum',
  { error: number; correlation: number }
> {
  /** The share of the log within the 90% interval. */
  coverage: number;
}

/** Each is the flag of `spikelet well add` with that name. Depths are in metres. */
export interface WellFiles {
  /** The path of the log: LAS, or a table of two-way time and impedance. */
  las: string;
  checkshots?: string;
  deviation?: string;
  tops?: string;
  name?: string;
  /** Of the wellhead. */
  position?: Trace['position'];
  datum?: number;
  startTime?: number;
  startDepth?: number;
  sonic?: string;
  density?: string;
  sonicOnly?: boolean;
  /** How each file is read: `--checkshots-time-unit ms` is `{ checkshots: { timeUnit: 'ms' } }`. */
  options?: Partial<
    Record<'las' | 'checkshots' | 'deviation' | 'tops', Record<string, string | number>>
  >;
}

/** Each is the flag of `spikelet tie` with that name, and has its default. */
export interface TieSettings {
  trace?: number;
  windows?: { start: number; end: number }[];
  delays?: { start: number; end: number };
  /** Four corners, in Hz. */
  band?: number[];
  despike?: boolean;
  phase?: boolean;
  stretch?: boolean;
}

export interface WellTie {
  /** Whether the correlation is above chance, and 0.5 or more. */
  good: boolean;
  /** Of the estimate with the log, as fitted. */
  correlation: number;
  /** What the same search reaches with one log of other rock in 20. */
  chance: number;
  verdict: string;
  /** What lays the reflectivity on the log: its phase and times are added to, and it is scaled. */
  correction: { polarity: number; phaseDeg: number; shift: number; scale: number };
  /** At the seismic's times. */
  tops: { name: string; depth: number; time: number }[];
  /** The least-squares filter from the log to the data. It can be given as a known wavelet. */
  wavelet: { time: Float64Array; amplitude: Float64Array };
  well: TiedWell;
  notes: string[];
}

/** A well's log on the seismic's times. */
export interface TiedWell {
  name: string;
  trace: number;
  t0: number;
  dt: number;
  /** ln Z, with Z in kg/m²s. Null where there is no log. */
  logImpedance: (number | null)[];
  /** Where it was matched. */
  windows: { start: number; end: number }[];
  good: boolean;
}
