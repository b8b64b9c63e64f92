import { InputError } from '../errors.ts';
import { parseSettings } from '../settings/schema.ts';
import type { Job } from './job.ts';
import type { Plan } from './plan.ts';

/**
 * The job and the plan of a finished run that is to go on to a new total. The burn-in stays, so its
 * chains are those of a run given that total from the start. A line's traces take the new total too
 * if they had the old one, and otherwise go on stopping by their own rule.
 */
export function lengthened<J extends Pick<Job, 'settings' | 'twoStages'>>(
  job: J,
  plan: Plan,
  { done, iterations }: { done: number; iterations: number },
): { job: J; plan: Plan } {
  const { seed, iterations: given, waveletIterations } = job.settings;
  const { burnIn } = plan.schedule;
  const waveletAlone = job.twoStages && (given === undefined || waveletIterations !== undefined);
  parseSettings({ iterations });
  if (iterations <= done) {
    throw new InputError(
      `The run already has ${done} iterations. Give the new total, which must be more.`,
    );
  }
  const longer = waveletAlone
    ? { waveletIterations: iterations, waveletBurnIn: burnIn }
    : { iterations, burnIn };
  const settings = { ...parseSettings({ ...job.settings, ...longer }), seed };
  return {
    job: { ...job, settings },
    plan: { ...plan, settings, schedule: { ...plan.schedule, stops: [iterations] } },
  };
}
