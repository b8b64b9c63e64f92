import { verdictText } from '../../src-core/diagnostics/verdict.ts';
import type { Progress } from '../../src-core/run/host.ts';
import type { RunRecord } from '../../src-main/workbench/api.ts';

export const STAGES: Record<Progress['stage'], string> = {
  'warm-up': 'Warming up',
  sampling: 'Sampling',
  diagnosing: 'Checking the chains',
  traces: 'Deconvolving the traces',
};

/** The verdict, or else how the run stands, in words that cannot be taken for one. */
export function statusText(
  { status, summary, error }: RunRecord,
  stage?: Progress['stage'],
): string {
  switch (status) {
    case 'done':
      return summary ? verdictText(summary.verdict) : 'Done.';
    case 'queued':
      return 'Queued. It starts when those before it have ended.';
    case 'running':
      return `${stage ? STAGES[stage] : 'Starting'}. The verdict will appear here.`;
    case 'failed':
      return `Failed. ${error}`;
    case 'cancelled':
      return 'Cancelled, so there is no result. Duplicate it to try again.';
    case 'paused':
    case 'interrupted':
      return 'Stopped before its end, so there is no result. Duplicate it to try again.';
  }
}
