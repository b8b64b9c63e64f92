import { InputError } from '../../src-core/errors.ts';
import { appliedTie, correctionOf } from '../../src-core/tie/correction.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import { tieResult } from '../../src-core/tie/tied-run.ts';
import { inOrder, type Activity } from '../jobs/activities.ts';
import { blocksOf } from '../tasks/blocks.ts';

/** Saves a run corrected by its tie as a new run, and returns that one's number. */
export async function applyTie(
  activity: Activity,
  run: number,
  tie: Tie,
  name = `Run ${run} tied to ${tie.well}`,
): Promise<number> {
  const { project, perform, signal } = activity;
  const { runs } = project;
  const checkUnchanged = runs.watchResults([run]);
  const result = runs.result(run);
  const earlier = appliedTie(result.summary);
  if (earlier) {
    throw new InputError(
      `Run ${run} is already tied. Apply the tie to run ${earlier.run} instead.`,
    );
  }
  const correction = correctionOf(tie);
  if (!(correction.scale > 0)) {
    throw new InputError('The estimate does not match the log at any of the delays. Widen them.');
  }
  const { source, settings, seconds } = runs.get(run);
  const { shape, traces } = await perform('outlineRun', run);
  return project.draftRuns(async (draft) => {
    const tied = draft({ source, name, settings, derivedFrom: run });
    for await (const block of inOrder(activity, blocksOf(traces, shape.longest), ({ traces }) =>
      perform('tieTraces', { run, traces, correction }),
    )) {
      await project.writer.write(project.traces.saving(tied, block, shape.layers), signal);
    }
    checkUnchanged();
    runs.finish(tied, tieResult(run, result, tie), seconds ?? 0);
    return tied;
  });
}
