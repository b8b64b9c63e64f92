import { InputError } from '../../src-core/errors.ts';
import { firstStageTraces } from '../../src-core/planning/job.ts';
import { TraceOutcomes } from '../../src-core/results/outcomes.ts';
import { runResult } from '../../src-core/run/deconvolve.ts';
import { isInRanges, rangesText } from '../../src-core/settings/ranges.ts';
import { aroundOf, fileSurroundings } from '../../src-core/survey/neighbours.ts';
import type { Activity } from '../jobs/activities.ts';
import { aroundRows, type Rows } from '../store/rows.ts';
import type { StoredBlock } from '../tasks/row-tasks.ts';
import { readFirstStage } from './first-stage.ts';
import type { JobFolder } from './job-folder.ts';
import { checkFirstStageData } from './planned-data.ts';
import { shardFault, ShardReader } from './shard-file.ts';
import { readNote } from './shard-note.ts';
import { withSource } from './source.ts';

/** Reads every shard through, to name all that are not whole or not this plan's. */
function refusalOf(folder: JobFolder): InputError {
  const faulty = Map.groupBy(folder.shards, (shard) => shardFault(folder, shard, true));
  faulty.delete(undefined);
  if (faulty.size === 0) return new InputError('A shard changed during the merge. Merge again.');
  const sentences = [...faulty].map(([fault, shards]) =>
    shards.length === 1
      ? `Shard ${shards[0]} is ${fault}.`
      : `Shards ${rangesText(shards)} are ${fault}.`,
  );
  return new InputError(
    `${sentences.join(' ')} Nothing was merged. Run each again with "spikelet cluster work", or ` +
      'all with "spikelet cluster status --verify --resubmit".',
  );
}

/** Looks at the ends of each shard. What lies between is checked as it is copied. */
export function checkShards(folder: JobFolder): void {
  if (folder.shards.some((shard) => shardFault(folder, shard, false))) throw refusalOf(folder);
}

/** In the source's order. */
function* shardBlocks(folder: JobFolder): Generator<StoredBlock> {
  for (const shard of folder.shards) {
    const reader = new ShardReader(folder.shardPath(shard));
    try {
      if (reader.headingFault(folder, shard)) throw refusalOf(folder);
      for (let count = 0; count < folder.blocksIn(shard); count++) {
        const block = reader.nextBlock();
        if (!block) throw refusalOf(folder);
        yield block;
      }
      if (!reader.endsWell(true)) throw refusalOf(folder);
    } finally {
      reader.close();
    }
  }
}

/** Copies a job's shards into a new run, which appears once it is whole. */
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
  function* counted(blocks: Iterable<StoredBlock>): Iterable<Rows> {
    for (const { rows, tally } of blocks) {
      outcomes.addTally(tally);
      report(outcomes.tally.count / total);
      yield rows;
    }
  }
  const spent = folder.shards.reduce(
    (sum, one) => sum + (readNote(folder, one)?.seconds ?? 0),
    seconds,
  );
  return withSource(source, (file) =>
    project.draftRuns(async (draft) => {
      await checkFirstStageData(folder, file, job);
      const saved = sources.save({ ...source, info: file.info, fileHeader: file.fileHeader });
      const run = draft({ source: saved.source, name, settings });
      const merged = shardBlocks(folder);
      try {
        await project.writer.write(traces.saving(run, counted(merged)), signal);
      } finally {
        // It may have a shard open.
        merged.return(undefined);
      }
      // Lengthening the run needs them.
      const around = aroundOf(
        firstStageTraces(job),
        fileSurroundings(file, settings),
        isInRanges(folder.plan.traces),
      );
      project.atomically(() => {
        traces.save(run, aroundRows(around));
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
