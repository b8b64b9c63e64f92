import { toFailure } from '../failure.ts';
import { SIGNALS } from './signals.ts';

export const INTERRUPTED = 130;

/** Has a signal run `save` and end the process, until the function returned is called. */
export function onInterrupt(save: () => void): () => void {
  function interrupt(): void {
    try {
      save();
    } catch (error) {
      process.stderr.write(`spikelet: ${toFailure(error).message}\n`);
    }
    process.exit(INTERRUPTED);
  }
  for (const signal of SIGNALS) process.on(signal, interrupt);
  return () => SIGNALS.forEach((signal) => process.off(signal, interrupt));
}

/**
 * Under an old Node this process is the launcher's child, and must not outlive it. It sends itself no
 * signal: on Windows that would end it by force, before its last save.
 */
export function followLauncher(): void {
  process.on('disconnect', () => process.emit('SIGTERM', 'SIGTERM') || process.exit(INTERRUPTED));
  process.channel?.unref();
}
