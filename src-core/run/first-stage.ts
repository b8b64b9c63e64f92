import type { Progressed } from '../chains/checkpoint.ts';
import { Rounds } from '../chains/rounds.ts';
import { sampledSites } from '../model/model.ts';
import type { Plan } from '../planning/plan.ts';
import { neededToConclude, type Conclusion } from '../results/conclusion.ts';
import { previewOf } from '../results/preview.ts';
import type { Host, Progress } from './host.ts';
import { nextTaskSize, ROUND_MS } from './task-size.ts';

/** Sites × iterations in the first round: a few milliseconds. The clock sizes the rest. */
const FIRST_ROUND_WORK = 20_000;

/** Runs a plan's chains on the host's workers, saving each round, until they may stop. */
export async function sampleUntilSettled(
  plan: Plan,
  { execute, saveRound }: Pick<Host, 'execute' | 'saveRound'>,
  report: (progress: Omit<Progress, 'fraction'>) => void,
  from?: Progressed,
): Promise<Conclusion> {
  const { burnIn, stops } = plan.schedule;
  const rounds = new Rounds(plan, from);
  let length = Math.ceil(FIRST_ROUND_WORK / sampledSites(plan.model));
  let shortfall: string | undefined;

  for (let check = stops.findIndex((stop) => stop >= rounds.done); ; check++) {
    const total = stops[check];
    while (rounds.done < total) {
      const { done } = rounds;
      const preview = { ...previewOf(plan, rounds.checkpoint), shortfall };
      report({ stage: done < burnIn ? 'warm-up' : 'sampling', done, total, preview });
      const started = Date.now();
      const until = Math.min(done + length, total);
      const chunks = await rounds.roundOn((leg) => execute('advance', leg), until);
      if (rounds.done === done + length)
        length = nextTaskSize(length, Date.now() - started, ROUND_MS);
      saveRound?.(rounds.checkpoint, chunks);
      rounds.forgetBurnIn();
    }
    report({ stage: 'diagnosing', done: total, total });
    const mayGoOn = check < stops.length - 1;
    const outcome = await execute('conclude', { sampled: neededToConclude(rounds), mayGoOn });
    if (!('shortfall' in outcome)) return outcome;
    ({ shortfall } = outcome);
  }
}
