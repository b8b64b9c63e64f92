/** What a project holds, as the hosts see it. */
import type { ReadOptions } from '../../../src-core/formats/read-options.ts';
import type { TraceFileInfo } from '../../../src-core/formats/trace-file.ts';
import type {
  RunResult,
  RunSummary,
  TraceResult,
  TraceSummary,
} from '../../../src-core/results/result.ts';
import type { Progress } from '../../../src-core/run/host.ts';
import type { RunSettings } from '../../../src-core/settings/schema.ts';
import type { TraceWindow } from '../../../src-core/survey/selection.ts';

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
  summary: RunSummary | null;
}

export interface RunRequest {
  source: number;
  settings: RunSettings;
  name?: string;
}

export interface RunDetail extends RunResult {
  traces: (TraceSummary & { trace: number })[];
}

export interface TraceDetail extends TraceResult {
  window: TraceWindow;
}

export type WorkbenchEvent =
  | { type: 'run'; record: RunRecord }
  | { type: 'progress'; run: number; progress: Progress; secondsLeft: number | null };
