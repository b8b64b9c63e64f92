import { spawnSync } from 'node:child_process';

/** Every process that has not ended, by id, with its parent's. */
function parents() {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' });
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  return new Map(rows.filter(([, , state]) => state[0] !== 'Z').map((row) => row.map(Number)));
}

export const childrenOf = (pid) =>
  [...parents()].filter(([, parent]) => parent === pid).map(([child]) => child);
export const descendantsOf = (pid) =>
  childrenOf(pid).flatMap((child) => [child, ...descendantsOf(child)]);

export function areGone(pids) {
  const alive = parents();
  return pids.every((pid) => !alive.has(pid));
}

export function killIfAlive(pid) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
