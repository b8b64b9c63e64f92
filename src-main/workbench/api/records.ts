/** What a project holds, as the hosts see it. */
import type { LayerName } from '../../../src-core/layers/registry.ts';
import type { RunResult, TraceResult } from '../../../src-core/results/result.ts';
import type { RunSettings } from '../../../src-core/settings/schema.ts';
import type { TraceWindow } from '../../../src-core/survey/selection.ts';
import type { ActivityEvent, RunEvent } from '../../jobs/events.ts';

export type { ActivityEvent, RunEvent };
export type { RunRecord, RunStatus, SourceRecord } from '../../store/catalogue.ts';

export interface RunRequest {
  source: number;
  settings: RunSettings;
  name?: string;
}

export interface RunDetail extends RunResult {
  /** The numbers of its traces, rising. */
  traces: number[];
  /** A run that is older than a layer lacks it. */
  layers: LayerName[];
}

export interface TraceDetail extends TraceResult {
  window: TraceWindow;
}

export type WorkbenchEvent = RunEvent | ActivityEvent;
