/** A job folder: where its files lie, and the plan that they all belong to. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../src-core/errors.ts';
import { readOptionsSchema } from '../../src-core/formats/read-options.ts';
import { numbersIn } from '../../src-core/settings/ranges.ts';
import { runSettingsSchema } from '../../src-core/settings/schema.ts';
import { explainingRefusal } from '../files/system-error.ts';
import { RELEASE } from '../release.ts';

export const MOST_SHARDS = 100_000;

export const FILES = {
  plan: 'plan.json',
  shardScript: 'shards.sbatch',
  waveletScript: 'wavelet.sbatch',
  /** The first stage's chains, and what it concluded. */
  chains: 'chains.bin',
  wavelet: 'wavelet.bin',
  shards: 'shards',
  logs: 'logs',
} as const;

const planSchema = z.strictObject({
  release: z.string(),
  /** A hash of all that decides the result. Every other file carries it. */
  id: z.string(),
  /** The name of this folder's jobs in Slurm. */
  label: z.string().regex(/^spikelet-[0-9a-f]+$/),
  name: z.string(),
  source: z.strictObject({
    path: z.string(),
    fingerprint: z.string(),
    readOptions: readOptionsSchema,
  }),
  settings: runSettingsSchema.required({ seed: true }),
  /** Evenly spaced stretches of trace numbers, rising. */
  traces: z.array(runSettingsSchema.shape.traces.unwrap()),
  /** Each takes the next so many traces, whose windows have this checksum, and their neighbours' that. */
  shards: z
    .array(
      z.strictObject({
        traces: z.int().min(0),
        checksum: z.string(),
        margin: z.string(),
      }),
    )
    .min(1),
  /** How many traces are stored together. Each shard starts a block. */
  block: z.int().min(1),
  /** The checksum of what the wavelet is sampled from. */
  firstStage: z.string(),
});

export type ClusterPlan = z.infer<typeof planSchema>;

/** The source and the background may move, and the run be renamed, with no effect on it. */
export function planId(plan: Omit<ClusterPlan, 'id'>): string {
  const { release, source, settings, traces, shards, block, firstStage } = planSchema.parse({
    ...plan,
    id: '',
  });
  if (settings.background?.file) settings.background.file.path = '';
  const decisive = [release, source.fingerprint, source.readOptions, settings, traces, shards];
  return createHash('sha256')
    .update(JSON.stringify([...decisive, block, firstStage]))
    .digest('hex');
}

function readPlan(folder: string): ClusterPlan {
  const path = join(folder, FILES.plan);
  if (!existsSync(path)) {
    throw new InputError(`${folder} is not a job folder. Make one with "spikelet cluster plan".`);
  }
  // Unlike Buffer's decoder, this one drops the byte-order mark that some editors add.
  const text = new TextDecoder().decode(explainingRefusal('read', path, () => readFileSync(path)));
  let content: Partial<ClusterPlan> | null = null;
  try {
    content = JSON.parse(text);
  } catch {
    // It is refused below, like any other damage.
  }
  if (typeof content?.release === 'string' && content.release !== RELEASE) {
    throw new InputError(
      `${folder} was planned by Spikelet ${JSON.stringify(content.release)}, and this is ` +
        `${RELEASE}. Finish it with that release, or plan it again.`,
    );
  }
  const plan = planSchema.safeParse(content).data;
  if (plan && plan.id === planId(plan)) return plan;
  throw new InputError(
    `${path} is damaged, or has been edited beyond its name and its files' paths. ` +
      'Undo the edit, which must leave valid JSON, or plan the job again.',
  );
}

export class JobFolder {
  readonly folder: string;
  readonly plan: ClusterPlan;
  /** All the selected traces, rising. */
  readonly traces: number[];
  /** The shards' numbers, from 1. */
  readonly shards: number[];
  private readonly starts = [0];

  constructor(folder: string) {
    this.folder = resolve(folder);
    this.plan = readPlan(this.folder);
    this.traces = this.plan.traces.flatMap(numbersIn);
    this.shards = this.plan.shards.map(({ traces }, index) => {
      this.starts.push(this.starts[index] + traces);
      return index + 1;
    });
  }

  path(file: keyof typeof FILES): string {
    return join(this.folder, FILES[file]);
  }

  shardPath(shard: number, ending = 'shard'): string {
    return join(this.path('shards'), `${shard}.${ending}`);
  }

  tracesOf(shard: number): number[] {
    return this.traces.slice(this.starts[shard - 1], this.starts[shard]);
  }

  /** How many records the shard's file has. */
  blocksIn(shard: number): number {
    return Math.ceil(this.plan.shards[shard - 1].traces / this.plan.block);
  }
}
