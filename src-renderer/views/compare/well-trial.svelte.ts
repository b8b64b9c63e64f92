import type { ComparisonRequest } from '../../../src-core/comparison/comparison.ts';
import { parseNumber } from '../../../src-core/settings/text.ts';
import { well } from '../tie/well.svelte.ts';

/** The well that comparisons are scored at. Its files and fields are the tie's, so they are typed once. */
class WellTrial {
  traceText = $state('');
  private sent = $state.raw<{ source: number; request: ComparisonRequest['well'] }>();

  /** Throws if something typed is wrong. `traces` are those compared. */
  submit(source: number, traces: number[]): void {
    if (traces.length > 1 && this.traceText.trim() === '')
      throw new Error('Give the number of the trace at the well.');
    const trace = traces.length > 1 ? parseNumber(this.traceText, 'Trace') : traces[0];
    if (!Number.isInteger(trace) || trace < 1)
      throw new Error('Traces are counted 1, 2, 3 and on.');
    well.submit();
    this.sent = { source, request: well.submitted && { ...well.submitted, trace } };
  }

  clear(): void {
    this.sent = undefined;
  }

  /** A trace's number means nothing in another file. */
  requestFor(source: number): ComparisonRequest['well'] {
    return this.sent?.source === source ? this.sent.request : undefined;
  }
}

export const wellTrial = new WellTrial();
