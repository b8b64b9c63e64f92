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
  /** What the source calls the trace: a column's heading, or a channel and its start. */
  name?: string;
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
  /** Samples in the longest trace, where the traces differ in length. */
  longest?: number;
  /** Sample interval in seconds; null if neither the file nor the options give one. */
  dt: number | null;
  /** Time of the first trace's first sample, in seconds. */
  t0: number;
  warnings: string[];
  guesses: Guess[];
}

/** Traces that fill an area, one whole inline after another. */
export interface TraceGrid {
  lines: number;
  tracesPerLine: number;
}

export interface TraceFile {
  readonly info: TraceFileInfo;
  /** The SEG-Y text and binary headers (3600 bytes, big-endian), where the source has them. */
  readonly fileHeader?: Uint8Array;
  /** The lines of the SEG-Y text header, decoded. */
  readonly textHeader?: string[];
  /** Inlines and crosslines, where the format itself holds the traces as a grid. */
  readonly grid?: TraceGrid;
  /** Reads one trace, counted from 0. */
  readTrace(index: number): Trace;
  /** Its line numbers and the like, where they can be read without its samples. */
  readPosition?(index: number): TracePosition;
}

/** Where a trace, counted from 0, lies. */
export function positionIn(file: TraceFile, index: number): TracePosition {
  return file.readPosition?.(index) ?? file.readTrace(index).position;
}

/** The part of a file's `info` that follows from the lengths of its traces. */
export function shapeOf(lengths: number[]): Pick<TraceFileInfo, 'traces' | 'samples' | 'longest'> {
  const longest = lengths.reduce((most, length) => Math.max(most, length));
  const varies = lengths.some((length) => length !== longest);
  return { traces: lengths.length, samples: lengths[0], ...(varies && { longest }) };
}
