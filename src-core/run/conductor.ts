import { referenceWavelet } from '../estimates/alignment.ts';
import type { DrawChunk } from '../estimates/draws.ts';
import { mean } from '../numerics/summary.ts';
import { startChain, type Chain, type Decisions } from './chain.ts';
import type { Plan } from './plan.ts';
import type { Checkpoint } from './posterior.ts';
import type { RunResult } from './result.ts';
import type { Execute } from './tasks.ts';
import { decisionSpan, DENSE_SHARE } from './warm-up.ts';

/** Sites × iterations in a round: about a tenth of a second. It has no effect on the result. */
const ROUND_WORK = 60_000;
const FEWEST_ROUND_ITERATIONS = 5;

export interface Progress {
  stage: 'warm-up' | 'sampling' | 'diagnosing';
  /** Work done, and the work up to the next place where the run may stop. */
  done: number;
  total: number;
}

/** The machine that a run needs: somewhere to work, and somewhere to keep what is done. */
export interface Host {
  execute: Execute;
  /** Called after each round with the new chunk of each chain, to be saved together. */
  saveRound?(checkpoint: Checkpoint, chunks: DrawChunk[]): void;
  report?(progress: Progress): void;
}

/**
 * Advances the chains in rounds until the run may stop. What they decide together is decided
 * between rounds, in chain order, so the number of workers cannot change the result.
 */
export async function conduct(plan: Plan, host: Host): Promise<RunResult> {
  const { burnIn, stops } = plan.schedule;
  let chains = Array.from({ length: plan.chains }, (_, index) => startChain(plan, index));
  let decisions = decide(plan, chains, { keepFloor: false, reference: null });
  const chunks: DrawChunk[][] = chains.map(() => []);

  for (let check = 0; ; check++) {
    const total = stops[check];
    for (let done = chains[0].iteration; done < total; done = chains[0].iteration) {
      host.report?.({ stage: done < burnIn ? 'warm-up' : 'sampling', done, total });
      const until = roundEnd(plan, done, total);
      const round = await Promise.all(
        chains.map((chain) => host.execute('advance', { plan, chain, decisions, until })),
      );
      chains = round.map(({ chain }) => chain);
      decisions = decide(plan, chains, decisions);
      const newChunks = round.map(({ chunk }) => chunk);
      if (newChunks[0].iterations.length > 0) newChunks.forEach((one, i) => chunks[i].push(one));
      host.saveRound?.({ chains, decisions }, newChunks);
    }
    host.report?.({ stage: 'diagnosing', done: total, total });
    const sampled = { plan, checkpoint: { chains, decisions }, chunks };
    const result = await host.execute('conclude', { sampled, mayGoOn: check < stops.length - 1 });
    if (result) return result;
  }
}

function roundEnd({ model, schedule }: Plan, done: number, stop: number): number {
  const length = Math.max(FEWEST_ROUND_ITERATIONS, Math.ceil(ROUND_WORK / model.observation.sites));
  const meetings = [decisionSpan(schedule.warmUp).to, schedule.burnIn, stop];
  return Math.min(done + length, ...meetings.filter((iteration) => iteration > done));
}

function decide({ model, schedule }: Plan, chains: Chain[], before: Decisions): Decisions {
  const { iteration } = chains[0];
  const decisions = { ...before };
  if (iteration === decisionSpan(schedule.warmUp).to && model.fixed.noiseVariance === undefined) {
    decisions.keepFloor = mean(chains.map((chain) => chain.spikeShare)) > DENSE_SHARE;
  }
  if (iteration === schedule.burnIn && !model.fixed.wavelet) {
    const wavelets = chains.flatMap((chain) => [...chain.lateWavelets, chain.state.wavelet]);
    decisions.reference = referenceWavelet(wavelets);
  }
  return decisions;
}
