import { firstStageTraces, type Job } from '../../src-core/planning/job.ts';
import { rangesOf } from '../../src-core/settings/ranges.ts';
import { inOrder, type Activity } from '../jobs/activities.ts';
import { saveBlocks } from '../jobs/save-blocks.ts';
import { blocksOf } from '../tasks/blocks.ts';

/** Has the workers read all that a job needs, and copies it into the project. */
export async function saveJob(
  activity: Activity,
  { run, job, source }: { run: number; job: Job; source: number },
): Promise<void> {
  const { project, perform } = activity;
  const { settings } = job;
  const selected = rangesOf(job.traces);
  const blocks = blocksOf(job.traces, job.waveletWindows[0].samples.length, settings);
  const copies = inOrder(activity, blocks, ({ offset, traces }) => {
    const centres = [
      ...(offset === 0 ? firstStageTraces(job) : []),
      ...(settings.neighbours === 0 ? [] : traces),
    ];
    return perform('copyInputs', { source, settings, selected, traces, centres });
  });
  await saveBlocks(activity, run, copies);
  project.atomically(() => project.chains.saveJob(run, job));
}
