import { InputError } from '../../src-core/errors.ts';
import { appliedTie } from '../../src-core/tie/correction.ts';
import type { MadeTie } from '../../src-core/tie/saved-tie.ts';
import type { TieRequest } from '../../src-core/tie/settings.ts';
import { usableName } from '../../src-core/wells/names.ts';
import { outlineOf, type SavedWell } from '../../src-core/wells/well.ts';
import type { Project } from '../store/project.ts';
import { agreeIn } from '../store/wells.ts';

/** A tied run's estimates have been moved, so a second tie would not be one to the seismic. */
export function refuseTied({ runs }: Project, run: number): void {
  const earlier = appliedTie(runs.result(run).summary);
  if (!earlier) return;
  throw new InputError(`Run ${run} is already tied. Tie run ${earlier.run} instead.`);
}

/** The saved well that has a tie's logs. One from files is added, and never replaces another. */
function keptWell({ wells }: Project, { request, well }: MadeTie): SavedWell {
  const stem = request.well ?? usableName(well.name);
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? stem : `${stem} (${copy})`;
    if (!wells.has(name)) wells.save({ ...well, name, origin: { ...well.origin, name } });
    const kept = wells.get(name);
    if (agreeIn(['logs', 'path'], kept, well)) return kept;
  }
}

/** The same request in terms of a saved well, so that it needs only the files that differ from its own. */
function requestOf(kept: SavedWell, { request, well }: MadeTie): TieRequest {
  const { run, trace } = request;
  const { origin, start } = well;
  // A start time that is given alone would be taken at the saved well's start depth.
  const isAtOtherDepth = start !== undefined && start.depth !== kept.start?.depth;
  const settings = isAtOtherDepth
    ? { ...request.settings, startDepth: start.depth ?? outlineOf(well).curves[0].top }
    : request.settings;
  const differing = (['checkshots', 'tops'] as const).filter(
    (file) => request[file] !== undefined && !agreeIn([file], kept, well),
  );
  return {
    run,
    trace,
    well: kept.name,
    ...Object.fromEntries(differing.map((file) => [file, origin[file]])),
    options: Object.fromEntries(differing.map((file) => [file, origin.options?.[file]])),
    settings,
  };
}

/** Saves a tie as its well's latest on that data, and gives its number. */
export function saveTie(project: Project, made: MadeTie, tiedRun?: number): number {
  const { run } = made.request;
  return project.atomically(() => {
    refuseTied(project, run);
    const kept = keptWell(project, made);
    const named = {
      request: requestOf(kept, made),
      well: { ...made.well, name: kept.name, origin: kept.origin },
      tie: { ...made.tie, well: kept.name },
    };
    return project.ties.save(named, project.sources.get(project.runs.get(run).source), tiedRun);
  });
}
