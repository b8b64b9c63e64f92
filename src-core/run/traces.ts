import { inGroups } from '../numerics/spread.ts';
import { TraceOutcomes } from '../results/outcomes.ts';
import type { SharedWavelet } from '../results/shared-wavelet.ts';
import { readingOnce, type Gather } from '../survey/neighbours.ts';
import type { BlockHost, Host } from './host.ts';
import { gatherFor } from './second-stage.ts';
import { nextTaskSize } from './task-size.ts';

/** Bounds a task's message, whose estimates take about 100 bytes a sample. */
const MOST_BATCH_SAMPLES = 50_000;

type TraceHost = Pick<Host, 'workers' | 'readWindow' | 'surroundings' | 'saved'> & {
  blocks: BlockHost;
};

/** For a host that takes the results as they are. */
export function plainBlocks({ execute, saveTraces }: Host): BlockHost {
  return {
    traces: 1,
    async deconvolve(blocks, shared) {
      const results = await execute('deconvolveTraces', { windows: blocks.flat(), shared });
      saveTraces(results);
      return [TraceOutcomes.of(results).tally];
    },
  };
}

/**
 * Runs the second stage over the traces that the host has not saved yet, holding only a few of them
 * in memory at once. The outcomes, and the count that is reported, include the saved ones.
 */
export async function deconvolveTraces(
  traces: number[],
  shared: SharedWavelet,
  host: TraceHost,
  report: (done: number) => void,
): Promise<TraceOutcomes> {
  const outcomes = new TraceOutcomes();
  const saved = host.saved?.traces ?? [];
  for (const summary of saved) outcomes.add(summary.trace, summary);
  const done = new Set(saved.map(({ trace }) => trace));
  const left = inGroups(
    traces.filter((trace) => !done.has(trace)),
    host.blocks.traces,
  );
  let next = 0;

  function gatherBlocks(most: number): Gather[][] {
    const around = readingOnce(host.surroundings);
    const blocks: Gather[][] = [];
    for (let samples = 0; samples < MOST_BATCH_SAMPLES && blocks.length < most;) {
      const windows = left[next++].map((trace) => around.include(host.readWindow(trace)));
      blocks.push(windows.map((window) => gatherFor(window, around, shared)));
      for (const window of windows) samples += window.samples.length;
    }
    return blocks;
  }

  async function work(): Promise<void> {
    for (let size = 1; next < left.length;) {
      // Batches shrink towards the end, so that the workers finish together.
      const share = Math.ceil((left.length - next) / (2 * host.workers));
      const blocks = gatherBlocks(Math.min(size, share));
      const started = Date.now();
      for (const tally of await host.blocks.deconvolve(blocks, shared)) outcomes.addTally(tally);
      size = nextTaskSize(blocks.length, Date.now() - started);
      report(outcomes.tally.count);
    }
  }

  // One task more than there are workers, so that none waits while a result is saved.
  await Promise.all(Array.from({ length: host.workers + 1 }, work));
  return outcomes;
}
