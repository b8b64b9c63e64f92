/** The names that files have until they are whole. */
import { createHash, randomBytes } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const SCRATCH_PREFIX = `.spikelet-${MACHINE}-`;

/** A short hidden name, so that it fits wherever the real name does. It tells whose the file is. */
export function scratchPath(folder: string): string {
  return join(folder, `${SCRATCH_PREFIX}${process.pid}-${randomBytes(4).toString('hex')}.tmp`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Clears away what a process of this machine was writing when it was killed. */
export function removeDeadScratch(folder: string): void {
  for (const name of readdirSync(folder).filter((one) => one.startsWith(SCRATCH_PREFIX))) {
    const writer = parseInt(name.slice(SCRATCH_PREFIX.length));
    if (writer > 0 && !isRunning(writer)) rmSync(join(folder, name), { force: true });
  }
}
