import { InputError } from '../../src-core/errors.ts';
import type { Job } from '../../src-core/planning/job.ts';
import { lengthened } from '../../src-core/planning/lengthen.ts';
import type { Project } from '../store/project.ts';

/**
 * Makes a run this process's to go on with, and gives its job; null if there is nothing to do. It is
 * for a transaction in which no other process has the run.
 */
export function reopenRun(
  project: Project,
  run: number,
  iterations: number | undefined,
): { job: Job; seconds: number } | null {
  const { runs, chains, traces } = project;
  const { summary, seconds } = runs.get(run);
  if (summary && (iterations ?? summary.iterations) === summary.iterations) return null;
  let job = chains.job(run);
  if (summary && iterations !== undefined) {
    const longer = lengthened(job, chains.load(run).plan, { done: summary.iterations, iterations });
    ({ job } = longer);
    chains.saveJob(run, job);
    chains.savePlan(run, longer.plan);
    runs.outdateResults(run);
  } else if (iterations !== undefined) {
    const { waveletIterations, iterations: asked } = job.settings;
    if (iterations !== ((job.twoStages && waveletIterations) || asked)) {
      throw new InputError(
        `Run ${run} has not finished. Resume it as it is, and then lengthen it.`,
      );
    }
  }
  runs.reopen(run, project.owner, job.settings);
  return { job: { ...job, traces: traces.numbers(run) }, seconds: seconds ?? 0 };
}
