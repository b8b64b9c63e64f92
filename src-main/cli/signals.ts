import type { ChildProcess } from 'node:child_process';

/** Ctrl-C, a request to end, a terminal that closes, and Windows's Ctrl-Break. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

/**
 * Has this process wait for its child to act on a signal. On Windows `kill` is forced, and would cost
 * the child its last save; there the console has already told every process that shares it.
 */
export function forwardSignals(child: Pick<ChildProcess, 'kill'>): void {
  for (const signal of SIGNALS) {
    process.on(signal, () => process.platform !== 'win32' && child.kill(signal));
  }
}
