import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../../src-main/cli/main.ts', import.meta.url));

/** Runs the command line from its source. */
export function spikelet(...args) {
  return spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8' });
}
