import { windowReader, type RunSource } from '../../src-core/background/backgrounds.ts';
import type { Host } from '../../src-core/run/host.ts';
import { deconvolveTraces } from '../../src-core/run/traces.ts';
import { isInRanges } from '../../src-core/settings/ranges.ts';
import { aroundOf, fileSurroundings, type Gather } from '../../src-core/survey/neighbours.ts';
import { toFailure } from '../failure.ts';
import {
  savingBlocks,
  storedBlock,
  type BlockInput,
  type DeconvolveBlocks,
  type StoredBlock,
} from '../tasks/row-tasks.ts';
import { readFirstStage } from './first-stage.ts';
import type { JobFolder } from './job-folder.ts';
import { checkMargin } from './planned-data.ts';
import { framed } from './shard-file.ts';
import { ShardJournal } from './shard-journal.ts';
import { readNote, writeNote } from './shard-note.ts';
import { blockToBlob } from './shard-record.ts';
import { changedSource, checksumOf, withPlanned } from './source.ts';

/** Each record is written as it comes; this bounds only what a node's power cut can lose. */
const CHECKPOINT_MS = 20_000;

export interface Machine extends Pick<Host, 'execute' | 'workers' | 'report'> {
  deconvolveBlocks: DeconvolveBlocks;
}

/** One attempt at a shard. `checkpoint` may be called at any time meanwhile. */
export class ShardWork {
  private readonly folder: JobFolder;
  private readonly shard: number;
  private readonly traces: number[];
  /** Blocks that have overtaken an earlier one, by their first traces. */
  private readonly early = new Map<number, StoredBlock>();
  private journal?: ShardJournal;
  private note: { done: number; seconds: number };
  private savedAt = performance.now();

  constructor(folder: JobFolder, shard: number) {
    this.folder = folder;
    this.shard = shard;
    this.traces = folder.tracesOf(shard);
    this.note = readNote(folder, shard) ?? { done: 0, seconds: 0 };
  }

  /** Gives the number of traces that earlier attempts had done. */
  async run(machine: Machine): Promise<number> {
    try {
      return await withPlanned(this.folder.plan, (file) => this.deconvolve(file, machine));
    } catch (error) {
      try {
        this.checkpoint(toFailure(error).message);
      } catch {
        // The disk may be what failed, and the first error says more.
      }
      throw error;
    } finally {
      this.journal?.close();
      this.journal = undefined;
    }
  }

  checkpoint(error?: string): void {
    const now = performance.now();
    this.journal?.flush();
    const { done, seconds } = this.note;
    this.note = {
      done: this.journal ? this.tracesIn(this.journal) : done,
      seconds: seconds + (now - this.savedAt) / 1000,
    };
    this.savedAt = now;
    writeNote(this.folder, this.shard, { ...this.note, error });
  }

  private async deconvolve(file: RunSource, machine: Machine): Promise<number> {
    const { folder, shard, traces } = this;
    const { settings, shards, source } = folder.plan;
    const { conclusion } = readFirstStage(folder, 'wavelet');
    if ((await checksumOf(file, traces, settings)) !== shards[shard - 1].checksum) {
      throw changedSource(source.path);
    }
    await checkMargin(folder, file, shard);
    const journal = (this.journal = new ShardJournal(folder, shard));
    const salvaged = this.tracesIn(journal);
    this.checkpoint();
    const left = traces.slice(salvaged);
    const [readWindow, surroundings] = [
      windowReader(file, settings),
      fileSurroundings(file, settings),
    ];
    const isSelected = isInRanges(folder.plan.traces);
    const withAround = (windows: Gather[]): BlockInput => {
      const centres = settings.neighbours === 0 ? [] : windows.map(({ trace }) => trace);
      return { windows, around: aroundOf(centres, surroundings, isSelected) };
    };
    // A run of one trace has only its first stage.
    if ('trace' in conclusion) {
      for (const trace of left)
        this.save(
          storedBlock(withAround([readWindow(trace)]), [conclusion.trace], settings),
          trace,
        );
    } else {
      const save = this.save.bind(this);
      const blocks = savingBlocks(folder.plan.block, machine.deconvolveBlocks, save, withAround);
      const host = { workers: machine.workers, readWindow, surroundings, blocks };
      await deconvolveTraces(left, conclusion.shared, host, (more) => {
        const [done, total] = [salvaged + more, traces.length];
        machine.report?.({ stage: 'traces', done, total, fraction: done / total });
      });
    }
    journal.publish();
    this.checkpoint();
    return salvaged;
  }

  private tracesIn({ count }: ShardJournal): number {
    return Math.min(this.traces.length, count * this.folder.plan.block);
  }

  private save(block: StoredBlock, firstTrace: number): void {
    const { journal, early, traces } = this;
    if (!journal) return;
    early.set(firstTrace, block);
    for (let first, next; (next = early.get((first = traces[this.tracesIn(journal)])));) {
      journal.append(framed(blockToBlob(next)));
      early.delete(first);
    }
    if (performance.now() - this.savedAt > CHECKPOINT_MS) this.checkpoint();
  }
}
