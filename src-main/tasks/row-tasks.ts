/** Sampling whose results come back as they will be stored. It needs no project. */
import { TraceOutcomes, type Tally } from '../../src-core/results/outcomes.ts';
import type { TraceResult } from '../../src-core/results/result.ts';
import type { SharedWavelet } from '../../src-core/results/shared-wavelet.ts';
import type { BlockHost } from '../../src-core/run/host.ts';
import { deconvolveTrace } from '../../src-core/run/second-stage.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import type { Around, Gather } from '../../src-core/survey/neighbours.ts';
import { aroundRows, joinRows, resultRows, windowRows, type Rows } from '../store/rows.ts';

/** Traces that are stored together. With what lies `around` them, their inputs are stored too. */
export interface BlockInput {
  windows: Gather[];
  around?: Around;
}

export interface StoredBlock {
  rows: Rows;
  tally: Tally;
}

export function storedBlock(
  { windows, around }: BlockInput,
  results: TraceResult[],
  settings: RunSettings,
): StoredBlock {
  const inputs = around ? [windowRows(windows, settings), aroundRows(around)] : [];
  const rows = joinRows(...inputs, resultRows(results, windows, settings));
  return { rows, tally: TraceOutcomes.of(results).tally };
}

export interface BlocksRequest {
  blocks: BlockInput[];
  shared: SharedWavelet;
}

/** Tables are made from a run's wavelet and remembered by it, so a worker keeps to its first copy. */
let latest: { key: string; shared: SharedWavelet } | undefined;

/** `key` is the same for all the requests with one wavelet, and for no others. */
export function deconvolveBlocks({
  blocks,
  ...own
}: BlocksRequest & { key: string }): StoredBlock[] {
  if (latest?.key !== own.key) latest = own;
  const { shared } = latest;
  return blocks.map((block) => {
    const results = block.windows.map((window) => deconvolveTrace(window, shared));
    return storedBlock(block, results, shared.settings);
  });
}

/** Has that done somewhere. */
export type DeconvolveBlocks = (request: BlocksRequest) => Promise<StoredBlock[]>;

/** Has blocks of so many traces sampled, and gives each to `save` with the number of its first trace. */
export function savingBlocks(
  traces: number,
  sample: DeconvolveBlocks,
  save: (block: StoredBlock, firstTrace: number) => void,
  inputOf: (windows: Gather[]) => BlockInput = (windows) => ({ windows }),
): BlockHost {
  return {
    traces,
    async deconvolve(gathers, shared) {
      const stored = await sample({ blocks: gathers.map(inputOf), shared });
      stored.forEach((block, index) => save(block, gathers[index][0].trace));
      return stored.map(({ tally }) => tally);
    },
  };
}
