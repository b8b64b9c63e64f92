import { startChain } from '../chains/chain.ts';
import type { Checkpoint, Sampled } from '../chains/checkpoint.ts';
import { rescueIteration, rescueStragglers } from '../chains/stragglers.ts';
import type { DrawChunk } from '../draws/chunk.ts';
import { makeReference } from '../draws/reference.ts';
import type { Plan } from '../planning/plan.ts';
import { neededToConclude, type Conclusion } from '../results/conclusion.ts';
import { previewOf } from '../results/preview.ts';
import type { Host, Progress } from './host.ts';
import { nextTaskSize, ROUND_MS } from './task-size.ts';

/** Sites × iterations in the first round. The clock sizes the rest. */
const FIRST_ROUND_WORK = 20_000;

/**
 * Advances a plan's chains in rounds until they may stop. What they decide together is decided
 * between rounds, in chain order, so the number of workers cannot change the result. Nor can going
 * on `from` what `saveRound` was given, up to any round, the last included.
 */
export async function conduct(
  plan: Plan,
  { execute, saveRound }: Pick<Host, 'execute' | 'saveRound'>,
  report: (progress: Omit<Progress, 'fraction'>) => void = () => {},
  from: Omit<Sampled, 'plan'> = unsampled(plan),
): Promise<Conclusion> {
  const { burnIn, stops } = plan.schedule;
  const chunks = from.chunks.map((chain) => [...chain]);
  let { checkpoint } = from;
  let done = checkpoint.chains[0].iteration;
  let length = Math.ceil(FIRST_ROUND_WORK / plan.model.observation.sites);
  let shortfall: string | undefined;

  for (let check = stops.findIndex((stop) => stop >= done); ; check++) {
    const total = stops[check];
    while (done < total) {
      const preview = { ...previewOf(plan, checkpoint), shortfall };
      report({ stage: done < burnIn ? 'warm-up' : 'sampling', done, total, preview });
      const { chains, reference } = checkpoint;
      const until = Math.min(done + length, nextMeeting(plan, done, total));
      const started = Date.now();
      const round = await Promise.all(
        chains.map((chain) => execute('advance', { plan, chain, reference, until })),
      );
      if (until === done + length) length = nextTaskSize(length, Date.now() - started, ROUND_MS);
      const newChunks = round.map(({ chunk }) => chunk);
      if (newChunks[0].iterations.length > 0) newChunks.forEach((one, i) => chunks[i].push(one));
      checkpoint = decide(plan, { ...checkpoint, chains: round.map(({ chain }) => chain) }, chunks);
      saveRound?.(checkpoint, newChunks);
      done = until;
    }
    report({ stage: 'diagnosing', done: total, total });
    const mayGoOn = check < stops.length - 1;
    const sampled = neededToConclude({ plan, checkpoint, chunks });
    const outcome = await execute('conclude', { sampled, mayGoOn });
    if (!('shortfall' in outcome)) return outcome;
    ({ shortfall } = outcome);
  }
}

function unsampled(plan: Plan): Omit<Sampled, 'plan'> {
  const chains = Array.from({ length: plan.chains }, (_, index) => startChain(plan, index));
  const chunks = chains.map(() => []);
  return { checkpoint: decide(plan, { chains, reference: null, notes: [] }, chunks), chunks };
}

/** The next iteration at which the chains have something to decide together. */
function nextMeeting(plan: Plan, done: number, stop: number): number {
  const meetings = [rescueIteration(plan) ?? 0, plan.schedule.burnIn, stop];
  return Math.min(...meetings.filter((iteration) => iteration > done));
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
