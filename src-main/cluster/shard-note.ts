/** What a shard's latest attempt says of itself. It is for `status`; no result depends on it. */
import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { writeFiles } from '../files/write-files.ts';
import type { JobFolder } from './job-folder.ts';

const noteSchema = z.object({
  plan: z.string(),
  /** Traces checkpointed, and the time that all attempts have spent. */
  done: z.int().min(0),
  seconds: z.number(),
  error: z.string().optional(),
});

export type ShardNote = Omit<z.infer<typeof noteSchema>, 'plan'>;

export function readNote(folder: JobFolder, shard: number): ShardNote | undefined {
  try {
    const { plan, ...note } = noteSchema.parse(
      JSON.parse(readFileSync(folder.shardPath(shard, 'json'), 'utf8')),
    );
    return plan === folder.plan.id ? note : undefined;
  } catch {
    return undefined;
  }
}

export function writeNote(folder: JobFolder, shard: number, note: ShardNote): void {
  const content = [`${JSON.stringify({ plan: folder.plan.id, ...note })}\n`];
  writeFiles([{ path: folder.shardPath(shard, 'json'), content }], true);
}
