import { randomBytes } from 'node:crypto';
import { join, resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { blockSize, type Job } from '../../src-core/planning/job.ts';
import { rangesOf } from '../../src-core/settings/ranges.ts';
import type { OutputFile } from '../files/write-files.ts';
import { RELEASE } from '../release.ts';
import type { Forecast } from './forecast.ts';
import { FILES, MOST_SHARDS, planId, type ClusterPlan } from './job-folder.ts';
import { shardScript, waveletScript, type Launch } from './scripts.ts';
import { checksumOf, firstStageChecksum, marginChecksum } from './source.ts';

export function checkShardCount(shards: number): number {
  if (Number.isInteger(shards) && shards >= 1 && shards <= MOST_SHARDS) return shards;
  throw new InputError(`The number of shards must be a whole number from 1 to ${MOST_SHARDS}.`);
}

/** Deals the blocks out in order. It reads every window, so one that misses its trace is refused now. */
export async function makePlan(
  file: TraceFile,
  job: Job,
  about: {
    path: string;
    fingerprint: string;
    readOptions: ReadOptions;
    name: string;
    shards: number;
  },
): Promise<ClusterPlan> {
  const { path, fingerprint, readOptions, name } = about;
  const { settings, traces } = job;
  const block = blockSize(job);
  const blocks = Math.ceil(traces.length / block);
  const edge = (shard: number): number => block * Math.ceil((shard * blocks) / about.shards);
  const shards: ClusterPlan['shards'] = [];
  for (let shard = 0; shard < about.shards; shard++) {
    const own = traces.slice(edge(shard), edge(shard + 1));
    shards.push({
      traces: own.length,
      checksum: await checksumOf(file, own, settings),
      margin: await marginChecksum(file, own, settings),
    });
  }
  const plan = {
    release: RELEASE,
    label: `spikelet-${randomBytes(4).toString('hex')}`,
    name,
    source: { path: resolve(path), fingerprint, readOptions },
    settings,
    traces: rangesOf(traces),
    shards,
    block,
    firstStage: await firstStageChecksum(file, job),
  };
  return { id: planId(plan), ...plan };
}

export function planFiles(
  folder: string,
  plan: ClusterPlan,
  forecast: Forecast,
  launch: Launch,
): OutputFile[] {
  return [
    { path: join(folder, FILES.waveletScript), content: [waveletScript(plan, launch)] },
    { path: join(folder, FILES.shardScript), content: [shardScript(plan, forecast, launch)] },
    { path: join(folder, FILES.plan), content: [`${JSON.stringify(plan, null, 2)}\n`] },
  ];
}
