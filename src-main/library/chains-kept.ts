import type { Sampled } from '../../src-core/chains/checkpoint.ts';
import type { Host } from '../../src-core/run/host.ts';

/** `sampled` is whole once the chains have ended. */
export function chainsKept(): { sampled: Sampled; keeper: Pick<Host, 'savePlan' | 'saveRound'> } {
  const sampled = { chunks: [] } as unknown as Sampled;
  return {
    sampled,
    keeper: {
      savePlan: (plan) => (sampled.plan = plan),
      saveRound(checkpoint, chunks) {
        sampled.checkpoint = checkpoint;
        chunks.forEach((chunk, chain) => {
          if (chunk.iterations.length > 0) (sampled.chunks[chain] ??= []).push(chunk);
        });
      },
    },
  };
}
