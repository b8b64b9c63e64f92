/** Going on with a saved run. All of it is for a transaction in which no other process has the run. */
import { InputError } from '../../src-core/errors.ts';
import { lengthened } from '../../src-core/planning/lengthen.ts';
import type { QueuedRun } from '../jobs/run-queue.ts';
import type { Project } from '../store/project.ts';

/** Makes a run this process's to go on with; null if there is nothing to do. */
export function reopenRun(
  project: Project,
  run: number,
  iterations: number | undefined,
): QueuedRun | null {
  const { runs, chains, traces, lengthenings } = project;
  const { summary, seconds } = runs.get(run);
  const pending = lengthenings.of(run)?.iterations;
  const total = iterations ?? pending;
  if (summary && (total ?? summary.iterations) === summary.iterations) {
    if (pending !== undefined) abandonLengthening(project, run);
    return null;
  }
  runs.reopen(run, project.owner);
  if (total !== undefined && total !== pending) {
    if (summary) beginLengthening(project, run, { done: summary.iterations, iterations: total });
    else checkOwnTotal(project, run, total);
  }
  const lengthening = lengthenings.of(run);
  return {
    run,
    draft: lengthening?.draft,
    job: { ...chains.job(lengthening?.draft ?? run), traces: traces.numbers(run) },
    secondsSpent: lengthening?.seconds ?? seconds ?? 0,
  };
}

/** Makes a run the finished one that it was. */
export function abandonLengthening({ runs, lengthenings, owner }: Project, run: number): void {
  const { summary, status } = runs.get(run);
  if (!summary) {
    throw new InputError(
      `Run ${run} has no earlier result to go back to. Resume it, or delete it.`,
    );
  }
  if (status === 'done') return;
  lengthenings.drop(run, owner);
  runs.setStatus(run, 'done');
}

/**
 * A higher total takes over the chains of a lengthening that was stopped. A lower one starts again from
 * the finished run, since longer chains keep fewer of their draws than it needs.
 */
function beginLengthening(
  { chains, lengthenings, owner }: Project,
  run: number,
  totals: { done: number; iterations: number },
): void {
  const stopped = lengthenings.of(run);
  const from = stopped && stopped.iterations < totals.iterations ? stopped.draft : run;
  const { plan, checkpoint } = chains.load(from);
  const longer = lengthened(chains.job(run), plan, totals);
  lengthenings.drop(run, owner);
  const draft = lengthenings.begin(run, totals.iterations, from);
  chains.saveJob(draft, longer.job);
  chains.savePlan(draft, longer.plan);
  chains.saveRounds(draft, plan.trace, checkpoint, []);
  if (from !== run) chains.moveDraws(from, draft);
}

function checkOwnTotal({ chains }: Project, run: number, total: number): void {
  const { settings, twoStages } = chains.job(run);
  if (total === ((twoStages && settings.waveletIterations) || settings.iterations)) return;
  throw new InputError(`Run ${run} has not finished. Resume it as it is, and then lengthen it.`);
}
