import { toFailure } from '../failure.ts';

export const INTERRUPTED = 130;
/** Ctrl-C, a request to end, and a terminal that closes. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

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
