import { verdictText } from '../../src-core/diagnostics/verdict.ts';
import type { RunSummary } from '../../src-core/results/result.ts';
import { isBarred } from '../../src-core/results/verdict-parts.ts';
import type { Progress } from '../../src-core/run/host.ts';
import type { RunRecord } from '../../src-main/workbench/api.ts';

export const STAGES: Record<Progress['stage'], string> = {
  'warm-up': 'Warming up',
  sampling: 'Sampling',
  diagnosing: 'Checking the chains',
  traces: 'Deconvolving the traces',
};

/** "Converged" alone would be taken for a pass, so a model that does not fit comes first. */
function finishedText(summary: RunSummary): string {
  const { converged, reason, advice } = summary.verdict;
  if (converged && isBarred(summary)) return `Converged, but not usable. ${advice} ${reason}`;
  return verdictText(summary.verdict);
}

/** The verdict, or else how the run stands, in words that cannot be taken for one. */
export function statusText(
  { status, summary, error }: RunRecord,
  stage?: Progress['stage'],
): string {
  if (summary && ['failed', 'cancelled', 'paused', 'interrupted'].includes(status)) {
    const stopped = error ? `Lengthening failed. ${error}` : `Lengthening ${status}.`;
    return `${stopped} The result of ${summary.iterations} iterations stands.`;
  }
  switch (status) {
    case 'done':
      return summary ? finishedText(summary) : 'Done.';
    case 'queued':
      return 'Queued. It starts when those before it have ended.';
    case 'running':
      return `${stage ? STAGES[stage] : 'Starting'}. The verdict will appear here.`;
    case 'failed':
      return `Failed. ${error} Resume goes on from what was saved.`;
    case 'cancelled':
      return 'Cancelled, so there is no result. Resume it, or delete it in Saved runs.';
    case 'paused':
      return 'Paused. Its work is saved, and Resume goes on from there.';
    case 'interrupted':
      return 'Interrupted. Its work is saved, and Resume goes on from there.';
  }
}
