/** Where a trace lies in its survey. A field is absent where the source does not give it. */
export interface TracePosition {
  cdp?: number;
  inline?: number;
  crossline?: number;
  x?: number;
  y?: number;
}

export interface Trace {
  /** NaN marks a missing sample. */
  samples: Float64Array;
  /** Time of the first sample, in seconds. */
  t0: number;
  position: TracePosition;
  /** The 240-byte SEG-Y trace header, big-endian, where the source has one. */
  header?: Uint8Array;
}

/** Something a reader had to infer, and the option that overrides it. */
export interface Guess {
  subject: string;
  value: string;
  option: string;
}

export interface TraceFileInfo {
  format: string;
  traces: number;
  /** Samples in the first trace. */
  samples: number;
  /** Sample interval in seconds; null if neither the file nor the options give one. */
  dt: number | null;
  /** Time of the first trace's first sample, in seconds. */
  t0: number;
  warnings: string[];
  guesses: Guess[];
}

export interface TraceFile {
  readonly info: TraceFileInfo;
  /** The SEG-Y text and binary headers (3600 bytes, big-endian), where the source has them. */
  readonly fileHeader?: Uint8Array;
  /** Reads one trace, counted from 0. */
  readTrace(index: number): Trace;
}
