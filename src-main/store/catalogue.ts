/** The sources and the runs of a project, as the store gives them out. */
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFileInfo } from '../../src-core/formats/trace-file.ts';
import type { RunSummary } from '../../src-core/results/result.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';

export interface SourceRecord {
  source: number;
  name: string;
  path: string;
  fingerprint: string;
  readOptions: ReadOptions;
  info: TraceFileInfo;
}

export type RunStatus =
  'queued' | 'running' | 'done' | 'paused' | 'cancelled' | 'interrupted' | 'failed';

export interface RunRecord {
  run: number;
  name: string;
  notes: string;
  status: RunStatus;
  source: number;
  /** The name that its source had when it was run. */
  sourceName: string;
  /** ISO 8601, in UTC. */
  created: string;
  /** The version of Spikelet that ran it. */
  release: string;
  settings: RunSettings;
  /** From the first read to the last estimate, or as far as it has got; pauses are left out. */
  seconds: number | null;
  /** Why it failed. */
  error: string | null;
  /** A run that has one and is not done is being lengthened. All but its status is then of that result. */
  summary: RunSummary | null;
}
