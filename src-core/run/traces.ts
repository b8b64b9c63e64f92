import { TraceOutcomes } from '../results/outcomes.ts';
import type { SharedWavelet } from '../results/shared-wavelet.ts';
import type { Host } from './host.ts';
import { gatherFor } from './second-stage.ts';
import { nextTaskSize } from './task-size.ts';

/** Bounds a task's message, whose estimates take about 100 bytes a sample. */
const MOST_BATCH_SAMPLES = 50_000;

/**
 * Runs the second stage over the traces that the host has not saved yet, holding only a few of them
 * in memory at once. The outcomes, and the count that is reported, include the saved ones.
 */
export async function deconvolveTraces(
  traces: number[],
  shared: SharedWavelet,
  host: Host,
  report: (done: number) => void,
): Promise<TraceOutcomes> {
  const outcomes = new TraceOutcomes();
  const saved = host.saved?.traces ?? [];
  for (const summary of saved) outcomes.add(summary.trace, summary);
  const done = new Set(saved.map(({ trace }) => trace));
  const left = traces.filter((trace) => !done.has(trace));
  let next = 0;

  async function work(): Promise<void> {
    for (let size = 1; next < left.length;) {
      // Batches shrink towards the end, so that the workers finish together.
      const share = Math.ceil((left.length - next) / (2 * host.workers));
      const end = next + Math.min(size, share);
      const windows = [];
      for (let samples = 0; samples < MOST_BATCH_SAMPLES && next < end; next++) {
        const window = host.readWindow(left[next]);
        windows.push(gatherFor(window, host.surroundings, shared));
        samples += window.samples.length;
      }
      const started = Date.now();
      const results = await host.execute('deconvolveTraces', { windows, shared });
      size = nextTaskSize(results.length, Date.now() - started);
      host.saveTraces(results);
      for (const { trace, summary } of results) outcomes.add(trace, summary);
      report(outcomes.count);
    }
  }

  // One task more than there are workers, so that none waits while a result is saved.
  await Promise.all(Array.from({ length: host.workers + 1 }, work));
  return outcomes;
}
