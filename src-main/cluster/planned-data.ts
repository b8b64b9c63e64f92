/** The checks that what a job reads beyond its own traces is still as it was planned. */
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import type { Job } from '../../src-core/planning/job.ts';
import type { JobFolder } from './job-folder.ts';
import { changedSource, firstStageChecksum, marginChecksum } from './source.ts';

export async function checkMargin(
  folder: JobFolder,
  file: TraceFile,
  shard: number,
): Promise<void> {
  const { shards, settings, source } = folder.plan;
  const { margin } = shards[shard - 1];
  if (margin !== (await marginChecksum(file, folder.tracesOf(shard), settings))) {
    throw changedSource(source.path);
  }
}

export async function checkFirstStageData(
  { plan }: JobFolder,
  file: TraceFile,
  job: Omit<Job, 'traces'>,
): Promise<void> {
  if (plan.firstStage !== (await firstStageChecksum(file, job))) {
    throw changedSource(plan.source.path);
  }
}
