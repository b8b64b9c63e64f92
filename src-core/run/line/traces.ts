import type { Host } from '../host.ts';
import type { TraceSummary } from '../result.ts';
import type { SharedWavelet } from './shared-wavelet.ts';

/** Samples in a task: enough to hide the cost of a message and a transaction. */
const BATCH_SAMPLES = 3000;

export type TraceOutcomes = Map<number, Pick<TraceSummary, 'dead'> & { converged: boolean }>;

/** Runs the second stage over all the traces, holding only a few of them in memory at once. */
export async function deconvolveTraces(
  traces: number[],
  shared: SharedWavelet,
  host: Host,
  report: (done: number) => void,
): Promise<TraceOutcomes> {
  const outcomes: TraceOutcomes = new Map();
  let next = 0;

  async function work(): Promise<void> {
    while (next < traces.length) {
      const windows = [];
      for (let samples = 0; samples < BATCH_SAMPLES && next < traces.length; next++) {
        windows.push(host.readWindow(traces[next]));
        samples += windows[windows.length - 1].samples.length;
      }
      const results = await host.execute('deconvolveTraces', { windows, shared });
      host.saveTraces(results);
      for (const { trace, summary } of results) {
        outcomes.set(trace, { dead: summary.dead, converged: summary.verdict.converged });
      }
      report(outcomes.size);
    }
  }

  // One task more than there are workers, so that none waits while a result is saved.
  await Promise.all(Array.from({ length: host.workers + 1 }, work));
  return outcomes;
}
