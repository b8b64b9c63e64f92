import { windowReader, type RunSource } from '../../src-core/background/backgrounds.ts';
import { InputError } from '../../src-core/errors.ts';
import { TraceOutcomes } from '../../src-core/results/outcomes.ts';
import { runResult } from '../../src-core/run/deconvolve.ts';
import { rangesText } from '../../src-core/settings/ranges.ts';
import { fileSurroundings } from '../../src-core/survey/neighbours.ts';
import type { Activity } from '../jobs/activities.ts';
import type { SavedTrace } from '../store/traces.ts';
import { readFirstStage } from './first-stage.ts';
import type { JobFolder } from './job-folder.ts';
import { checkFirstStageData, checkMargin } from './planned-data.ts';
import { shardFault, ShardReader } from './shard-file.ts';
import { readNote } from './shard-note.ts';
import { changedSource, WindowChecksum, withPlanned } from './source.ts';

/** Reads every shard through, and names all that are not whole or not this plan's. */
export function checkShards(folder: JobFolder): void {
  const faulty = Map.groupBy(folder.shards, (shard) => shardFault(folder, shard, true));
  faulty.delete(undefined);
  if (faulty.size === 0) return;
  const sentences = [...faulty].map(([fault, shards]) =>
    shards.length === 1
      ? `Shard ${shards[0]} is ${fault}.`
      : `Shards ${rangesText(shards)} are ${fault}.`,
  );
  throw new InputError(
    `${sentences.join(' ')} Nothing was merged. Run each again with "spikelet cluster work", or ` +
      'all with "spikelet cluster status --verify --resubmit".',
  );
}

/** Each trace's window and result, in the source's order. It throws if the source has changed. */
function* shardTraces(folder: JobFolder, file: RunSource): Generator<SavedTrace> {
  const { settings, shards, source } = folder.plan;
  const read = windowReader(file, settings);
  for (const shard of folder.shards) {
    const reader = new ShardReader(folder.shardPath(shard));
    try {
      const fault = reader.headingFault(folder, shard);
      const checksum = new WindowChecksum();
      for (const trace of folder.tracesOf(shard)) {
        const result = fault ? undefined : reader.nextResult();
        if (result?.trace !== trace) {
          throw new InputError(`Shard ${shard} changed during the merge. Merge again.`);
        }
        const window = read(trace);
        checksum.add(window);
        yield { ...result, window };
      }
      if (checksum.digest() !== shards[shard - 1].checksum) throw changedSource(source.path);
    } finally {
      reader.close();
    }
  }
}

/** Streams a job whose shards have been checked into a new run, which appears once it is whole. */
export function mergeShards(
  { project, signal, report }: Activity,
  folder: JobFolder,
): Promise<number> {
  const { name, settings, source } = folder.plan;
  const firstStage = readFirstStage(folder, 'wavelet');
  const { job, plan, rounds, seconds } = readFirstStage(folder, 'chains');
  if (
    !plan ||
    !rounds ||
    rounds.checkpoint.chains[0].iteration < firstStage.conclusion.summary.iterations
  ) {
    throw new InputError('The wavelet is being sampled again. Finish that, and then merge.');
  }
  const { runs, chains, traces, sources } = project;
  const outcomes = new TraceOutcomes();
  const total = folder.traces.length;
  function* counted(all: Iterable<SavedTrace>): Iterable<SavedTrace> {
    for (const one of all) {
      outcomes.add(one.trace, one.summary);
      report(outcomes.count / total);
      yield one;
    }
  }
  const spent = folder.shards.reduce(
    (sum, one) => sum + (readNote(folder, one)?.seconds ?? 0),
    seconds,
  );
  return withPlanned(folder.plan, (file) =>
    project.draftRuns(async (draft) => {
      await checkFirstStageData(folder, file, job);
      for (const shard of folder.shards) {
        await checkMargin(folder, file, shard);
        signal.throwIfAborted();
      }
      const saved = sources.save({ ...source, info: file.info, fileHeader: file.fileHeader });
      const run = draft({ source: saved.source, name, settings });
      const merged = shardTraces(folder, file);
      try {
        await project.writer.write(traces.saving(run, counted(merged)), signal);
      } finally {
        // It may have a shard open.
        merged.return(undefined);
      }
      // Lengthening the run needs them.
      const around = fileSurroundings(file, settings);
      await project.writer.write(
        project.surroundings.saving(run, { ...job, traces: folder.traces }, around),
        signal,
      );
      project.atomically(() => {
        chains.saveJob(run, job);
        chains.savePlan(run, plan);
        const byRound = rounds.chunks[0].map((_, round) =>
          rounds.chunks.map((chain) => chain[round]),
        );
        chains.saveRounds(run, plan.trace, rounds.checkpoint, byRound);
        runs.finish(run, runResult(firstStage, outcomes), spent);
      });
      return run;
    }),
  );
}
