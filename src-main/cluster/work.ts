import { windowReader, type RunSource } from '../../src-core/background/backgrounds.ts';
import type { TraceResult } from '../../src-core/results/result.ts';
import type { Host } from '../../src-core/run/host.ts';
import { deconvolveTraces } from '../../src-core/run/traces.ts';
import { fileSurroundings } from '../../src-core/survey/neighbours.ts';
import { toFailure } from '../failure.ts';
import { traceResultRecord } from '../store/records/layers.ts';
import { readFirstStage } from './first-stage.ts';
import type { JobFolder } from './job-folder.ts';
import { checkMargin } from './planned-data.ts';
import { framed } from './shard-file.ts';
import { ShardJournal } from './shard-journal.ts';
import { readNote, writeNote } from './shard-note.ts';
import { changedSource, checksumOf, withPlanned } from './source.ts';

/** Each record is written as it comes; this bounds only what a node's power cut can lose. */
const CHECKPOINT_MS = 20_000;

type Machine = Pick<Host, 'execute' | 'workers' | 'report'>;

/** One attempt at a shard. `checkpoint` may be called at any time meanwhile. */
export class ShardWork {
  private readonly folder: JobFolder;
  private readonly shard: number;
  private readonly traces: number[];
  /** Results that have overtaken an earlier trace. */
  private readonly early = new Map<number, TraceResult>();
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
      done: this.journal?.count ?? done,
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
    const salvaged = journal.count;
    this.checkpoint();
    const left = traces.slice(salvaged);
    // A run of one trace has only its first stage.
    if ('trace' in conclusion) this.save(left.map(() => conclusion.trace));
    else {
      const host = {
        ...machine,
        readWindow: windowReader(file, settings),
        surroundings: fileSurroundings(file, settings),
        saveTraces: (results: TraceResult[]) => this.save(results),
      };
      await deconvolveTraces(left, conclusion.shared, host, (more) => {
        const [done, total] = [salvaged + more, traces.length];
        machine.report?.({ stage: 'traces', done, total, fraction: done / total });
      });
    }
    journal.publish();
    this.checkpoint();
    return salvaged;
  }

  private save(results: TraceResult[]): void {
    const { journal, early, traces } = this;
    if (!journal) return;
    for (const result of results) early.set(result.trace, result);
    for (let next; (next = early.get(traces[journal.count])); early.delete(next.trace)) {
      journal.append(framed(traceResultRecord.toBlob(next)));
    }
    if (performance.now() - this.savedAt > CHECKPOINT_MS) this.checkpoint();
  }
}
