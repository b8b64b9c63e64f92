import { InputError } from '../../src-core/errors.ts';
import { correctionOf } from '../../src-core/tie/correction.ts';
import type { MadeTie } from '../../src-core/tie/saved-tie.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import { tieResult } from '../../src-core/tie/tied-run.ts';
import { inOrder, type Activity } from '../jobs/activities.ts';
import { saveBlocks } from '../jobs/save-blocks.ts';
import { blocksOf } from '../tasks/blocks.ts';
import { refuseTied, saveTie } from './save-tie.ts';

/** Saves a tie, and its run as corrected, which remembers it. It returns that run's number. */
export function applyAndSaveTie(activity: Activity, made: MadeTie, name?: string): Promise<number> {
  return applyTie(activity, made.request.run, made.tie, name, (tied) =>
    saveTie(activity.project, made, tied),
  );
}

/** Saves a run corrected by its tie as a new run, and returns that one's number. */
export async function applyTie(
  activity: Activity,
  run: number,
  tie: Tie,
  name = `Run ${run} tied to ${tie.well}`,
  remember: (tied: number) => void = () => {},
): Promise<number> {
  const { project, perform } = activity;
  const { runs } = project;
  const checkUnchanged = runs.watchResults([run]);
  const result = runs.result(run);
  refuseTied(project, run);
  const correction = correctionOf(tie);
  if (!(correction.scale > 0)) {
    throw new InputError('The estimate does not match the log at any of the delays. Widen them.');
  }
  const { source, settings, seconds } = runs.get(run);
  const { shape, traces } = await perform('outlineRun', run);
  return project.draftRuns(async (draft) => {
    const tied = draft({ source, name, settings, derivedFrom: run });
    const blocks = blocksOf(traces, shape.longest, settings);
    const corrected = inOrder(activity, blocks, ({ traces }) =>
      perform('tieTraces', { run, traces, correction }),
    );
    await saveBlocks(activity, tied, corrected);
    checkUnchanged();
    project.atomically(() => {
      runs.finish(tied, tieResult(run, result, tie), seconds ?? 0);
      remember(tied);
    });
    return tied;
  });
}
