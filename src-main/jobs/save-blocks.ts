import { bytesIn, type Rows } from '../store/rows.ts';
import type { Activity } from './activities.ts';

/** Each commit waits for the disk, so small blocks share one. */
const BYTES_A_WRITE = 1_000_000;

/** Saves a draft's blocks as they come, in steps. */
export async function saveBlocks(
  { project, signal }: Activity,
  run: number,
  blocks: AsyncIterable<Rows>,
): Promise<void> {
  const held: Rows[] = [];
  const write = (): Promise<void> =>
    project.writer.write(project.traces.saving(run, held.splice(0)), signal);
  let bytes = 0;
  for await (const rows of blocks) {
    held.push(rows);
    if ((bytes += bytesIn(rows)) < BYTES_A_WRITE) continue;
    await write();
    bytes = 0;
  }
  await write();
}
