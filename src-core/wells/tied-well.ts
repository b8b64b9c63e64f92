import type { TracePosition } from '../formats/trace-file.ts';

/** A well's log on the seismic's own times: what a saved tie gives to a new run. */
export interface TiedWell {
  name: string;
  /** The trace at the well, counted from 1 in its file. */
  trace: number;
  position: TracePosition;
  /** Of `logImpedance`, in seconds. The interval is at most the seismic's. */
  t0: number;
  dt: number;
  /** ln Z, with Z in kg/m²s, filtered against aliasing. NaN where there is no log. */
  logImpedance: number[];
  /** Where the log was matched, in seconds. */
  windows: { start: number; end: number }[];
  /** Whether the tie is better than chance. */
  good: boolean;
}
