import type { DrawChunk } from '../../estimates/draws.ts';
import { makeReference } from '../../estimates/reference.ts';
import type { Host, Progress } from '../host.ts';
import type { Plan } from '../planning/plan.ts';
import type { Conclusion } from '../results/conclusion.ts';
import { previewOf } from '../results/preview.ts';
import { startChain } from './chain.ts';
import type { Checkpoint } from './checkpoint.ts';
import { rescueIteration, rescueStragglers } from './stragglers.ts';

/** Sites × iterations in a round: a tenth of a second or so. It has no effect on the result. */
const ROUND_WORK = 80_000;
const FEWEST_ROUND_ITERATIONS = 20;

/**
 * Advances a plan's chains in rounds until they may stop. What they decide together is decided
 * between rounds, in chain order, so the number of workers cannot change the result.
 */
export async function conduct(
  plan: Plan,
  { execute, saveRound }: Pick<Host, 'execute' | 'saveRound'>,
  report: (progress: Omit<Progress, 'fraction'>) => void = () => {},
): Promise<Conclusion> {
  const { burnIn, stops } = plan.schedule;
  const starts = Array.from({ length: plan.chains }, (_, index) => startChain(plan, index));
  const chunks: DrawChunk[][] = starts.map(() => []);
  let checkpoint = decide(plan, { chains: starts, reference: null, notes: [] }, chunks);
  let shortfall: string | undefined;

  for (let check = 0; ; check++) {
    const total = stops[check];
    for (let done = checkpoint.chains[0].iteration; done < total;) {
      const preview = { ...previewOf(plan, checkpoint), shortfall };
      report({ stage: done < burnIn ? 'warm-up' : 'sampling', done, total, preview });
      const { chains, reference } = checkpoint;
      const until = roundEnd(plan, done, total);
      const round = await Promise.all(
        chains.map((chain) => execute('advance', { plan, chain, reference, until })),
      );
      const newChunks = round.map(({ chunk }) => chunk);
      if (newChunks[0].iterations.length > 0) newChunks.forEach((one, i) => chunks[i].push(one));
      checkpoint = decide(plan, { ...checkpoint, chains: round.map(({ chain }) => chain) }, chunks);
      saveRound?.(checkpoint, newChunks);
      done = until;
    }
    report({ stage: 'diagnosing', done: total, total });
    const mayGoOn = check < stops.length - 1;
    const outcome = await execute('conclude', { sampled: { plan, checkpoint, chunks }, mayGoOn });
    if (!('shortfall' in outcome)) return outcome;
    ({ shortfall } = outcome);
  }
}

function roundEnd(plan: Plan, done: number, stop: number): number {
  const { sites } = plan.model.observation;
  const length = Math.max(FEWEST_ROUND_ITERATIONS, Math.ceil(ROUND_WORK / sites));
  const meetings = [rescueIteration(plan) ?? 0, plan.schedule.burnIn, stop];
  return Math.min(done + length, ...meetings.filter((iteration) => iteration > done));
}

function decide(plan: Plan, checkpoint: Checkpoint, chunks: DrawChunk[][]): Checkpoint {
  const { chains } = checkpoint;
  const [{ iteration }] = chains;
  if (iteration === rescueIteration(plan)) {
    return { ...checkpoint, ...rescueStragglers(plan, chains, chunks) };
  }
  if (iteration !== plan.schedule.burnIn || plan.model.fixed.wavelet) return checkpoint;
  const draws = chains.flatMap((chain) => [...chain.lateWavelets, chain.state]);
  return {
    ...checkpoint,
    chains: chains.map((chain) => ({ ...chain, lateWavelets: [] })),
    reference: makeReference(draws, plan.dense),
  };
}
